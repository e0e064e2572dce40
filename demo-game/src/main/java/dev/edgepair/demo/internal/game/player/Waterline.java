package dev.edgepair.demo.internal.game.player;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.World;

/** Keeps the eye clear of a lake's surface, which the camera's near plane would cut open as if it were drained. */
final class Waterline {
    /** How far up its cell still water stands. */
    private static final double SURFACE = 8.0 / 9;

    private static final double SLACK = 0.005;

    private Waterline() {}

    /** The same view from a little higher or lower. The shift fades out at twice the room that is needed. */
    static Vec3 clear(World world, Camera eye) {
        int x = (int) Math.floor(eye.x());
        int y = (int) Math.round(eye.y() - SURFACE);
        int z = (int) Math.floor(eye.z());
        double needed = Math.min(0.25, eye.near() / Math.cos(Math.toRadians(eye.fov()) / 2) + SLACK);
        double above = eye.y() - y - SURFACE;
        boolean atSurface = Math.abs(above) < 2 * needed
                && world.isLoaded(x, z)
                && world.shape(x, y, z).holdsWater()
                && !world.shape(x, y + 1, z).holdsWater();
        return new Vec3(eye.x(), eye.y() + (atSurface ? Math.copySign(needed, above) - above / 2 : 0), eye.z());
    }
}
