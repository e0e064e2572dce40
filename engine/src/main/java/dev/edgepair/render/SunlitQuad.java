package dev.edgepair.render;

import org.joml.Matrix3dc;

/** What {@link Sunlight} needs to know of one quad. It is reused for one after another. */
final class SunlitQuad {
    enum Kind {
        /** A backdrop, or so deep indoors that its own light rules. */
        UNTOUCHED,
        /** Daylight rules all over it, even in the shade. */
        DAYLIT,
        /** Its own light fills in the shade somewhere. */
        MIXED
    }

    // Where the corners' values start in ownLight.
    static final int FILLS = 8;
    static final int REACHES = 12;

    private static final float[] UNUSED = {};

    /** Which quad this is. */
    long key = -1;

    /** Tells it from every other quad that its {@link Sunlight} has met, in any frame. */
    long serial;

    Kind kind = Kind.UNTOUCHED;

    /** The share of the sunlight that it catches, for the way that it faces. */
    float catches;

    // Its plane, in the shadow map's axes from the camera, raised past its highest corner.
    float perU;
    float perV;
    float perHeight;
    float offset;

    /**
     * If mixed: how far a point is toward corner 1 and toward corner 3, as functions of across, down, depth and 1; how
     * far each corner's shade is filled in; and how much of the sunlight reaches each.
     */
    float[] ownLight = UNUSED;

    /** {@code p} is room for x, y and z of each corner, from the camera. */
    void describe(Draw draw, int quad, SunView view, double[] p) {
        kind = draw.isBackdrop() ? Kind.UNTOUCHED : findKind(draw, quad, view);
        catches = 0;
        if (kind != Kind.UNTOUCHED) {
            findCorners(draw, quad, p);
            findPlane(draw, quad, view, p);
        }
        if (kind == Kind.MIXED) {
            findOwnLight(draw, quad, view, p);
        }
    }

    private static Kind findKind(Draw draw, int quad, SunView view) {
        boolean daylit = true;
        boolean untouched = true;
        for (int corner = 0; corner < 4; corner++) {
            float ratio = ownOverDay(draw, quad, corner, view);
            daylit &= ratio <= Sunlight.FILL_START;
            untouched &= ratio >= 2;
        }
        return untouched ? Kind.UNTOUCHED : daylit ? Kind.DAYLIT : Kind.MIXED;
    }

    private static float ownOverDay(Draw draw, int quad, int corner, SunView view) {
        int light = draw.lit(draw.mesh.quads.light(quad, corner));
        float most = 0;
        for (int channel = 0; channel < 3; channel++) {
            float own = (light >> 16 - 8 * channel & 0xFF) * view.perDaylight[channel];
            most = own > most ? own : most;
        }
        return most / ((light >>> 24) + 1e-3f);
    }

    private static void findCorners(Draw draw, int quad, double[] p) {
        Quads quads = draw.mesh.quads;
        Matrix3dc m = draw.entry.pose().linear();
        for (int corner = 0; corner < 4; corner++) {
            double x = quads.x(quad, corner);
            double y = quads.y(quad, corner);
            double z = quads.z(quad, corner);
            p[3 * corner] = draw.origin.x() + (m == null ? x : m.m00() * x + m.m10() * y + m.m20() * z);
            p[3 * corner + 1] = draw.origin.y() + (m == null ? y : m.m01() * x + m.m11() * y + m.m21() * z);
            p[3 * corner + 2] = draw.origin.z() + (m == null ? z : m.m02() * x + m.m12() * y + m.m22() * z);
        }
    }

    private void findPlane(Draw draw, int quad, SunView view, double[] p) {
        double x = (p[7] - p[1]) * (p[11] - p[5]) - (p[8] - p[2]) * (p[10] - p[4]);
        double y = (p[8] - p[2]) * (p[9] - p[3]) - (p[6] - p[0]) * (p[11] - p[5]);
        double z = (p[6] - p[0]) * (p[10] - p[4]) - (p[7] - p[1]) * (p[9] - p[3]);
        double length = Math.sqrt(x * x + y * y + z * z);
        double toward = view.toward.dot(x, y, z);
        Quads quads = draw.mesh.quads;
        boolean twoSided = quads.materials().get(quads.material(quad)).twoSided();
        boolean flipped = twoSided ? toward < 0 : draw.entry.pose().mirrors();
        double scale = length == 0 ? 0 : (flipped ? -1 : 1) / length;
        perU = (float) (scale * view.map.u().dot(x, y, z));
        perV = (float) (scale * view.map.v().dot(x, y, z));
        perHeight = (float) (scale * toward);
        // Both diagonals lie along the plane, so one corner of each says how high a twisted quad rises.
        offset = (float) Math.max(scale * (x * p[0] + y * p[1] + z * p[2]), scale * (x * p[3] + y * p[4] + z * p[5]));
        float cosine = Math.max(perHeight, twoSided ? Sunlight.THIN : 0);
        catches = cosine * (2 - cosine);
    }

    /** Takes the quad for the parallelogram of its mean sides. */
    private void findOwnLight(Draw draw, int quad, SunView view, double[] p) {
        ownLight = ownLight == UNUSED ? new float[REACHES + 4] : ownLight;
        for (int corner = 0; corner < 4; corner++) {
            float ratio = ownOverDay(draw, quad, corner, view);
            ownLight[FILLS + corner] = Sunlight.share((ratio - Sunlight.FILL_START) / (1 - Sunlight.FILL_START));
            ownLight[REACHES + corner] = Sunlight.share(2 - ratio);
        }
        Vec3 middle = sum(p, 0.25, 0.25, 0.25, 0.25);
        Vec3 first = sum(p, -0.5, 0.5, 0.5, -0.5);
        Vec3 second = sum(p, -0.5, -0.5, 0.5, 0.5);
        Vec3 normal = first.cross(second);
        double squared = normal.dot(normal);
        for (int side = 0; side < 2; side++) {
            Vec3 dual = side == 0 ? second.cross(normal) : normal.cross(first);
            double scale = squared == 0 ? 0 : 1 / squared;
            ownLight[4 * side] = (float) (scale * dual.dot(view.across));
            ownLight[4 * side + 1] = (float) (scale * dual.dot(view.down));
            ownLight[4 * side + 2] = (float) (scale * dual.dot(view.ahead));
            ownLight[4 * side + 3] = (float) (0.5 - scale * dual.dot(middle));
        }
    }

    private static Vec3 sum(double[] p, double a, double b, double c, double d) {
        return new Vec3(
                a * p[0] + b * p[3] + c * p[6] + d * p[9],
                a * p[1] + b * p[4] + c * p[7] + d * p[10],
                a * p[2] + b * p[5] + c * p[8] + d * p[11]);
    }
}
