package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;

/** Somewhere that the player can be: the world, or a built-in scene. */
interface Whereabouts {
    /** The clock of the day and of animations. */
    double seconds();

    Camera camera();

    /** Brings in some of what has loaded since the last frame, whose meshes it may close. */
    default void stream() {}

    /** Whether there is enough of it to be shown. */
    default boolean isPlayable() {
        return true;
    }

    Frame frame(Size size);

    DrawList draws(Frame frame);

    /** A frame that {@code render} can draw again. */
    default Frame stillFrame(Size size) {
        return frame(size);
    }

    /** Waits for all that such a frame shows. */
    default DrawList stillDraws(Frame frame) {
        return draws(frame);
    }

    void turn(double rightDegrees, double downDegrees);

    void advance(double elapsedSeconds, Keyboard keys);
}
