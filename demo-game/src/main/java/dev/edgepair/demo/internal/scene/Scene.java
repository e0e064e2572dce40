package dev.edgepair.demo.internal.scene;

import dev.edgepair.picture.Subject;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Something to draw, uploaded to one renderer. Closing it frees its meshes. */
public interface Scene extends Subject, AutoCloseable {
    /** Its own best view, if it has one. */
    Optional<Camera> view();

    /**
     * A closed path about its {@link #view}, for the benchmark: by default a step to and fro, looking about. What is
     * loaded around the first camera serves for all.
     */
    default List<Camera> path(int views) {
        Camera view = view().orElseThrow();
        return IntStream.range(0, views)
                .mapToObj(i -> swayed(view, 2 * Math.PI * i / views))
                .toList();
    }

    private static Camera swayed(Camera view, double phase) {
        double sway = StrictMath.sin(phase);
        Vec3 eye = new Vec3(view.x(), view.y(), view.z())
                .plus(view.right(), sway)
                .plus(view.forward(), 1 - StrictMath.cos(phase));
        return Camera.at(eye.x(), eye.y(), eye.z(), view.yaw() - 15 * sway, view.pitch())
                .withFov(view.fov());
    }

    /** Waits until all that {@code camera} can see is uploaded. Only blocks take any waiting for. */
    default void loadAround(Camera camera, DoubleConsumer progress) {}

    /** What has been read of its source but is not drawn, a phrase for each kind. */
    default List<String> leftOut() {
        return List.of();
    }

    @Override
    void close();
}
