package dev.edgepair.demo.internal.game.player;

/**
 * What the player asks of the body for one tick.
 *
 * @param forward 1, 0, or −1 for backward
 * @param right 1, 0, or −1 for left
 */
public record Intent(int forward, int right, boolean jump, boolean sneak, boolean sprint) {
    /** For a swimmer or a flier: 1, 0, or −1 for down. */
    public int upward() {
        return (jump ? 1 : 0) - (sneak ? 1 : 0);
    }
}
