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
    static final int QUAD_FLOATS = 12;
    private static final Facing[] FACINGS = Facing.values();
    private static final Layer[] DEPTH_LAYERS = {Layer.SOLID, Layer.CUTOUT, Layer.HATCHED};

    final Quads quads;
    final int[] textureSlots;
    final Material[] materials;
    private volatile boolean prepared;

    /** Batch after batch, so that each is one stream from memory: a run of corner 0's x, one of its y, and so on. */
    float[] corners = {};

    /** For each quad of the batches, the quad's index and, in the low bits, its {@link QuadShape}. */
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
        corners = new float[QUAD_FLOATS * count + Lanes.SLACK];
        boxes = new float[(depthBatches + 2) * BOX_FLOATS];
        for (int batch = 0; batch <= depthBatches; batch++) {
            transpose(batchStarts[batch], batchStarts[batch + 1]);
            measure(batch, batchStarts[batch], batchStarts[batch + 1]);
        }
        measure(wholeBox(), 0, count);
        prepared = true;
    }

    private float coordinate(int place, int corner, int axis) {
        int quad = entries[place] >>> QuadShape.BITS;
        return axis == 0 ? quads.x(quad, corner) : axis == 1 ? quads.y(quad, corner) : quads.z(quad, corner);
    }

    private void transpose(int start, int end) {
        int at = QUAD_FLOATS * start;
        for (int run = 0; run < QUAD_FLOATS; run++) {
            for (int place = start; place < end; place++) {
                corners[at++] = coordinate(place, run / 3, run % 3);
            }
        }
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

    /**
     * Quads that face along an axis are seen from that side only, so one order is nearest first for every camera. Of
     * two in one plane the later goes first, and so wins the tie.
     */
    private void sortNearestFirst(Facing facing, int start, int end) {
        long[] keys = new long[end - start];
        for (int place = start; place < end; place++) {
            float plane = facing.compareTo(Facing.OBLIQUE) < 0 ? coordinate(place, 0, facing.ordinal() / 2) : 0;
            int bits = Float.floatToIntBits(facing.ordinal() % 2 == 0 ? plane + 0f : 0f - plane);
            keys[place - start] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | Integer.MAX_VALUE - entries[place];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            entries[start + i] = Integer.MAX_VALUE - (int) keys[i];
        }
    }

    private void measure(int box, int start, int end) {
        for (int axis = 0; axis < 3 && start < end; axis++) {
            float least = Float.POSITIVE_INFINITY;
            float most = Float.NEGATIVE_INFINITY;
            for (int corner = 0; corner < 4; corner++) {
                for (int place = start; place < end; place++) {
                    float value = coordinate(place, corner, axis);
                    least = value < least ? value : least;
                    most = value > most ? value : most;
                }
            }
            boxes[box * BOX_FLOATS + axis] = (least + most) / 2;
            boxes[box * BOX_FLOATS + 3 + axis] = (most - least) / 2;
        }
    }
}
