package dev.edgepair.demo.internal.save;

/**
 * A world at one moment. Nothing changes it, so another thread can write it while play goes on.
 *
 * @param seconds the clock of day and night
 */
public record Snapshot(Origin origin, double seconds, PlayerState player, Edits edits) {}
