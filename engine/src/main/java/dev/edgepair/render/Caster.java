package dev.edgepair.render;

import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** One placed mesh, as the light sees it. */
final class Caster {
    static final int BOUNDS_FLOATS = 4;

    final Quads quads;

    /** The quads before this one cast shadows: all but the translucent. */
    final int count;

    final Measure u;
    final Measure v;
    final Measure height;
    final boolean mirrored;

    private volatile float @Nullable [] bounds;

    /** One of the {@link ShadowAxes}, as a function of the mesh's own coordinates, and its range over the mesh. */
    static final class Measure {
        final double origin;
        final double least;
        final double most;
        private final float perX;
        private final float perY;
        private final float perZ;

        Measure(ShadowAxes axes, Vec3 axis, DrawList.Entry entry) {
            Matrix3dc m = entry.pose().linear();
            origin = axes.along(axis, entry.x(), entry.y(), entry.z());
            perX = (float) (m == null ? axis.x() : axis.dot(m.m00(), m.m01(), m.m02()));
            perY = (float) (m == null ? axis.y() : axis.dot(m.m10(), m.m11(), m.m12()));
            perZ = (float) (m == null ? axis.z() : axis.dot(m.m20(), m.m21(), m.m22()));
            Extent extent = entry.mesh().quads.extent();
            least = origin - extent.greatest(-perX, -perY, -perZ);
            most = origin + extent.greatest(perX, perY, perZ);
        }

        /** From the mesh's origin. */
        double of(Quads quads, int quad, int corner) {
            return (double) perX * quads.x(quad, corner)
                    + (double) perY * quads.y(quad, corner)
                    + (double) perZ * quads.z(quad, corner);
        }
    }

    /** {@code shown} is the entry's mesh with any replaced textures. */
    Caster(ShadowAxes axes, DrawList.Entry entry, Quads shown) {
        quads = shown;
        count = castingQuads(shown);
        u = new Measure(axes, axes.u(), entry);
        v = new Measure(axes, axes.v(), entry);
        height = new Measure(axes, axes.height(), entry);
        mirrored = entry.pose().mirrors();
    }

    static int castingQuads(Quads quads) {
        return quads.start(Layer.TRANSLUCENT, Facing.WEST);
    }

    /**
     * Each quad's least and greatest u and then v, from the mesh's origin. Many pages ask, so it is kept; two threads
     * that ask at once find the same.
     */
    float[] bounds() {
        float[] found = bounds;
        if (found == null) {
            found = new float[BOUNDS_FLOATS * count];
            for (int quad = 0; quad < count; quad++) {
                measure(u, quad, found, BOUNDS_FLOATS * quad);
                measure(v, quad, found, BOUNDS_FLOATS * quad + 2);
            }
            bounds = found;
        }
        return found;
    }

    private void measure(Measure axis, int quad, float[] into, int at) {
        // Math.min minds NaN, which no corner is, and costs the quick compiler a call.
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            double value = axis.of(quads, quad, corner);
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        into[at] = (float) least;
        into[at + 1] = (float) most;
    }
}
