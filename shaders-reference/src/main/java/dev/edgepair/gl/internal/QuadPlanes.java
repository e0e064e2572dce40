package dev.edgepair.gl.internal;

import dev.edgepair.render.Quads;
import java.nio.ByteBuffer;
import org.joml.Vector3f;
import org.lwjgl.opengl.GL33C;

/** The vertex attributes that only the sun needs: the same plane at each of a quad's four corners. */
final class QuadPlanes {
    static final int BYTES = 24;

    private QuadPlanes() {}

    /** Describes the bound array buffer to the bound vertex array. */
    static void describe() {
        GL33C.glEnableVertexAttribArray(6);
        GL33C.glVertexAttribPointer(6, 4, GL33C.GL_FLOAT, false, BYTES, 0);
        GL33C.glEnableVertexAttribArray(7);
        GL33C.glVertexAttribPointer(7, 2, GL33C.GL_FLOAT, false, BYTES, 16);
    }

    static void put(ByteBuffer out, Quads quads, int quad) {
        Vector3f first = corner(quads, quad, 0);
        Vector3f second = corner(quads, quad, 1);
        Vector3f normal =
                corner(quads, quad, 2).sub(first).cross(corner(quads, quad, 3).sub(second));
        if (normal.lengthSquared() > 0) {
            normal.normalize();
        }
        float distance = (normal.dot(first) + normal.dot(second)) / 2;
        float twist = Math.abs(normal.dot(first) - distance);
        float twoSided = quads.materials().get(quads.material(quad)).twoSided() ? 1 : 0;
        for (int i = 0; i < 4; i++) {
            out.putFloat(normal.x).putFloat(normal.y).putFloat(normal.z).putFloat(distance);
            out.putFloat(twist).putFloat(twoSided);
        }
    }

    private static Vector3f corner(Quads quads, int quad, int corner) {
        return new Vector3f(quads.x(quad, corner), quads.y(quad, corner), quads.z(quad, corner));
    }
}
