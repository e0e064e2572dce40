package dev.edgepair.internal.level;

import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.world.Box;

/** The sections of a column from one y to another, both included. */
record SectionSpan(int lowest, int highest) {
    static final SectionSpan NONE = new SectionSpan(Integer.MAX_VALUE, Integer.MIN_VALUE);
    static final SectionSpan ALL = new SectionSpan(Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** Past these, looking for the ends of a change's shafts costs more than it saves. */
    private static final int MAX_SHAFTS = 16;

    private static final int MAX_SHAFT_LENGTH = 64;

    /** Light gets this far from where it changed, and a face takes the light of the block beside it. */
    private static final int REACH = LightField.FULL + 1;

    /** Those whose light a change can alter: the sky shines straight up and down as far as rock, and spreads from there. */
    static SectionSpan litBy(Box change, NearPlane.Rock rock) {
        if ((long) change.sizeX() * change.sizeZ() > MAX_SHAFTS) {
            return ALL;
        }
        SectionSpan span = NONE;
        for (int z = change.minZ(); z < change.maxZ(); z++) {
            for (int x = change.minX(); x < change.maxX(); x++) {
                span = span.union(new SectionSpan(
                        endOfShaft(rock, x, change.minY(), z, -1), endOfShaft(rock, x, change.maxY() - 1, z, 1)));
            }
        }
        return span;
    }

    private static int endOfShaft(NearPlane.Rock rock, int x, int fromY, int z, int step) {
        for (int length = 1; length <= MAX_SHAFT_LENGTH; length++) {
            if (rock.isAt(x, fromY + step * length, z)) {
                return fromY + step * (length + REACH) >> 4;
            }
        }
        return step < 0 ? ALL.lowest : ALL.highest;
    }

    SectionSpan union(SectionSpan other) {
        return new SectionSpan(Math.min(lowest, other.lowest), Math.max(highest, other.highest));
    }

    boolean holds(int sectionY) {
        return sectionY >= lowest && sectionY <= highest;
    }
}
