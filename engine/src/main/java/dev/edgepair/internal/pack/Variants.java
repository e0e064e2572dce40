package dev.edgepair.internal.pack;

import java.util.List;

/** The quads of one block state, which may differ from place to place. */
interface Variants {
    List<ModelQuad> at(int x, int y, int z);

    record Fixed(List<ModelQuad> quads) implements Variants {
        @Override
        public List<ModelQuad> at(int x, int y, int z) {
            return quads;
        }
    }

    /** A built-in plant at each of the spots where it may stand, so that a meadow shows no rows. */
    record Scattered(List<List<ModelQuad>> spots) implements Variants {
        /** In sixteenths from the middle of the block. */
        static final int[][] SHIFTS = {{0, 0}, {2, 1}, {-1, 2}, {-2, -1}, {1, -2}, {-2, 2}, {2, -2}};

        /** The pattern repeats this far apart, so a build looks the same 30,000,000 blocks out as at the origin. */
        private static final int PERIOD = 128;

        @Override
        public List<ModelQuad> at(int x, int y, int z) {
            long hash = (x & PERIOD - 1) * 0x9E3779B97F4A7C15L
                    + y * 0xC2B2AE3D27D4EB4FL
                    + (z & PERIOD - 1) * 0x165667B19E3779F9L;
            hash = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
            hash = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
            return spots.get((int) ((hash >>> 11) * spots.size() >>> 53));
        }
    }
}
