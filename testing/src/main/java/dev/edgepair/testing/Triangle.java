package dev.edgepair.testing;

import dev.edgepair.render.Frame;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Sunlight;
import dev.edgepair.render.Vec3;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Half a quad, relative to the camera, for the {@link RayCaster}. */
final class Triangle {
    /** Where a ray meets a triangle: how far along the ray, and the weights of the second and third corners. */
    record Hit(Triangle triangle, double distance, double second, double third) {
        /** Element 0 and 1 are u and v; 2 to 4 the light's blue, green and red; 5 how far its shade is filled in; 6 how much sun reaches it. */
        double value(int element) {
            double[][] values = triangle.values;
            return (1 - second - third) * values[0][element] + second * values[1][element] + third * values[2][element];
        }
    }

    final Material material;
    final boolean backdrop;
    final int part;
    final int quad;

    /** The draw's, which multiplies the material's. */
    final int tint;

    private final Vector3dc toCamera;
    private final int mirror;
    private final Vector3d first;
    private final Vector3d toSecond;
    private final Vector3d toThird;
    private final Vector3d normal;
    private final double[][] values = new double[3][];

    /** The corners are the quad's first, its {@code second}, and the one after that. */
    Triangle(Frame frame, Trial.Part part, int index, int quad, int second) {
        this.part = index;
        this.quad = quad;
        Quads quads = part.quads();
        Vector3d[] points = new Vector3d[3];
        for (int i = 0; i < 3; i++) {
            int corner = i == 0 ? 0 : second + i - 1;
            points[i] = part.transform()
                    .getTranslation(new Vector3d())
                    .sub(frame.camera().x(), frame.camera().y(), frame.camera().z())
                    .add(part.transform()
                            .transformDirection(
                                    new Vector3d(quads.x(quad, corner), quads.y(quad, corner), quads.z(quad, corner))));
            values[i] = new double[] {quads.u(quad, corner), quads.v(quad, corner), 0, 0, 0, 0, 0};
            int light = quads.light(quad, corner);
            double ratio = 0;
            for (int channel = 0; channel < 3; channel++) {
                double share = RayCaster.channel(light, 3);
                double own =
                        Math.max(RayCaster.channel(light, channel), share * RayCaster.channel(part.light(), channel));
                double day = share * RayCaster.channel(part.light(), 3) * RayCaster.channel(frame.daylight(), channel);
                values[i][2 + channel] = Math.max(own, day);
                ratio = Math.max(ratio, own == 0 ? 0 : own / day);
            }
            values[i][5] = RayCaster.clamp((ratio - Sunlight.FILL_START) / (1 - Sunlight.FILL_START));
            values[i][6] = RayCaster.clamp(2 - ratio);
        }
        material = quads.materials().get(quads.material(quad));
        backdrop = part.backdrop();
        first = points[0];
        toSecond = points[1].sub(first);
        toThird = points[2].sub(first);
        // A mirror image shows its front where the mesh did.
        mirror = part.transform().determinant3x3() < 0 ? -1 : 1;
        normal = toSecond.cross(toThird, new Vector3d());
        tint = part.tint();
        Vec3 forward = frame.camera().forward();
        toCamera = (frame.camera().isOrthographic()
                        ? new Vector3d(forward.x(), forward.y(), forward.z())
                        : new Vector3d(first))
                .negate();
    }

    Vector3d normalTowardCamera() {
        return normal.normalize(Math.signum(normal.dot(toCamera)), new Vector3d());
    }

    /** The cosine between a unit direction and the front, or whichever side it falls on if there are two. */
    double cosine(Vector3dc direction) {
        double cosine = mirror * normal.dot(direction) / normal.length();
        return material.twoSided() ? Math.abs(cosine) : cosine;
    }

    @Nullable
    Hit hit(Vector3dc from, Vector3dc direction) {
        return hit(from, direction, material.twoSided());
    }

    @Nullable
    Hit hit(Vector3dc from, Vector3dc direction, boolean fromBehindToo) {
        double facing = -normal.dot(direction);
        if (facing == 0 || (mirror * facing < 0 && !fromBehindToo)) {
            return null;
        }
        Vector3d offset = new Vector3d(from).sub(first);
        double distance = offset.dot(normal) / facing;
        offset.cross(direction);
        double second = offset.dot(toThird) / facing;
        double third = -offset.dot(toSecond) / facing;
        return second >= 0 && third >= 0 && second + third <= 1 ? new Hit(this, distance, second, third) : null;
    }
}
