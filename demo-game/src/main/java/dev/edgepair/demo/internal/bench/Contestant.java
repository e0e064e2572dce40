package dev.edgepair.demo.internal.bench;

import java.util.Map;

/**
 * One way to draw the frames.
 *
 * @param switches what to set on its backend, in order
 */
public record Contestant(String name, String backend, Map<String, String> switches) {}
