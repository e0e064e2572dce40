package dev.edgepair.render;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/**
 * Picks for a backend that cannot. Of the quads that cover a pixel it takes the one at the depth that the backend
 * found, so it agrees with the picture about cutouts and cutting planes without knowing how they were drawn.
 */
final class DepthPicker {
    private static final Layer[] DEPTH_LAYERS = {Layer.SOLID, Layer.CUTOUT, Layer.HATCHED};
    private static final Facing[] FACINGS = Facing.values();

    /** How far outside a triangle a backend may have drawn it, in pixels. */
    private static final double EDGE_SLACK = 1 / 64.0;

    /** Depths that differ by less than this share are of one plane. */
    private static final double TIE = 1e-6;

    final int[] draws;
    final int[] quads;

    private final FramePlan plan;
    private final PixelRays rays;
    private final PickMap.Window window;
    private final float[] depths;
    private final UnaryOperator<Texture> shown;
    private final float[] errors;

    /** {@code depths} is of the whole frame; {@code shown} gives the texels that stand for a texture. */
    DepthPicker(FramePlan plan, PickMap.Window window, float[] depths, UnaryOperator<Texture> shown) {
        this.plan = plan;
        this.rays = new PixelRays(plan.frame());
        this.window = window;
        this.depths = depths;
        this.shown = shown;
        draws = new int[window.width() * window.height()];
        quads = new int[draws.length];
        errors = new float[draws.length];
        Arrays.fill(draws, -1);
        Arrays.fill(quads, -1);
        Arrays.fill(errors, Float.POSITIVE_INFINITY);
        for (Layer layer : DEPTH_LAYERS) {
            for (int index = 0; index < plan.draws().size(); index++) {
                offer(index, layer);
            }
        }
    }

    private void offer(int index, Layer layer) {
        Draw draw = plan.draws().get(index);
        Quads mesh = draw.mesh.quads;
        for (Facing facing : FACINGS) {
            for (int quad = mesh.start(layer, facing); draw.shows(facing) && quad < mesh.end(layer, facing); quad++) {
                offerTriangle(index, quad, 1);
                offerTriangle(index, quad, 2);
            }
        }
    }

    /** Corners 0, {@code second} and the next, in homogeneous coordinates, so that nothing needs clipping. */
    private void offerTriangle(int index, int quad, int second) {
        Draw draw = plan.draws().get(index);
        int[] corners = {0, second, second + 1};
        var onScreen = new Matrix3d();
        var cornerDepths = new Vector3d();
        var least = new Vector3d(Double.POSITIVE_INFINITY);
        var most = new Vector3d(Double.NEGATIVE_INFINITY);
        for (int i = 0; i < 3; i++) {
            Vector3d point = draw.corner(quad, corners[i], new Vector3d());
            Vector3d projected = rays.project(point);
            onScreen.setColumn(i, projected);
            cornerDepths.setComponent(i, rays.depth(point));
            boolean ahead = projected.z > 0;
            projected.div(projected.z);
            least.min(ahead ? projected : new Vector3d(Double.NEGATIVE_INFINITY));
            most.max(ahead ? projected : new Vector3d(Double.POSITIVE_INFINITY));
        }
        int left = (int) Math.max(window.left(), Math.ceil(least.x - EDGE_SLACK));
        int right = (int) Math.min(window.left() + window.width() - 1, Math.floor(most.x + EDGE_SLACK));
        int top = (int) Math.max(window.top(), Math.ceil(least.y - EDGE_SLACK));
        int bottom = (int) Math.min(window.top() + window.height() - 1, Math.floor(most.y + EDGE_SLACK));
        double area = draw.entry.pose().mirrors() ? onScreen.determinant() : -onScreen.determinant();
        boolean seen = area > 0 || (area < 0 && material(draw, quad).twoSided());
        if (!seen
                || left > right
                || top > bottom
                || Math.max(cornerDepths.x, Math.max(cornerDepths.y, cornerDepths.z)) <= 0) {
            return;
        }
        Matrix3d edges = onScreen.invert();
        var slack = new Vector3d(
                        Math.hypot(edges.m00, edges.m10),
                        Math.hypot(edges.m01, edges.m11),
                        Math.hypot(edges.m02, edges.m12))
                .mul(-EDGE_SLACK);
        var weights = new Vector3d();
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                weights.set(x, y, 1).mul(edges);
                if (weights.x >= slack.x && weights.y >= slack.y && weights.z >= slack.z) {
                    weights.div(weights.x + weights.y + weights.z);
                    double depth = depths[y * plan.frame().width() + x];
                    double error = Math.abs(weights.dot(cornerDepths) / depth - 1);
                    int at = (y - window.top()) * window.width() + x - window.left();
                    if (Double.isFinite(depth)
                            && (error < errors[at] - TIE
                                    || (error < errors[at] + TIE && covers(draw, quad, corners, weights, x, y)))) {
                        errors[at] = (float) error;
                        draws[at] = index;
                        quads[at] = quad;
                    }
                }
            }
        }
    }

    /** Settles a tie: the later quad wins, but not through a hole. */
    private boolean covers(Draw draw, int quad, int[] corners, Vector3d weights, int x, int y) {
        Material material = material(draw, quad);
        Texture texture = shown.apply(material.texture());
        int frame = texture.frameAt(plan.frame().time());
        if (material.layer() != Layer.CUTOUT) {
            return material.layer() == Layer.SOLID
                    || texture.texel(
                                    frame,
                                    0,
                                    x + plan.frame().left(),
                                    y + plan.frame().top())
                            < 0;
        }
        double u = 0;
        double v = 0;
        for (int i = 0; i < 3; i++) {
            u += weights.get(i) * draw.mesh.quads.u(quad, corners[i]) * texture.size();
            v += weights.get(i) * draw.mesh.quads.v(quad, corners[i]) * texture.size();
        }
        return texture.texel(frame, 0, (int) Math.floor(u), (int) Math.floor(v)) < 0;
    }

    private static Material material(Draw draw, int quad) {
        return draw.mesh.quads.materials().get(draw.mesh.quads.material(quad));
    }
}
