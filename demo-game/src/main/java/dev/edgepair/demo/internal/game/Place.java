package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;

/** Somewhere that the player can be: the world, or a built-in scene. */
interface Place {
    Scene scene();

    /** The clock of the day and of animations. */
    double seconds();

    Camera camera();

    default Frame frame(Size size) {
        return scene().frame(camera(), size.width(), size.height(), seconds());
    }

    void turn(double rightDegrees, double downDegrees);

    void advance(double elapsedSeconds, Keyboard keys);
}
