package dev.edgepair.render;

import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * How one draw of a mesh differs from the mesh as it was built, apart from where its origin stands.
 *
 * @param linear turns and scales about the origin; null for the identity, so that a plain frame never loads JOML
 */
record Pose(@Nullable Matrix3dc linear, int light, int tint) {
    static final Pose PLAIN = new Pose(null, QuadsBuilder.SKY_LIT, DrawList.UNTINTED);

    /** An inverted or much multiplied matrix has a last row that is 0, 0, 0, 1 only nearly. */
    private static final double AFFINE_SLACK = 1e-6;

    static Pose of(Matrix4dc transform, int light, int tint) {
        if (!Objects.requireNonNull(transform, "transform").isFinite()) {
            throw new IllegalArgumentException("a mesh's transform must be finite");
        }
        double projective = Math.abs(transform.m03()) + Math.abs(transform.m13()) + Math.abs(transform.m23());
        if (projective + Math.abs(transform.m33() - 1) > AFFINE_SLACK) {
            throw new IllegalArgumentException("a mesh's transform must be affine: its last row is not 0, 0, 0, 1");
        }
        Matrix3d linear = transform.get3x3(new Matrix3d());
        return new Pose(linear.equals(new Matrix3d(), 0) ? null : linear, light, tint);
    }

    boolean isPlain() {
        return linear == null && light == QuadsBuilder.SKY_LIT && tint == DrawList.UNTINTED;
    }

    /** False for a mirror image, and for a mesh that is squashed flat. */
    boolean keepsHandedness() {
        return linear == null || linear.determinant() > 0;
    }

    boolean mirrors() {
        return linear != null && linear.determinant() < 0;
    }

    Pose turned(Matrix3dc turn) {
        return new Pose(linear == null ? turn : turn.mul(linear, new Matrix3d()), light, tint);
    }

    /** Sets {@code result} to a corner's place, relative to the mesh's origin. */
    Vector3d corner(Quads quads, int quad, int corner, Vector3d result) {
        result.set(quads.x(quad, corner), quads.y(quad, corner), quads.z(quad, corner));
        return linear == null ? result : result.mul(linear);
    }

    int lit(int cornerLight) {
        if (light == QuadsBuilder.SKY_LIT) {
            return cornerLight;
        }
        int sky = cornerLight >>> 24;
        int result = times(sky, light >>> 24) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= Math.max(cornerLight >> shift & 0xFF, times(sky, light >> shift & 0xFF)) << shift;
        }
        return result;
    }

    int tinted(int materialTint) {
        if (tint == DrawList.UNTINTED) {
            return materialTint;
        }
        int result = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            result |= times(materialTint >> shift & 0xFF, tint >> shift & 0xFF) << shift;
        }
        return result;
    }

    private static int times(int a, int b) {
        return (a * b + 0x7F) / 0xFF;
    }
}
