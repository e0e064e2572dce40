package dev.edgepair.soft.internal.geometry;

import static dev.edgepair.soft.internal.math.Rounding.least;
import static dev.edgepair.soft.internal.math.Rounding.most;

import dev.edgepair.render.Draw;
import dev.edgepair.render.Facing;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.soft.internal.math.Lanes;
import java.util.Arrays;

/**
 * A mesh's quads in the order of walking, each with its box. A quad's place in that order is its entry. All this is
 * worked out on the drawing threads, and for each facing only when a tile first finds that it may show. So an upload is
 * free, and a hidden mesh costs no memory.
 */
public final class SoftMesh {
    public static final SoftMesh EMPTY = new SoftMesh(Quads.builder().build(), new int[0]);

    /** The middle's x, y and z, and then half the size along each. */
    static final int BOX_FLOATS = 6;

    /** A quad's box is padded by this share of its distance from the mesh's origin, for what floats lose there. */
    private static final float PADDING = 0x1p-20f;

    /** A batch is the unit that a tile accepts or rejects by its box. */
    static final int BATCH_QUADS = 256;

    private static final Facing[] FACINGS = Facing.values();
    private static final int TRANSLUCENT = FACINGS.length;
    private static final Layer[] DEPTH_LAYERS = {Layer.SOLID, Layer.CUTOUT, Layer.HATCHED};

    final Quads quads;
    final int[] textureSlots;
    final Material[] materials;

    /** By entry: the quad's index above its {@link QuadShape}. */
    int[] heads = {};

    /** For each batch, a run for each of the {@link #BOX_FLOATS}, so that a vector holds the same of several quads. */
    float[] quadBoxes = {};

    /** Where each batch starts. The last batch is all the translucent quads, in their own order. */
    int[] batchStarts = {};

    /** By batch, its facing's ordinal, or {@link #TRANSLUCENT}. */
    private int[] batchGroups = {};

    float[] batchBoxes = {};

    /** Round the whole mesh. */
    final float[] box = new float[BOX_FLOATS];

    private volatile boolean bounded;

    /** A bit for each group of batches that is laid out. */
    private volatile int groupsReady;

    public SoftMesh(Quads quads, int[] textureSlots) {
        this.quads = quads;
        this.textureSlots = textureSlots;
        materials = quads.materials().toArray(new Material[0]);
    }

    /** The index in its {@link Quads} of the quad at an entry. */
    public int quadOf(int entry) {
        return heads[entry] >>> QuadShape.BITS;
    }

    /** Lays out what a draw shows, and returns the number of batches that write depth. The translucent one follows. */
    public int prepare(Draw draw) {
        int groups = 1 << TRANSLUCENT;
        for (Facing facing : FACINGS) {
            groups |= draw.shows(facing) ? 1 << facing.ordinal() : 0;
        }
        if ((groups & ~groupsReady) != 0) {
            layOut(groups);
        }
        return batchGroups.length - 1;
    }

    public Facing facing(int batch) {
        return FACINGS[batchGroups[batch]];
    }

    public int firstEntry(int batch) {
        return batchStarts[batch];
    }

    /**
     * Reads a little of each cache line of some quads, and returns a number that means nothing. Java has no prefetch, but
     * the processor waits for all these lines at once, and would else wait for each in turn.
     */
    public int fetch(int firstEntry, int[] offsets, int count) {
        int sum = 0;
        for (int n = 0; n < count; n++) {
            int quad = quadOf(firstEntry + offsets[n]);
            sum += Float.floatToRawIntBits(quads.x(quad, 0))
                    + Float.floatToRawIntBits(quads.v(quad, 3))
                    + quads.light(quad, 1)
                    + quads.material(quad);
        }
        return sum;
    }

    /** Finds {@link #box}. Threads that race to do so write the same. */
    void bound() {
        if (bounded) {
            return;
        }
        float[] range = new float[BOX_FLOATS];
        for (int axis = 0; axis < 3; axis++) {
            range[axis] = quads.least(axis);
            range[3 + axis] = quads.most(axis);
        }
        store(range, box, 0, 1);
        bounded = true;
    }

