package dev.edgepair.internal.level;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Vec3;
import java.util.stream.DoubleStream;

/** Tells which sections lie wholly outside a frame, or wholly in what its planes cut away. */
final class Frustum {
    /** From a section's middle to its side, and a little more for models and paintings that overhang. */
    private static final double HALF_SECTION = 11;

    private static final double HALF_COLUMN = LoadedWorld.MAX_Y + 32;

    /** How far outside a frame the softest shadow is read. */
    private static final int SHADOW_PIXELS = 128;

    private final Camera camera;

    /** Each as a, b, c and d, with the inside where ax + by + cz + d is positive for a point relative to the eye. */
    private final double[] planes;

    Frustum(Frame frame) {
        this(frame.camera(), planesOf(frame, 1));
    }

    private Frustum(Camera camera, double[] planes) {
        this.camera = camera;
        this.planes = planes;
    }

    /** All that lies between a frame's frustum and the sun, and so can cast a shadow into it. */
    static Frustum shading(Frame frame, Vec3 towardSun) {
        double[] seen = planesOf(frame, SHADOW_PIXELS);
        DoubleStream.Builder swept = DoubleStream.builder();
        // A side that the sun's light leaves by stays. One that it enters by gives way to the edges that they share.
        for (int exit = 0; exit < seen.length; exit += 4) {
            double leaving = towardSun.dot(seen[exit], seen[exit + 1], seen[exit + 2]);
            for (int other = 0; other < seen.length && leaving >= 0; other += 4) {
                double entering = -towardSun.dot(seen[other], seen[other + 1], seen[other + 2]);
                for (int i = 0; i < 4 && (other == exit || entering > 0); i++) {
                    swept.add(other == exit ? seen[exit + i] : entering * seen[exit + i] + leaving * seen[other + i]);
                }
            }
        }
        return new Frustum(frame.camera(), swept.build().toArray());
    }

    /** @param margin in pixels, on each side */
    private static double[] planesOf(Frame frame, int margin) {
        Camera camera = frame.camera();
        double[] planes = new double[4 * (4 + frame.planes().size())];
        setSide(planes, 0, frame, camera.right(), 1, frame.centerX() + margin);
        setSide(planes, 4, frame, camera.right(), -1, frame.width() - frame.centerX() + margin);
        setSide(planes, 8, frame, camera.up(), -1, frame.centerY() + margin);
        setSide(planes, 12, frame, camera.up(), 1, frame.height() - frame.centerY() + margin);
        int at = 16;
        for (Plane cut : frame.planes()) {
            planes[at++] = cut.a();
            planes[at++] = cut.b();
            planes[at++] = cut.c();
            planes[at++] = cut.at(camera.x(), camera.y(), camera.z());
        }
        return planes;
    }

    private static void setSide(double[] planes, int at, Frame frame, Vec3 axis, int sign, double pixels) {
        Camera camera = frame.camera();
        double reach = pixels / frame.scale();
        Vec3 normal = new Vec3(0, 0, 0).plus(axis, sign).plus(camera.forward(), camera.isOrthographic() ? 0 : reach);
        planes[at] = normal.x();
        planes[at + 1] = normal.y();
        planes[at + 2] = normal.z();
        planes[at + 3] = camera.isOrthographic() ? reach : 0;
    }

    /** Whether it touches a column at any height. */
    boolean touchesColumn(int x, int z) {
        double east = 16.0 * x + 8 - camera.x();
        double south = 16.0 * z + 8 - camera.z();
        double low = -HALF_COLUMN - camera.y();
        double high = HALF_COLUMN - camera.y();
        // Each plane leaves a range of heights, and they must have one in common.
        for (int i = 0; i < planes.length; i += 4) {
            double rise = planes[i + 1];
            double level = planes[i] * east + planes[i + 2] * south + planes[i + 3] + HALF_SECTION * span(i);
            if (rise > 0) {
                low = Math.max(low, -level / rise);
            } else if (rise < 0) {
                high = Math.min(high, -level / rise);
            } else if (level < 0) {
                return false;
            }
        }
        return low <= high;
    }

    private double span(int at) {
        return Math.abs(planes[at]) + Math.abs(planes[at + 1]) + Math.abs(planes[at + 2]);
    }

    boolean touchesSection(int sectionX, int sectionY, int sectionZ) {
        double x = 16.0 * sectionX + 8 - camera.x();
        double y = 16.0 * sectionY + 8 - camera.y();
        double z = 16.0 * sectionZ + 8 - camera.z();
        for (int i = 0; i < planes.length; i += 4) {
            if (planes[i] * x + planes[i + 1] * y + planes[i + 2] * z + planes[i + 3] + HALF_SECTION * span(i) < 0) {
                return false;
            }
        }
        return true;
    }
}
