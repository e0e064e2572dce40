package dev.edgepair.soft.internal.geometry;

import dev.edgepair.render.Facing;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.soft.internal.math.Lanes;
import java.util.Arrays;

/**
 * A mesh laid out so that a vector holds the same corner of several quads. The layout is made when the mesh first comes
 * into view, on the drawing threads, so an upload is free and buried meshes cost no memory.
 */
public final class SoftMesh {
    /** A batch is the unit that a tile accepts or rejects by its box. */
    private static final int BATCH_QUADS = 256;

    static final int BOX_FLOATS = 6;
    private static final Facing[] FACINGS = Facing.values();
    private static final Layer[] DEPTH_LAYERS = {Layer.SOLID, Layer.CUTOUT, Layer.HATCHED};

    final Quads quads;
    final int[] textureSlots;
    final Material[] materials;
    private volatile boolean prepared;

    /** Twelve runs of {@code quads.count()} floats: x, y and z of corner 0, and so on. */
    float[] corners = {};

    /** For each place in those runs, the quad's index and, in the low bits, its {@link QuadShape}. */
    int[] entries = {};

    /** Where each batch starts. The last batch is all the translucent quads, in their own order. */
    int[] batchStarts = {};

    Facing[] batchFacings = {};

    /** Middle and half size of each batch, and then of the whole mesh. */
    float[] boxes = {};

    int depthBatches;

    public SoftMesh(Quads quads, int[] textureSlots) {
        this.quads = quads;
        this.textureSlots = textureSlots;
        materials = quads.materials().toArray(new Material[0]);
    }

    void prepare() {
        if (!prepared) {
            layOut();
        }
    }

    private synchronized void layOut() {
        if (prepared) {
            return;
        }
        int count = quads.count();
        entries = new int[count];
        Arrays.setAll(entries, quad -> quad << QuadShape.BITS | QuadShape.of(quads, quad));
        batch();
        corners = new float[12 * count + Lanes.SLACK];
        for (int place = 0; place < count; place++) {
            int quad = entries[place] >>> QuadShape.BITS;
            for (int corner = 0; corner < 4; corner++) {
                corners[3 * corner * count + place] = quads.x(quad, corner);
                corners[(3 * corner + 1) * count + place] = quads.y(quad, corner);
                corners[(3 * corner + 2) * count + place] = quads.z(quad, corner);
            }
        }
        boxes = new float[(depthBatches + 2) * BOX_FLOATS];
        for (int batch = 0; batch <= depthBatches; batch++) {
            measure(batch, batchStarts[batch], batchStarts[batch + 1]);
        }
        measure(wholeBox(), 0, count);
        prepared = true;
    }

    int wholeBox() {
        return depthBatches + 1;
    }

    private void batch() {
        int most = quads.count() / BATCH_QUADS + DEPTH_LAYERS.length * FACINGS.length;
        int[] starts = new int[most + 2];
        Facing[] facings = new Facing[most];
        for (Layer layer : DEPTH_LAYERS) {
            for (Facing facing : FACINGS) {
                int end = quads.end(layer, facing);
                sortNearestFirst(facing, quads.start(layer, facing), end);
                for (int start = quads.start(layer, facing); start < end; start += BATCH_QUADS) {
                    facings[depthBatches] = facing;
                    starts[depthBatches++] = start;
                }
            }
        }
        starts[depthBatches] = quads.start(Layer.TRANSLUCENT, FACINGS[0]);
        starts[depthBatches + 1] = quads.count();
        batchStarts = Arrays.copyOf(starts, depthBatches + 2);
        batchFacings = Arrays.copyOf(facings, depthBatches);
    }

    /** Quads that face along an axis are seen from that side only, so one order is nearest first for every camera. */
    private void sortNearestFirst(Facing facing, int start, int end) {
        if (facing.compareTo(Facing.OBLIQUE) >= 0 || end - start < 2) {
            return;
        }
        int axis = facing.ordinal() / 2;
        long[] keys = new long[end - start];
        for (int quad = start; quad < end; quad++) {
            float plane = axis == 0 ? quads.x(quad, 0) : axis == 1 ? quads.y(quad, 0) : quads.z(quad, 0);
            int bits = Float.floatToIntBits(facing.ordinal() % 2 == 0 ? plane + 0f : 0f - plane);
            keys[quad - start] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | entries[quad];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            entries[start + i] = (int) keys[i];
        }
    }

    private void measure(int box, int start, int end) {
        for (int axis = 0; axis < 3 && start < end; axis++) {
            float least = Float.POSITIVE_INFINITY;
            float most = Float.NEGATIVE_INFINITY;
            for (int corner = 0; corner < 4; corner++) {
                int run = (3 * corner + axis) * quads.count();
                for (int place = start; place < end; place++) {
                    least = Math.min(least, corners[run + place]);
                    most = Math.max(most, corners[run + place]);
                }
            }
            boxes[box * BOX_FLOATS + axis] = (least + most) / 2;
            boxes[box * BOX_FLOATS + 3 + axis] = (most - least) / 2;
        }
    }
}
