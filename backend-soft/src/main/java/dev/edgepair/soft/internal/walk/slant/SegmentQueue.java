package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.Visibility.FRACTION_BITS;
import static dev.edgepair.soft.internal.walk.Visibility.ONE;
import static dev.edgepair.soft.internal.walk.Visibility.TO_SURFACE;
import static dev.edgepair.soft.internal.walk.Visibility.TO_U;
import static dev.edgepair.soft.internal.walk.Visibility.TO_V;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.edgepair.soft.internal.math.Kernel;

/** {@link StraightSegments} that share a major axis, set up and waiting for their dots to be drawn. */
final class SegmentQueue {
    static final int CAPACITY = 32;

    // A segment's record. The cell is that of its first dot, were that on line 0 of the minor axis.
    static final int CELL = 0;
    static final int DOTS = 1;

    /** In fixed point, and with a half added, so that a shift rounds it. Its step follows. */
    static final int MINOR = 2;

    static final int LEAN = 3;

    // The bits of floats: the first value, and its step.
    static final int NEARNESS = 4;
    static final int U = 6;
    static final int V = 8;
    static final int RECORD = 10;

    final int[] records = new int[CAPACITY * RECORD];
    final Brush brush;

    /** Where the records end. */
    int end;

    int nearest;

    // From a cell to the next along each axis, and the bounds on the minor one.
    int majorStride;
    int minorStride;
    int firstLine;
    int endLine;

    // Along the minor axis, for one unit of a fixed-point offset.
    float nearnessGradient;
    float uGradient;
    float vGradient;

    private final Kernel drawing;

    SegmentQueue(Brush brush, boolean vectors) {
        this.brush = brush;
        drawing = vectors ? VectorDots.make(this) : new DotByDot();
    }

    void drain() {
        drawing.run(end);
        end = 0;
    }

    private final class DotByDot extends Kernel {
        @Override
        protected void loop(int recordsEnd) {
            int[] all = brush.window.cells;
            int toLimit = brush.window.toLimit;
            int surface = brush.surface;
            for (int at = 0; at < recordsEnd; at += RECORD) {
                int lean = records[at + LEAN];
                float nearness = intBitsToFloat(records[at + NEARNESS]);
                float nearnessStep = intBitsToFloat(records[at + NEARNESS + 1]);
                float firstU = intBitsToFloat(records[at + U]);
                float uStep = intBitsToFloat(records[at + U + 1]);
                float firstV = intBitsToFloat(records[at + V]);
                float vStep = intBitsToFloat(records[at + V + 1]);
                int minor = records[at + MINOR];
                int major = records[at + CELL];
                for (int dot = 0, dots = records[at + DOTS];
                        dot < dots;
                        dot = next(dot), minor += lean, major += majorStride) {
                    int line = minor >> FRACTION_BITS;
                    if (line < firstLine || line >= endLine) {
                        continue;
                    }
                    int cell = major + line * minorStride;
                    float steps = dot;
                    float offset = ONE / 2 - (minor & ONE - 1);
                    int depth = Math.min(
                            floatToRawIntBits(steps * nearnessStep + nearness + offset * nearnessGradient), nearest);
                    if (depth > all[cell + toLimit]) {
                        float u = steps * uStep + firstU + offset * uGradient;
                        float v = steps * vStep + firstV + offset * vGradient;
                        if (brush.isSolid(u, v)) {
                            all[cell] = depth;
                            all[cell + TO_SURFACE] = surface;
                            all[cell + TO_U] = floatToRawIntBits(u);
                            all[cell + TO_V] = floatToRawIntBits(v);
                        }
                    }
                }
            }
        }
    }
}
