package dev.edgepair.gl.internal;

import dev.edgepair.render.Facing;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Quads;
import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL33C;

/** The vertex format that {@code quad.vert} reads: four vertices a quad, split along the diagonal from the first. */
final class Vertices {
    static final int BYTES = 36;

    /** A layer's number is kept seven bits in each of two signed bytes. */
    static final int MAX_LAYERS = 1 << 14;

    private Vertices() {}

    /** Describes the bound array buffer to the bound vertex array. */
    static void describe() {
        attribute(0, 3, GL33C.GL_FLOAT, false, 0);
        attribute(1, 2, GL33C.GL_FLOAT, false, 12);
        attribute(2, 4, GL33C.GL_UNSIGNED_BYTE, true, 20);
        attribute(3, 4, GL33C.GL_UNSIGNED_BYTE, true, 24);
        attribute(4, 4, GL33C.GL_BYTE, false, 28);
        attribute(5, 4, GL33C.GL_BYTE, false, 32);
    }

    private static void attribute(int location, int size, int type, boolean normalized, int offset) {
        GL33C.glEnableVertexAttribArray(location);
        GL33C.glVertexAttribPointer(location, size, type, normalized, BYTES, offset);
    }

    static void put(ByteBuffer out, Quads quads, int quad, int layer) {
        int tint = quads.materials().get(quads.material(quad)).tint();
        // Whole repeats change nothing, and would cost the interpolated coordinates their precision.
        float repeatsU = (float) Math.floor(quads.u(quad, 0));
        float repeatsV = (float) Math.floor(quads.v(quad, 0));
        int first = firstCorner(quads, quad);
        for (int i = 0; i < 4; i++) {
            int corner = (first + i) & 3;
            out.putFloat(quads.x(quad, corner)).putFloat(quads.y(quad, corner)).putFloat(quads.z(quad, corner));
            out.putFloat(quads.u(quad, corner) - repeatsU).putFloat(quads.v(quad, corner) - repeatsV);
            out.putInt(quads.light(quad, corner)).putInt(tint);
            putEdge(out, quads, quad, corner, 1);
            out.put((byte) (layer & 0x7F));
            putEdge(out, quads, quad, corner, 3);
            out.put((byte) (layer >> 7));
        }
    }

    /** Splits a block's face along its more evenly lit diagonal, so that corner shadows look alike all round. */
    private static int firstCorner(Quads quads, int quad) {
        if (quad >= quads.start(Layer.SOLID, Facing.OBLIQUE)) {
            return 0;
        }
        int across02 = Math.abs(brightness(quads.light(quad, 0)) - brightness(quads.light(quad, 2)));
        int across13 = Math.abs(brightness(quads.light(quad, 1)) - brightness(quads.light(quad, 3)));
        return across02 <= across13 ? 0 : 1;
    }

    private static int brightness(int light) {
        return Math.max(light >>> 24, light >> 8 & 0xFF);
    }

    /** The direction to the next corner that is another point, going round by {@code step}. */
    private static void putEdge(ByteBuffer out, Quads quads, int quad, int corner, int step) {
        for (int other = (corner + step) & 3; other != corner; other = (other + step) & 3) {
            float x = quads.x(quad, other) - quads.x(quad, corner);
            float y = quads.y(quad, other) - quads.y(quad, corner);
            float z = quads.z(quad, other) - quads.z(quad, corner);
            float longest = Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
            if (longest > 0) {
                out.put(signedByte(x / longest)).put(signedByte(y / longest)).put(signedByte(z / longest));
                return;
            }
        }
        out.put(new byte[3]);
    }

    private static byte signedByte(float share) {
        return (byte) Math.round(share * Byte.MAX_VALUE);
    }
}
