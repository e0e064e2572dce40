package dev.edgepair.soft.internal.walk;

import static dev.edgepair.soft.internal.math.Lanes.INTS;
import static dev.edgepair.soft.internal.math.Lanes.INT_LANES;
import static dev.edgepair.soft.internal.math.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.edgepair.soft.internal.geometry.Boxes;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.IntVector;

/** The {@link Sieve}, four rows at a time: most rectangles are a few pixels, and then a branch or two decide. */
final class VectorSifting extends VectorKernel {
    private final Sieve sieve;

    private VectorSifting(Sieve sieve) {
        this.sieve = sieve;
    }

    static Kernel make(Sieve sieve) {
        return new VectorSifting(sieve);
    }

    @Override
    protected void loop(int end) {
        if (end == 0) {
            return;
        }
        int[] cells = sieve.cells;
        Boxes boxes = sieve.boxes;
        int place = sieve.next;
        int found = 0;
        for (; (place - end & found - Sieve.MAX_PASSED) < 0; place++) {
            int box = boxes.list[place];
            int bounds = boxes.bounds[box];
            int nearest = boxes.nearests[box];
            int first =
                    Visibility.DEPTH + (bounds >> Byte.SIZE & 0xFF) * ScreenTile.STRIDE + (bounds >>> 3 * Byte.SIZE);
            int last = first + ((bounds & 0xFF) - (bounds >> Byte.SIZE & 0xFF) - 1) * ScreenTile.STRIDE;
            int width = (bounds >> 2 * Byte.SIZE & 0xFF) - (bounds >>> 3 * Byte.SIZE);
            int row = first;
            do {
                var farthest = IntVector.fromArray(INTS, cells, row)
                        .min(IntVector.fromArray(INTS, cells, Math.min(row + ScreenTile.STRIDE, last)))
                        .min(IntVector.fromArray(INTS, cells, Math.min(row + 2 * ScreenTile.STRIDE, last)))
                        .min(IntVector.fromArray(INTS, cells, Math.min(row + 3 * ScreenTile.STRIDE, last)));
                var inside = IntVector.fromArray(INTS, INT_LANES, 0).sub(width).lanewise(ASHR, 31);
                if (inside.and(nearest).compare(GT, farthest).anyTrue()) {
                    sieve.passed[found++] = box;
                    break;
                }
                row += 4 * ScreenTile.STRIDE;
                int across = last - row >> 31;
                first += LANES & across;
                last += LANES & across;
                width -= LANES & across;
                row += first - row & across;
            } while (width > 0);
        }
        sieve.next = place;
        sieve.passedCount = found;
    }

    @Override
    public void rehearse(int round) {
        sieve.boxes.bounds[0] = 1 << 2 * Byte.SIZE | 5;
        sieve.boxes.nearests[0] = round & 1;
        sieve.next = 0;
        run(1);
    }
}
