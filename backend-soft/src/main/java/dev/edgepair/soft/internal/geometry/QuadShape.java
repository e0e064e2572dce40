package dev.edgepair.soft.internal.geometry;

import dev.edgepair.render.Layer;
import dev.edgepair.render.Quads;

/**
 * Tells flat quads from butterflies. A quad is flat if planes in screen space describe all of it: it is planar and
 * convex, its texture lies on it undistorted, and its light is even or can be told from its texture coordinates.
 */
final class QuadShape {
    /** Shapes 0 to 3 are flat, and name a corner whose two edges span the quad's plane. */
    static final int BUTTERFLY = 4;

    static final int BITS = 3;

    private static final double TOLERANCE = 1e-4;

    /** Light is told from u and v, which a narrower rectangle would leave too few digits for. */
    private static final float LEAST_UV_SIDE = 1f / 64;

    private QuadShape() {}

    static int of(Quads quads, int quad) {
        int base = isParallelogram(quads, quad) ? 0 : baseOfPlanar(quads, quad);
        return base != BUTTERFLY && lightFollowsTexture(quads, quad) ? base : BUTTERFLY;
    }

    /** The quick answer for nearly every block face. */
    private static boolean isParallelogram(Quads quads, int quad) {
        return quads.x(quad, 0) + quads.x(quad, 2) == quads.x(quad, 1) + quads.x(quad, 3)
                && quads.y(quad, 0) + quads.y(quad, 2) == quads.y(quad, 1) + quads.y(quad, 3)
                && quads.z(quad, 0) + quads.z(quad, 2) == quads.z(quad, 1) + quads.z(quad, 3)
                && quads.u(quad, 0) - quads.u(quad, 1) == quads.u(quad, 3) - quads.u(quad, 2)
                && quads.v(quad, 0) - quads.v(quad, 1) == quads.v(quad, 3) - quads.v(quad, 2);
    }

    private static int baseOfPlanar(Quads quads, int quad) {
        int base = 0;
        double most = 0;
        for (int corner = 0; corner < 4; corner++) {
            double area = squaredArea(offset(quads, quad, corner, 1), offset(quads, quad, corner, 3));
            if (area > most) {
                most = area;
                base = corner;
            }
        }
        double[] first = offset(quads, quad, base, 1);
        double[] diagonal = offset(quads, quad, base, 2);
        double[] last = offset(quads, quad, base, 3);
        double s = (dot(diagonal, first) * dot(last, last) - dot(diagonal, last) * dot(first, last)) / most;
        double t = (dot(diagonal, last) * dot(first, first) - dot(diagonal, first) * dot(first, last)) / most;
        boolean flat = s > -TOLERANCE && t > -TOLERANCE && s + t > 1 - TOLERANCE;
        double size = Math.sqrt(dot(first, first) + dot(last, last));
        for (int element = 0; element < diagonal.length; element++) {
            double allowed = TOLERANCE * (element < 3 ? size : Math.abs(first[element]) + Math.abs(last[element]));
            flat &= Math.abs(s * first[element] + t * last[element] - diagonal[element]) <= allowed;
        }
        return flat ? base : BUTTERFLY;
    }

    /** The change in x, y, z, u and v from a corner to the one {@code ahead} of it. */
    private static double[] offset(Quads quads, int quad, int corner, int ahead) {
        int other = (corner + ahead) & 3;
        return new double[] {
            quads.x(quad, other) - quads.x(quad, corner),
            quads.y(quad, other) - quads.y(quad, corner),
            quads.z(quad, other) - quads.z(quad, corner),
            quads.u(quad, other) - quads.u(quad, corner),
            quads.v(quad, other) - quads.v(quad, corner)
        };
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double squaredArea(double[] a, double[] b) {
        return dot(a, a) * dot(b, b) - dot(a, b) * dot(a, b);
    }

    private static boolean lightFollowsTexture(Quads quads, int quad) {
        int light = quads.light(quad, 0);
        if (light == quads.light(quad, 1) && light == quads.light(quad, 2) && light == quads.light(quad, 3)) {
            return true;
        }
        return quads.materials().get(quads.material(quad)).layer() != Layer.HATCHED
                && Math.abs(quads.u(quad, 2) - quads.u(quad, 0)) >= LEAST_UV_SIDE
                && Math.abs(quads.v(quad, 2) - quads.v(quad, 0)) >= LEAST_UV_SIDE
                && (isUvRectangle(quads, quad, 1, 3) || isUvRectangle(quads, quad, 3, 1));
    }

    private static boolean isUvRectangle(Quads quads, int quad, int alongU, int alongV) {
        return quads.v(quad, alongU) == quads.v(quad, 0)
                && quads.u(quad, alongU) == quads.u(quad, 2)
                && quads.u(quad, alongV) == quads.u(quad, 0)
                && quads.v(quad, alongV) == quads.v(quad, 2);
    }
}