    private synchronized void layOut(int groups) {
        if (groupsReady == 0) {
            divide();
        }
        int missing = groups & ~groupsReady;
        for (Layer layer : DEPTH_LAYERS) {
            for (Facing facing : FACINGS) {
                if ((missing >> facing.ordinal() & 1) != 0) {
                    sortNearestFirst(facing, quads.start(layer, facing), quads.end(layer, facing));
                }
            }
        }
        for (int batch = 0; batch < batchGroups.length; batch++) {
            if ((missing >> batchGroups[batch] & 1) != 0 && batchStarts[batch] < batchStarts[batch + 1]) {
                measure(batch);
            }
        }
        groupsReady = groupsReady | groups;
    }

    /** Here and below, a range is the least x, y and z, and then the greatest. */
    private void measure(int batch) {
        float[] ofQuad = new float[BOX_FLOATS];
        float[] ofBatch = new float[BOX_FLOATS];
        empty(ofBatch);
        int start = batchStarts[batch];
        int length = batchStarts[batch + 1] - start;
        for (int entry = start; entry < start + length; entry++) {
            int quad = heads[entry];
            span(quad, ofQuad);
            store(ofQuad, quadBoxes, BOX_FLOATS * start + entry - start, length);
            include(ofQuad, ofBatch);
            heads[entry] = quad << QuadShape.BITS | QuadShape.of(quads, quad);
        }
        store(ofBatch, batchBoxes, batch * BOX_FLOATS, 1);
    }

    private void span(int quad, float[] range) {
        span(range, 0, quads.x(quad, 0), quads.x(quad, 1), quads.x(quad, 2), quads.x(quad, 3));
        span(range, 1, quads.y(quad, 0), quads.y(quad, 1), quads.y(quad, 2), quads.y(quad, 3));
        span(range, 2, quads.z(quad, 0), quads.z(quad, 1), quads.z(quad, 2), quads.z(quad, 3));
    }

    private static void span(float[] range, int axis, float a, float b, float c, float d) {
        range[axis] = least(least(a, b), least(c, d));
        range[3 + axis] = most(most(a, b), most(c, d));
    }

    private static void empty(float[] range) {
        Arrays.fill(range, 0, 3, Float.POSITIVE_INFINITY);
        Arrays.fill(range, 3, BOX_FLOATS, Float.NEGATIVE_INFINITY);
    }

    private static void include(float[] part, float[] range) {
        for (int axis = 0; axis < 3; axis++) {
            range[axis] = least(range[axis], part[axis]);
            range[3 + axis] = most(range[3 + axis], part[3 + axis]);
        }
    }

    private static void store(float[] range, float[] into, int at, int stride) {
        for (int axis = 0; axis < 3; axis++) {
            float least = range[axis];
            float most = range[3 + axis];
            into[at + axis * stride] = (least + most) / 2;
            into[at + (3 + axis) * stride] = (most - least) / 2 + (Math.abs(least) + Math.abs(most)) * PADDING;
        }
    }

    private void divide() {
        int most = quads.count() / BATCH_QUADS + DEPTH_LAYERS.length * FACINGS.length + 1;
        int[] starts = new int[most + 1];
        int[] groups = new int[most];
        int batches = 0;
        for (Layer layer : DEPTH_LAYERS) {
            for (Facing facing : FACINGS) {
                for (int start = quads.start(layer, facing); start < quads.end(layer, facing); start += BATCH_QUADS) {
                    groups[batches] = facing.ordinal();
                    starts[batches++] = start;
                }
            }
        }
        groups[batches] = TRANSLUCENT;
        starts[batches++] = quads.start(Layer.TRANSLUCENT, FACINGS[0]);
        starts[batches] = quads.count();
        batchStarts = Arrays.copyOf(starts, batches + 1);
        batchGroups = Arrays.copyOf(groups, batches);
        batchBoxes = new float[batches * BOX_FLOATS];
        quadBoxes = new float[BOX_FLOATS * quads.count() + Lanes.SLACK];
        heads = new int[quads.count()];
        for (int entry = starts[batches - 1]; entry < heads.length; entry++) {
            heads[entry] = entry;
        }
    }

    /**
     * Quads that face along an axis are seen from that side only, so one order is nearest first for every camera. Of
     * two in one plane the later goes first, and so wins the tie.
     */
    private void sortNearestFirst(Facing facing, int start, int end) {
        if (start == end) {
            return;
        }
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
            heads[start + i] = end - (int) keys[i];
        }
    }
}
