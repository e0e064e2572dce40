package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.player.Head;
import dev.edgepair.demo.internal.game.player.Intent;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;

/** A look around a built-in scene. It has no blocks to stand on or to break, so the camera floats. */
final class Visit implements Whereabouts {
    private static final double BLOCKS_A_SECOND = 4;
    private static final double SPRINT_FACTOR = 4;
    private static final Vec3 UP = new Vec3(0, 1, 0);

    private final BuiltInScene which;
    private final Scene scene;
    private final double fov;
    private final Head head;
    private Vec3 eye;
    private double seconds;

    Visit(BuiltInScene which, Scene scene, Camera start, double seconds) {
        this.which = which;
        this.scene = scene;
        this.seconds = seconds;
        fov = start.fov();
        head = new Head(start.yaw(), start.pitch());
        eye = new Vec3(start.x(), start.y(), start.z());
    }

    BuiltInScene which() {
        return which;
    }

    @Override
    public Frame frame(Size size) {
        return scene.frame(camera(), size.width(), size.height(), seconds());
    }

    @Override
    public DrawList draws(Frame frame) {
        return scene.draws(frame);
    }

    void close() {
        scene.close();
    }

    @Override
    public double seconds() {
        return Head.tidy(seconds);
    }

    @Override
    public Camera camera() {
        return head.cameraAt(eye, fov);
    }

    @Override
    public void turn(double rightDegrees, double downDegrees) {
        head.turn(rightDegrees, downDegrees);
    }

    @Override
    public void advance(double elapsedSeconds, Keyboard keys) {
        seconds += elapsedSeconds;
        Intent intent = keys.takeIntent();
        double stride = elapsedSeconds * BLOCKS_A_SECOND * (intent.sprint() ? SPRINT_FACTOR : 1);
        Camera level = Camera.at(0, 0, 0, head.yaw(), 0);
        eye = eye.plus(level.forward(), stride * intent.forward())
                .plus(level.right(), stride * intent.right())
                .plus(UP, stride * intent.upward());
    }
}
