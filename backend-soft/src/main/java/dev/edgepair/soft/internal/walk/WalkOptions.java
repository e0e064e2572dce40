package dev.edgepair.soft.internal.walk;

/**
 * How quads are filled.
 *
 * @param slant along the segments of an edge pair, and not along rows
 * @param shortestPair step the edges that touch the shortest one, and not the other two
 * @param tightCount divide into as few segments as leave no gap, and not by the patent's count
 * @param trim keep only dots whose pixel's centre lies in the quad
 * @param centre correct each dot to its pixel's centre
 * @param inBundles set up segments side by side in floats, which is quicker but rounds unlike {@code patent}
 */
public record WalkOptions(
        boolean slant,
        boolean shortestPair,
        boolean tightCount,
        boolean trim,
        boolean centre,
        Perspective perspective,
        boolean inBundles) {
    /** How texture coordinates run along a segment. */
    public enum Perspective {
        AFFINE,
        QUADRATIC,
        EXACT
    }

    /** False if the walk leaves the coordinates to be read from the quad's planes, for visible pixels only. */
    public boolean carriesCoordinates() {
        return slant || perspective != Perspective.EXACT;
    }
}
