package dev.edgepair.soft.internal.geometry;

import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static dev.edgepair.soft.internal.math.Rounding.clamp;
import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Draw;
import dev.edgepair.soft.internal.math.Lanes;

/** Transforms the quads of one draw for one tile, and keeps those whose bounds hold one of its pixel centres. */
public class Projector {
    static final int DROP = 0;
    static final int KEEP = 1;

    /** Kept, but it crosses the near plane or the guard band, so its screen corners mean nothing. */
    static final int CLIP = 3;

    static final int SUBPIXEL_BITS = 7;
    static final int SUBPIXELS = 1 << SUBPIXEL_BITS;

    private final Frustum frustum = new Frustum();
    int count;
    private int[] entries = {};
    private int[] kept = {};

    // Each of these three has a run of `capacity` elements for each corner.
    int capacity;
    float[] screenX = {};
    float[] screenY = {};

    /** As in {@link Tile#depth}, but negative for a corner before the near plane. */
    int[] nearness = {};

    int[] lefts = {};
    int[] tops = {};
    int[] rights = {};
    int[] bottoms = {};
    int[] nearests = {};
    int[] verdicts = {};

    float centerX;
    float centerY;

    // In subpixels plus ROUNDER_BITS.
    int guardLeft;
    int guardTop;
    int guardRight;
    int guardBottom;

    int width;
    int height;

    /** How far past its outline a quad may draw, in subpixels. */
    int swell;

    /** Never read. Storing it keeps the compiler from dropping the loads that {@link #prefetch} is for. */
    int prefetched;

    public static Projector create(boolean vectors) {
        return vectors ? VectorProjector.make() : new Projector();
    }

    public final void aim(View view, Tile tile, boolean trimmed) {
        centerX = view.centerX(tile);
        centerY = view.centerY(tile);
        width = tile.width;
        height = tile.height;
        swell = 1 + (trimmed ? 0 : SUBPIXELS / 2);
        guardLeft = ROUNDER_BITS - SUBPIXELS * (tile.left + View.GUARD_BAND);
        guardTop = ROUNDER_BITS - SUBPIXELS * (tile.top + View.GUARD_BAND);
        guardRight = ROUNDER_BITS + SUBPIXELS * (view.frame.width() - tile.left + View.GUARD_BAND);
        guardBottom = ROUNDER_BITS + SUBPIXELS * (view.frame.height() - tile.top + View.GUARD_BAND);
        frustum.aim(view, -1 - centerX, -1 - centerY, width - centerX, height - centerY);
    }

    /** Projects the layers that write depth, and returns how many quads it {@linkplain #kept kept}. */
    public final int projectOpaque(View view, Draw draw, SoftMesh mesh) {
        start(mesh);
        for (int batch = 0; batch < mesh.depthBatches; batch++) {
            if (draw.shows(mesh.batchFacings[batch])) {
                append(view, draw, mesh, batch);
            }
        }
        bound();
        int keptCount = 0;
        for (int i = 0; i < count; i++) {
            kept[keptCount] = i;
            keptCount += verdicts[i] & KEEP;
        }
        prefetch(mesh, keptCount);
        return keptCount;
    }

    /** In one tight loop the trips to memory overlap. Between walks, each would be waited for alone. */
    private void prefetch(SoftMesh mesh, int keptCount) {
        int sum = 0;
        for (int n = 0; n < keptCount; n++) {
            sum += mesh.touch(entries[kept[n]]);
        }
        prefetched = sum;
    }

    /** The same for translucent quads, which it keeps in the order of blending. */
    public final int projectTranslucent(View view, Draw draw, SoftMesh mesh) {
        start(mesh);
        append(view, draw, mesh, mesh.depthBatches);
        if (count == 0) {
            return 0;
        }
        bound();
        int first = mesh.batchStarts[mesh.depthBatches];
        int keptCount = 0;
        for (int n = 0; n < draw.translucentCount(); n++) {
            int i = draw.translucentQuad(n) - first;
            kept[keptCount] = i;
            keptCount += verdicts[i] & KEEP;
        }
        return keptCount;
    }

    /** The handle of the {@code n}th quad kept, for the methods below. */
    public final int kept(int n) {
        return kept[n];
    }

    public final int entry(int handle) {
        return entries[handle];
    }

    public final boolean needsClipping(int handle) {
        return verdicts[handle] == CLIP;
    }

    public final void boundsOf(int handle, Rect into) {
        into.set(lefts[handle], tops[handle], rights[handle], bottoms[handle], nearests[handle] + Rect.TIE_MARGIN);
    }

