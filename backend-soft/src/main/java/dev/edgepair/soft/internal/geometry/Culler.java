package dev.edgepair.soft.internal.geometry;

import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Draw;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Lanes;
import dev.edgepair.soft.internal.math.Rounding;
import org.joml.Matrix3dc;

/**
 * Bounds each quad of a batch in a tile, from its box alone. Nine quads in ten miss the tile or are hidden, and this
 * tells so with one projected point where the {@link Projector} needs four. Its bounds are a little wide, so they decide
 * no pixel, and its twins need not agree to the bit.
 *
 * <p>From a box's middle, which falls at s on a screen axis, a step e moves the image by (e·A − s e·W) / w, where A and W
 * are that axis's and w's rows of the projection. The box's half sizes and its least w bound that.
 */
public final class Culler {
    // The rows of the projection, in the mesh's own space: a factor for each of x, y and z, and a constant.
    static final int ACROSS = 0;
    static final int DOWN = 4;
    static final int DEPTH = 8;

    /** Stands for the nearness of a box that crosses the near plane, whose bounds are the whole tile. */
    static final int AT_EYE = Integer.MAX_VALUE >> 16 << 16;

    /** Covers what the {@link Projector} adds to its bounds, in pixels. */
    private static final float MARGIN = 0.02f;

    /** Covers what floats lose, as a share of the largest number in a sum. */
    private static final float LOSS = 0x1p-19f;

    static final int NEARNESS_MARGIN = Rect.TIE_MARGIN + 256;

    final float[] rows = new float[12];
    float perspective;
    float parallel;
    float near;
    float far;
    float margin;
    float depthMargin;

    // For x and then y: where the view axis meets the tile, plus the half that turns rounding into a ceiling; its size.
    final float[] centers = new float[2];
    final int[] sides = new int[2];

    // The batch in hand.
    float[] inSpace = new float[SoftMesh.BOX_FLOATS * 4 * Lanes.SLACK];
    int from;

    /** By quad of the batch. */
    public Boxes boxes = new Boxes(2 * SoftMesh.BATCH_QUADS);

    /** Between the vector passes: one over each box's middle w, and over its least, or negative if it is at the eye. */
    float[] perWs = new float[boxes.list.length];

    float[] perLeastWs = new float[boxes.list.length];

    private final ViewPlanes frustum = new ViewPlanes();
    private final Kernel[] passes;

    public Culler(boolean vectors) {
        passes = vectors ? VectorCuller.make(this) : new Kernel[] {new Bounding()};
    }

    public void aim(View view, ScreenTile tile, boolean trimmed) {
        perspective = view.perspective;
        parallel = view.parallel;
        near = view.near;
        far = view.far;
        float centerX = view.centerX(tile);
        float centerY = view.centerY(tile);
        int width = tile.width;
        int height = tile.height;
        centers[0] = centerX + 0.5f;
        centers[1] = centerY + 0.5f;
        sides[0] = width;
        sides[1] = height;
        float farthestPixel = Math.abs(centerX) + Math.abs(centerY) + width + height;
        margin = MARGIN + (trimmed ? 0 : 0.5f) + LOSS * (farthestPixel + view.scale * (perspective + parallel * far));
        depthMargin = LOSS * (parallel * (far + farthestPixel / view.scale) + near);
        frustum.aim(view, -1 - centerX, -1 - centerY, width - centerX, height - centerY);
    }

    /** Readies for the batches of one draw. */
    public void enter(View view, Draw draw) {
        setRow(ACROSS, view.xFromX, view.xFromY, view.xFromZ, draw);
        setRow(DOWN, view.yFromX, view.yFromY, view.yFromZ, draw);
        setRow(DEPTH, view.depthFromX, view.depthFromY, view.depthFromZ, draw);
    }

    private void setRow(int row, double x, double y, double z, Draw draw) {
        rows[row] = (float) x;
        rows[row + 1] = (float) y;
        rows[row + 2] = (float) z;
        rows[row + 3] = (float) (x * draw.x() + y * draw.y() + z * draw.z());
        if (draw.isTransformed()) {
            Matrix3dc turn = draw.transform();
            rows[row] = (float) (x * turn.m00() + y * turn.m01() + z * turn.m02());
            rows[row + 1] = (float) (x * turn.m10() + y * turn.m11() + z * turn.m12());
            rows[row + 2] = (float) (x * turn.m20() + y * turn.m21() + z * turn.m22());
        }
    }

