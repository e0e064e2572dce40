package dev.edgepair.gl.internal;

import dev.edgepair.render.Quads;
import java.nio.ByteBuffer;
import java.util.function.ObjIntConsumer;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;

/** One mesh in a vertex buffer, with its quads in their own order. */
final class GlMesh {
    static final int OBJECTS = 2;

    /** Vertices are written this many quads at a time, so that a huge mesh needs no second copy. */
    private static final int BATCH = 4096;

    private final int vertexArray = GL33C.glGenVertexArrays();
    private final int buffer = GL33C.glGenBuffers();
    private final Quads quads;
    private final Textures.Place[] places;
    private final boolean oneArray;
    private int planeBuffer;

    /** {@code places[i]} holds the texture of material i. */
    GlMesh(Quads quads, Textures.Place[] places) {
        this.quads = quads;
        this.places = places;
        boolean same = true;
        for (Textures.Place place : places) {
            same &= place.array() == places[0].array();
        }
        this.oneArray = same;
        GL33C.glBindVertexArray(vertexArray);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        Vertices.describe();
        upload(Vertices.BYTES, (out, quad) -> Vertices.put(out, quads, quad, places[quads.material(quad)].layer()));
    }

    private void upload(int vertexBytes, ObjIntConsumer<ByteBuffer> putQuad) {
        int quadBytes = 4 * vertexBytes;
        GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, (long) quads.count() * quadBytes, GL33C.GL_STATIC_DRAW);
        for (int first = 0; first < quads.count(); first += BATCH) {
            int end = Math.min(first + BATCH, quads.count());
            ByteBuffer bytes = MemoryUtil.memAlloc((end - first) * quadBytes);
            for (int quad = first; quad < end; quad++) {
                putQuad.accept(bytes, quad);
            }
            GL33C.glBufferSubData(GL33C.GL_ARRAY_BUFFER, (long) first * quadBytes, bytes.flip());
            MemoryUtil.memFree(bytes);
        }
    }

    /** Only the sun needs each quad's plane, so those are uploaded when it first shines on the mesh. */
    void bind(boolean sunlit) {
        GL33C.glBindVertexArray(vertexArray);
        if (sunlit && planeBuffer == 0) {
            planeBuffer = GL33C.glGenBuffers();
            GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, planeBuffer);
            QuadPlanes.describe();
            upload(QuadPlanes.BYTES, (out, quad) -> QuadPlanes.put(out, quads, quad));
        }
    }

    Quads quads() {
        return quads;
    }

    TextureArray arrayOf(int quad) {
        return places[oneArray ? 0 : quads.material(quad)].array();
    }

    /** Where the quads from {@code first} stop sharing its texture array, or {@code end} if that comes sooner. */
    int endOfRun(int first, int end) {
        int quad = oneArray ? end : first + 1;
        while (quad < end && arrayOf(quad) == arrayOf(first)) {
            quad++;
        }
        return quad;
    }

    void delete() {
        GL33C.glDeleteVertexArrays(vertexArray);
        GL33C.glDeleteBuffers(new int[] {buffer, planeBuffer});
    }
}
