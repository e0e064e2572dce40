package dev.edgepair.demo.internal.scene;

import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import java.util.function.DoubleConsumer;

/** Something to draw, uploaded to one renderer. Closing it frees its meshes. */
public interface Scene extends AutoCloseable {
    /** The view that shows it best, in a picture {@code aspect} times as wide as it is high. */
    Camera camera(double aspect);

    /** A point of the benchmark's closed path, for {@code t} from 0 to 1. */
    Camera pathAt(double t);

    /** Waits until all that {@code camera} can see is uploaded. Only an endless scene has anything to wait for. */
    default void loadAround(Camera camera, DoubleConsumer progress) {}

    /** A frame with this scene's sky, fog and daylight. */
    Frame frame(Camera camera, int width, int height, double seconds);

    /** The meshes of a frame. They stay open until a frame of another time or other cutting planes is asked for. */
    DrawList draws(Frame frame);

    @Override
    void close();
}
