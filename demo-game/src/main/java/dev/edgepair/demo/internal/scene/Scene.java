package dev.edgepair.demo.internal.scene;

import dev.edgepair.internal.framing.Framing;
import dev.edgepair.internal.framing.Lens;
import dev.edgepair.internal.framing.Silhouette;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Something to draw, uploaded to one renderer. Closing it frees its meshes. */
public interface Scene extends AutoCloseable {
    /** What a camera frames when it is given a direction but no position. */
    Silhouette subject();

    /** The lens moved to the corner from which the subject is best seen. */
    default Lens atBestCorner(Lens lens) {
        return lens;
    }

    /** Its own best view, if it has one. */
    Optional<Camera> view();

    /** Its own view, or else all of it, in a picture {@code aspect} times as wide as it is high. */
    default Camera camera(double aspect) {
        return view().orElseGet(() -> new Framing(subject(), atBestCorner(Lens.perspective(aspect))).camera());
    }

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

    /** Waits until all that {@code camera} can see is uploaded. Only an endless scene has anything to wait for. */
    default void loadAround(Camera camera, DoubleConsumer progress) {}

    /** A frame with this scene's sky, fog and daylight. */
    Frame frame(Camera camera, int width, int height, double seconds);

    /** The meshes of a frame. They stay open until a frame of another time or other cutting planes is asked for. */
    DrawList draws(Frame frame);

    @Override
    void close();
}
