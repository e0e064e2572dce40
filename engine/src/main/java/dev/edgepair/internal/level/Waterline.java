package dev.edgepair.internal.level;

import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.render.Camera;

/** Keeps a camera's near plane clear of a lake's surface, which it would cut open as if the lake were drained. */
public final class Waterline {
    /** How far up its cell a still fluid stands. */
    private static final double SURFACE = 8.0 / 9;

    /** An eye nearer to the surface than this is moved, since the near plane cannot come much closer. */
    private static final double LEAST_GAP = 0.004;

    /** The share of the gap that the near plane may take up. */
    private static final double ROOM = 0.9;

    private Waterline() {}

    /** The camera itself, unless it is about to cut a loaded surface: then one whose near plane is nearer. */
    public static Camera clear(LoadedWorld world, Camera eye) {
        int y = (int) Math.round(eye.y() - SURFACE);
        double above = eye.y() - y - SURFACE;
        // The near plane's upper and lower edges are this far from the eye, whatever the pitch and the picture's width.
        double reach = eye.near() / StrictMath.cos(StrictMath.toRadians(eye.fov()) / 2);
        if (eye.isOrthographic() || reach <= ROOM * Math.abs(above) || !isSurface(world, eye, y)) {
            return eye;
        }
        double gap = Math.max(LEAST_GAP, Math.abs(above));
        double height = gap > LEAST_GAP ? eye.y() : y + SURFACE + Math.copySign(gap, above);
        double near = eye.near() * Math.min(1, ROOM * gap / reach);
        return new Camera(eye.x(), height, eye.z(), eye.yaw(), eye.pitch(), eye.fov(), 0, near, eye.roll());
    }

    private static boolean isSurface(LoadedWorld world, Camera eye, int y) {
        int x = (int) Math.floor(eye.x());
        int z = (int) Math.floor(eye.z());
        Fluid fluid = world.looks().of(world.peek(x, y, z)).fluid();
        return fluid != Fluid.NONE
                && fluid != world.looks().of(world.peek(x, y + 1, z)).fluid();
    }
}
