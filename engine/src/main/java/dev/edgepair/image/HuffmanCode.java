package dev.edgepair.image;

import java.util.Arrays;

/** Deflate's canonical prefix code for some symbol counts. */
final class HuffmanCode {
    static final int MAX_BITS = 15;

    /** An entry holds a code's length in this many low bits, and above them the code, first bit lowest. */
    static final int LENGTH_BITS = 4;

    private HuffmanCode() {}

    /** An entry for each symbol, 0 for those that never occur. At least two must. */
    static int[] of(int[] counts) {
        int[] lengths = lengths(counts, 0);
        // Coarser counts give a shallower tree.
        for (int shift = 1; longest(lengths) > MAX_BITS; shift++) {
            lengths = lengths(counts, shift);
        }
        int[] next = new int[MAX_BITS + 2];
        for (int length : lengths) {
            next[length + 1] += length > 0 ? 2 : 0;
        }
        for (int length = 2; length <= MAX_BITS; length++) {
            next[length] += 2 * next[length - 1];
        }
        int[] entries = new int[counts.length];
        for (int symbol = 0; symbol < counts.length; symbol++) {
            int length = lengths[symbol];
            if (length > 0) {
                entries[symbol] = Integer.reverse(next[length]++) >>> -length << LENGTH_BITS | length;
            }
        }
        return entries;
    }

    private static int longest(int[] lengths) {
        int longest = 0;
        for (int length : lengths) {
            longest = Math.max(longest, length);
        }
        return longest;
    }

    /** The leaves are sorted, and inner nodes are made in rising order, so two queues stand in for a heap. */
    private static int[] lengths(int[] counts, int shift) {
        long[] sorted = new long[counts.length];
        int leaves = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] > 0) {
                sorted[leaves++] = (long) Math.max(counts[symbol], 1 << shift) << Integer.SIZE | symbol;
            }
        }
        Arrays.sort(sorted, 0, leaves);
        long[] weights = new long[2 * leaves - 1];
        int[] parents = new int[weights.length];
        for (int leaf = 0; leaf < leaves; leaf++) {
            weights[leaf] = sorted[leaf] >>> Integer.SIZE;
        }
        for (int made = leaves, leaf = 0, inner = leaves; made < weights.length; made++) {
            for (int child = 0; child < 2; child++) {
                boolean takesLeaf = leaf < leaves && (inner == made || weights[leaf] <= weights[inner]);
                int lightest = takesLeaf ? leaf++ : inner++;
                weights[made] += weights[lightest];
                parents[lightest] = made;
            }
        }
        int[] depths = new int[weights.length];
        int[] lengths = new int[counts.length];
        for (int node = weights.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
            if (node < leaves) {
                lengths[(int) sorted[node]] = depths[node];
            }
        }
        return lengths;
    }
}
