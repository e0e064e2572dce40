package dev.edgepair.render;

import java.util.Optional;
import org.joml.Vector3d;

/** What every pixel of a frame shows. It outlives the frame and its meshes, and any threads may read it at once. */
public final class PickMap {
    private final FramePlan plan;
    private final PixelRays rays;
    private final Window window;
    final int[] draws;
    final int[] quads;

    /** A rectangle of a frame. */
    record Window(int left, int top, int width, int height) {}

    PickMap(FramePlan plan, Window window, int[] draws, int[] quads) {
        this.plan = plan;
        this.rays = new PixelRays(plan.frame());
        this.window = window;
        this.draws = draws;
        this.quads = quads;
    }

    /** Empty where the pixel shows the sky, or only translucent quads. */
    public Optional<Pick> at(int x, int y) {
        plan.frame().requirePixel(x, y);
        int at = (y - window.top) * window.width + x - window.left;
        return draws[at] < 0 ? Optional.empty() : Optional.of(pick(plan.draws().get(draws[at]), quads[at], x, y));
    }

    private Pick pick(Draw draw, int quad, int x, int y) {
        Vector3d[] corners = new Vector3d[4];
        var middle = new Vector3d();
        var least = new Vector3d(Double.POSITIVE_INFINITY);
        var most = new Vector3d(Double.NEGATIVE_INFINITY);
        for (int i = 0; i < 4; i++) {
            corners[i] = draw.corner(quad, i, new Vector3d());
            middle.fma(0.25, corners[i]);
            least.min(corners[i]);
            most.max(corners[i]);
        }
        Vector3d start = rays.start(x, y);
        Vector3d direction = rays.direction(x, y);
        Vector3d normal = corners[2].sub(corners[0]).cross(corners[3].sub(corners[1]));
        if (normal.dot(direction) == 0) {
            // A bow tie's diagonals can be parallel, and it has no one normal.
            normal.set(direction);
        }
        // Adding zero turns −0 into 0, so that equal normals are equal.
        normal.normalize(normal.dot(direction) < 0 ? 1 : -1).add(0, 0, 0);
        double distance = middle.sub(start).dot(normal) / direction.dot(normal);
        // The ray can meet the mean plane of a twisted quad far outside it.
        Vector3d point = start.fma(distance, direction).max(least).min(most);
        Camera camera = plan.frame().camera();
        return new Pick(draw.entry.index(), draw.mesh, quad, point.add(camera.x(), camera.y(), camera.z()), normal);
    }
}
