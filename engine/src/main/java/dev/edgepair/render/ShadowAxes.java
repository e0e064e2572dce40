package dev.edgepair.render;

import java.util.List;

/**
 * Where a point of the world falls in a map of shadows: at u and v, with a height that grows toward the light. All three
 * are measured from the anchor, which keeps them small far from the origin.
 */
record ShadowAxes(Vec3 u, Vec3 v, Vec3 height, Vec3 anchor) {
    private static final int ANCHOR_STEP = 4096;

    /** Square to the sun, and fixed in the world, so that neither a crop nor a camera's move makes an edge crawl. */
    static ShadowAxes of(Sun sun, Camera camera) {
        var anchor = new Vec3(snapped(camera.x()), snapped(camera.y()), snapped(camera.z()));
        return new ShadowAxes(sun.view().right(), sun.view().up(), sun.toward(), anchor);
    }

    private static double snapped(double coordinate) {
        return Math.rint(coordinate / ANCHOR_STEP) * ANCHOR_STEP + 0.0;
    }

    /** How far a point of the world lies along one of the axes. */
    double along(Vec3 axis, double x, double y, double z) {
        return axis.dot(x - anchor.x(), y - anchor.y(), z - anchor.z());
    }

    /** The same planes, of u, v and height. */
    List<Plane> planes(List<Plane> inWorld) {
        Vec3 perU = v.cross(height);
        Vec3 perV = height.cross(u);
        Vec3 perHeight = u.cross(v);
        double volume = perU.dot(u);
        return inWorld.stream()
                .map(plane -> {
                    var normal = new Vec3(plane.a(), plane.b(), plane.c());
                    double length = Math.sqrt(normal.dot(normal));
                    return new Plane(
                            normal.dot(perU) / (volume * length),
                            normal.dot(perV) / (volume * length),
                            normal.dot(perHeight) / (volume * length),
                            plane.at(anchor.x(), anchor.y(), anchor.z()) / length);
                })
                .toList();
    }
}
