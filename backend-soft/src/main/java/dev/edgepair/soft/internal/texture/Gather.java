package dev.edgepair.soft.internal.texture;

import dev.edgepair.soft.internal.math.Kernel;

/** Looks up a batch of indices in a table. A plain loop: the processor's own gather is no quicker. */
final class Gather {
    private int[] table = {};
    private int[] cells = {};
    private int first;

    private final Kernel reading = new Kernel() {
        @Override
        protected void loop(int count) {
            int[] from = table;
            int[] both = cells;
            for (int i = first, end = first + count; i < end; i++) {
                both[i] = from[both[i]];
            }
        }
    };

    /** Puts each entry in the place of its index. */
    void replace(int[] indices, int[] entries, int count) {
        replace(indices, 0, entries, count);
    }

    void replace(int[] indices, int from, int[] entries, int count) {
        first = from;
        table = entries;
        cells = indices;
        reading.run(count);
    }
}
