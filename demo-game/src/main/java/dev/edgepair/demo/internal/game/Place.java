package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.render.Camera;

/** Somewhere that the player can be: the world, or a built-in scene. */
interface Place {
    Scene scene();

    /** The clock of the day and of animations. */
    double seconds();

    Camera camera();

    void turn(double rightDegrees, double downDegrees);

    void advance(double elapsedSeconds, Keyboard keys);
}
