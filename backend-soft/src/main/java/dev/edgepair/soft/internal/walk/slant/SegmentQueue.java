package dev.edgepair.soft.internal.walk.slant;

import static dev.edgepair.soft.internal.walk.Visibility.FRACTION_BITS;
import static dev.edgepair.soft.internal.walk.Visibility.ONE;
import static dev.edgepair.soft.internal.walk.Visibility.TO_SURFACE;
import static dev.edgepair.soft.internal.walk.Visibility.TO_U;
import static dev.edgepair.soft.internal.walk.Visibility.TO_V;
import static java.lang.Float.floatToRawIntBits;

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

    // Its floats, at the same place in their own array: the first value, and its step.
    static final int NEARNESS = 0;
    static final int U = 2;
    static final int V = 4;
    static final int RECORD = 6;

    final int[] records = new int[CAPACITY * RECORD];
    final float[] ramps = new float[CAPACITY * RECORD];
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
            for (int at = 0; at < recordsEnd; at += RECORD) {
                draw(at, brush.window.cells, brush.window.toLimit);
            }
        }
    }

    private void draw(int at, int[] cells, int toLimit) {
        float nearness = ramps[at + NEARNESS];
        float nearnessStep = ramps[at + NEARNESS + 1];
        float firstU = ramps[at + U];
        float uStep = ramps[at + U + 1];
        float firstV = ramps[at + V];
        float vStep = ramps[at + V + 1];
        int major = records[at + CELL];
        float dots = records[at + DOTS];
        int minor = records[at + MINOR];
        int lean = records[at + LEAN];
        for (float steps = 0; steps < dots; steps++, minor += lean, major += majorStride) {
            int line = minor >> FRACTION_BITS;
            if (line < firstLine || line >= endLine) {
                continue;
            }
            int cell = major + line * minorStride;
            int limit = cells[cell + toLimit];
            // Many dots are trimmed, or hidden outright, and this tells so before any float is ready.
            if (limit >= nearest) {
                continue;
            }
            float offset = ONE / 2 - (minor & ONE - 1);
            int depth =
                    Math.min(floatToRawIntBits(steps * nearnessStep + nearness + offset * nearnessGradient), nearest);
            float u = steps * uStep + firstU + offset * uGradient;
            float v = steps * vStep + firstV + offset * vGradient;
            if (depth > limit && (!brush.cutout || brush.stencil.isSolid(u, v))) {
                cells[cell] = depth;
                cells[cell + TO_SURFACE] = brush.surface;
                cells[cell + TO_U] = floatToRawIntBits(u);
                cells[cell + TO_V] = floatToRawIntBits(v);
            }
        }
    }
}