    public final void cornersOf(int handle, Outline into) {
        into.count = 4;
        for (int corner = 0; corner < 4; corner++) {
            into.x[corner] = screenX[corner * capacity + handle];
            into.y[corner] = screenY[corner * capacity + handle];
        }
    }

    private void start(SoftMesh mesh) {
        count = 0;
        if (capacity < mesh.count + Lanes.SLACK) {
            // Not a power of two, so the four runs fall in different cache sets.
            capacity = 2 * Integer.highestOneBit(Math.max(mesh.count, 1024)) + 5 * Lanes.SLACK;
            screenX = new float[4 * capacity];
            screenY = new float[4 * capacity];
            nearness = new int[4 * capacity];
            lefts = new int[capacity];
            tops = new int[capacity];
            rights = new int[capacity];
            bottoms = new int[capacity];
            nearests = new int[capacity];
            verdicts = new int[capacity];
            entries = new int[capacity];
            kept = new int[capacity];
        }
    }

    private void append(View view, Draw draw, SoftMesh mesh, int batch) {
        if (!frustum.misses(mesh.boxes, batch, draw.x(), draw.y(), draw.z())) {
            int from = mesh.batchStarts[batch];
            int length = mesh.batchStarts[batch + 1] - from;
            for (int i = 0; i < length; i++) {
                entries[count + i] = from + i;
            }

            transform(view, draw, mesh, from, count, length);
            count += length;
        }
    }

    void transform(View view, Draw draw, SoftMesh mesh, int from, int to, int length) {
        float[] corners = mesh.corners;
        for (int i = 0; i < length; i++) {
            int head = SoftMesh.HEAD_INTS * (from + i);
            int run = mesh.heads[head + 2];
            for (int corner = 0; corner < 4; corner++) {
                int source = mesh.heads[head + 1] + 3 * corner * run;
                float x = corners[source] + draw.x();
                float y = corners[source + run] + draw.y();
                float z = corners[source + 2 * run] + draw.z();
                float depth = x * view.depthFromX + y * view.depthFromY + z * view.depthFromZ;
                float perW = 1 / (depth * view.perspective + view.parallel);
                int target = corner * capacity + to + i;
                screenX[target] = (x * view.xFromX + z * view.xFromZ) * perW + centerX;
                screenY[target] = (x * view.yFromX + y * view.yFromY + z * view.yFromZ) * perW + centerY;
                nearness[target] = floatToRawIntBits(perW * view.perspective + (view.far - depth) * view.parallel)
                        | (floatToRawIntBits(depth - view.near) & Integer.MIN_VALUE);
            }
        }
    }

    void bound() {
        for (int i = 0; i < count; i++) {
            int leastX = Integer.MAX_VALUE;
            int leastY = Integer.MAX_VALUE;
            int farthest = Integer.MAX_VALUE;
            int mostX = Integer.MIN_VALUE;
            int mostY = Integer.MIN_VALUE;
            int nearest = Integer.MIN_VALUE;
            for (int at = i; at < 4 * capacity; at += capacity) {
                int x = floatToRawIntBits(screenX[at] * SUBPIXELS + ROUNDER);
                int y = floatToRawIntBits(screenY[at] * SUBPIXELS + ROUNDER);
                leastX = Math.min(leastX, x);
                mostX = Math.max(mostX, x);
                leastY = Math.min(leastY, y);
                mostY = Math.max(mostY, y);
                farthest = Math.min(farthest, nearness[at]);
                nearest = Math.max(nearest, nearness[at]);
            }
            lefts[i] = pixel(leastX, -swell, width);
            tops[i] = pixel(leastY, -swell, height);
            rights[i] = pixel(mostX, swell, width);
            bottoms[i] = pixel(mostY, swell, height);
            nearests[i] = nearest;
            boolean guarded = leastX >= guardLeft && leastY >= guardTop && mostX <= guardRight && mostY <= guardBottom;
            boolean holdsCentre = lefts[i] < rights[i] && tops[i] < bottoms[i];
            if (farthest < 0) {
                verdicts[i] = nearest < 0 ? DROP : CLIP;
            } else {
                verdicts[i] = !holdsCentre ? DROP : guarded ? KEEP : CLIP;
            }
        }
    }

    /** The first pixel centre at or after a biased subpixel position, moved by {@code shift}. */
    private static int pixel(int position, int shift, int size) {
        int origin = ROUNDER_BITS - shift - (SUBPIXELS - 1);
        return (clamp(position, origin, origin + size * SUBPIXELS) - origin) >> SUBPIXEL_BITS;
    }
}