    /** Bounds a batch's quads, and returns their number, or 0 if the whole batch misses the tile. */
    public int cull(Draw draw, SoftMesh mesh, int batch) {
        if (!draw.isTransformed() && frustum.misses(mesh.batchBoxes, batch, draw.x(), draw.y(), draw.z())) {
            return 0;
        }
        int count = mesh.batchStarts[batch + 1] - mesh.batchStarts[batch];
        if (perWs.length < count + Lanes.SLACK) {
            boxes = new Boxes(2 * count);
            perWs = new float[2 * count];
            perLeastWs = new float[2 * count];
        }
        inSpace = mesh.quadBoxes;
        from = SoftMesh.BOX_FLOATS * mesh.batchStarts[batch];
        for (Kernel pass : passes) {
            pass.run(count);
        }
        return count;
    }

    /** Lists those of the batch's quads that may touch the tile, and returns their number. */
    public int listTouching(int count) {
        int[] nearests = boxes.nearests;
        int[] list = boxes.list;
        int found = 0;
        for (int quad = 0; quad < count; quad++) {
            list[found] = quad;
            found += ~nearests[quad] >>> 31;
        }
        return found;
    }

    /** The same for the translucent batch, in the draw's order. */
    public int listTouching(Draw draw, int firstEntry) {
        int found = 0;
        for (int n = 0; n < draw.translucentCount(); n++) {
            int quad = draw.translucentQuad(n) - firstEntry;
            boxes.list[found] = quad;
            found += ~boxes.nearests[quad] >>> 31;
        }
        return found;
    }

    private final class Bounding extends Kernel {
        @Override
        protected void loop(int count) {
            float[] box = inSpace;
            int[] bounds = boxes.bounds;
            int[] nearests = boxes.nearests;
            float depthX = rows[DEPTH];
            float depthY = rows[DEPTH + 1];
            float depthZ = rows[DEPTH + 2];
            float reachX = Math.abs(depthX);
            float reachY = Math.abs(depthY);
            float reachZ = Math.abs(depthZ);
            for (int i = 0, at = from; i < count; i++, at++) {
                float x = box[at];
                float y = box[at + count];
                float z = box[at + 2 * count];
                float halfX = box[at + 3 * count];
                float halfY = box[at + 4 * count];
                float halfZ = box[at + 5 * count];
                float depth = x * depthX + y * depthY + z * depthZ + rows[DEPTH + 3];
                float reach = halfX * reachX + halfY * reachY + halfZ * reachZ + depthMargin;
                float least = depth - reach;
                if (least < near) {
                    bounds[i] = sides[0] << 2 * Byte.SIZE | sides[1];
                    nearests[i] = depth + reach < near ? -1 : AT_EYE;
                    continue;
                }
                float perW = 1 / (depth * perspective + parallel);
                float perLeastW = 1 / (least * perspective + parallel);
                int nearest = floatToRawIntBits(perLeastW * perspective + (far - least) * parallel) + NEARNESS_MARGIN;
                int packed = 0;
                for (int row = ACROSS; row <= DOWN && nearest >= 0; row += DOWN) {
                    float middle = (x * rows[row] + y * rows[row + 1] + z * rows[row + 2] + rows[row + 3]) * perW;
                    float lean = middle * perspective;
                    float half = halfX * Math.abs(rows[row] - lean * depthX)
                            + halfY * Math.abs(rows[row + 1] - lean * depthY)
                            + halfZ * Math.abs(rows[row + 2] - lean * depthZ);
                    half = half * perLeastW + margin;
                    middle += centers[row >> 2];
                    int side = sides[row >> 2];
                    int first = Rounding.roundWithin(middle - half, side);
                    int end = Rounding.roundWithin(middle + half, side);
                    packed = (packed << Byte.SIZE | first) << Byte.SIZE | end;
                    nearest |= end - first - 1 & Integer.MIN_VALUE;
                }
                bounds[i] = packed;
                nearests[i] = nearest;
            }
        }
    }
}
