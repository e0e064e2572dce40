package dev.edgepair.soft.internal.geometry;

import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Facing;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.soft.internal.math.Lanes;
import java.util.Arrays;

/**
 * A mesh laid out in the order of walking, so that a vector holds the same corner of several quads. The layout is made
 * when the mesh first comes into view, on the drawing threads, so an upload is free and buried meshes cost no memory.
 */
public final class SoftMesh {
    static final int BOX_FLOATS = 6;
    static final int QUAD_FLOATS = 12;
    static final int LOOK_INTS = 12;
    static final int HEAD_INTS = 3;
    static final int BLOCK_QUADS = Lanes.SLACK;

    /** A batch is the unit that a tile accepts or rejects by its box. */
    private static final int BATCH_QUADS = 256;

    private static final Facing[] FACINGS = Facing.values();
    private static final Layer[] DEPTH_LAYERS = {Layer.SOLID, Layer.CUTOUT, Layer.HATCHED};

    final int count;
    final int[] textureSlots;
    final Material[] materials;

    /**
     * Block after block, so that a batch is one stream from memory. A block has a run of corner 0's x, one of its y, and
     * so on. The last block of a batch has shorter runs.
     */
    float[] corners = {};

    /** For each corner of each quad: u and v as {@link Quad} has them, and light. */
    int[] looks = {};

    /** Three ints a quad: its material above its {@link QuadShape}, its place in the corners, and its runs' length. */
    int[] heads = {};

    /** Where each batch starts. The last batch is all the translucent quads, in their own order. */
    int[] batchStarts = {};

    Facing[] batchFacings = {};

    /** Middle and half size of each batch, and then of the whole mesh. */
    float[] boxes = {};

    int depthBatches;

    private final Quads quads;
    private volatile boolean prepared;

    public SoftMesh(Quads quads, int[] textureSlots) {
        this.quads = quads;
        count = quads.count();
        this.textureSlots = textureSlots;
        materials = quads.materials().toArray(new Material[0]);
    }

    /** Brings a quad's records into the cache. */
    int touch(int entry) {
        return heads[HEAD_INTS * entry] + looks[LOOK_INTS * entry] + looks[LOOK_INTS * entry + LOOK_INTS - 1];
    }

    int wholeBox() {
        return depthBatches + 1;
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
        int[] order = new int[count];
        Arrays.setAll(order, quad -> quad);
        batch(order);
        heads = new int[HEAD_INTS * count];
        looks = new int[LOOK_INTS * count];
        corners = new float[QUAD_FLOATS * count + Lanes.SLACK];
        boxes = new float[(depthBatches + 2) * BOX_FLOATS];
        for (int batch = 0; batch <= depthBatches; batch++) {
            for (int place = batchStarts[batch]; place < batchStarts[batch + 1]; place++) {
                copy(order[place], batch, place);
            }
            measure(batch, batchStarts[batch], batchStarts[batch + 1]);
        }
        measure(wholeBox(), 0, count);
        prepared = true;
    }

    private void copy(int quad, int batch, int place) {
        int start = place - (place - batchStarts[batch]) % BLOCK_QUADS;
        int length = Math.min(BLOCK_QUADS, batchStarts[batch + 1] - start);
        float size = materials[quads.material(quad)].texture().size();
        float wholeU = (float) Math.floor(quads.u(quad, 0));
        float wholeV = (float) Math.floor(quads.v(quad, 0));
        for (int corner = 0; corner < 4; corner++) {
            int at = QUAD_FLOATS * start + 3 * corner * length + place - start;
            corners[at] = quads.x(quad, corner);
            corners[at + length] = quads.y(quad, corner);
            corners[at + 2 * length] = quads.z(quad, corner);
            looks[LOOK_INTS * place + 3 * corner] = floatToRawIntBits((quads.u(quad, corner) - wholeU) * size);
            looks[LOOK_INTS * place + 3 * corner + 1] = floatToRawIntBits((quads.v(quad, corner) - wholeV) * size);
            looks[LOOK_INTS * place + 3 * corner + 2] = quads.light(quad, corner);
        }
        heads[HEAD_INTS * place] = quads.material(quad) << QuadShape.BITS | QuadShape.of(quads, quad);
        heads[HEAD_INTS * place + 1] = QUAD_FLOATS * start + place - start;
        heads[HEAD_INTS * place + 2] = length;
    }

    private void batch(int[] order) {
        int most = quads.count() / BATCH_QUADS + DEPTH_LAYERS.length * FACINGS.length;
        int[] starts = new int[most + 2];
        Facing[] facings = new Facing[most];
        for (Layer layer : DEPTH_LAYERS) {
            for (Facing facing : FACINGS) {
                int end = quads.end(layer, facing);
                sortNearestFirst(order, facing, quads.start(layer, facing), end);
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
    private void sortNearestFirst(int[] order, Facing facing, int start, int end) {
        int axis = facing.ordinal() / 2;
        long[] keys = new long[end - start];
        for (int quad = start; quad < end; quad++) {
            float plane =
                    axis == 0 ? quads.x(quad, 0) : axis == 1 ? quads.y(quad, 0) : axis == 2 ? quads.z(quad, 0) : 0;
            int bits = Float.floatToIntBits(facing.ordinal() % 2 == 0 ? plane + 0f : 0f - plane);
            keys[quad - start] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | end - quad;
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            order[start + i] = end - (int) keys[i];
        }
    }

    private void measure(int box, int start, int end) {
        for (int axis = 0; axis < 3 && start < end; axis++) {
            float least = Float.POSITIVE_INFINITY;
            float most = Float.NEGATIVE_INFINITY;
            for (int head = HEAD_INTS * start; head < HEAD_INTS * end; head += HEAD_INTS) {
                for (int run = axis; run < QUAD_FLOATS; run += 3) {
                    float value = corners[heads[head + 1] + run * heads[head + 2]];
                    least = value < least ? value : least;
                    most = value > most ? value : most;
                }
            }
            boxes[box * BOX_FLOATS + axis] = (least + most) / 2;
            boxes[box * BOX_FLOATS + 3 + axis] = (most - least) / 2;
        }
    }
}
