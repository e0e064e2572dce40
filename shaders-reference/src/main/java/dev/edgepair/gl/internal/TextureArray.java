package dev.edgepair.gl.internal;

import dev.edgepair.render.Texture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** One array texture, whose layers are textures of one size. An animated layer holds its present frame. */
final class TextureArray {
    private static final int TARGET = GL33C.GL_TEXTURE_2D_ARRAY;

    /** 256 MB at level 0, which keeps an array of large textures inside what drivers will allocate at once. */
    private static final int MAX_TEXELS = 1 << 26;

    private final int name = GL33C.glGenTextures();
    private final int size;
    private final int maxLayers;
    private @Nullable Texture[] layers = new Texture[0];
    private int[] shownFrames = new int[0];
    private int used;

    TextureArray(int size) {
        this.size = size;
        int driverLimit = Math.min(GL33C.glGetInteger(GL33C.GL_MAX_ARRAY_TEXTURE_LAYERS), Vertices.MAX_LAYERS);
        this.maxLayers = Math.min(driverLimit, MAX_TEXELS / (size * size));
        bind();
        GL33C.glTexParameteri(TARGET, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_NEAREST_MIPMAP_LINEAR);
        GL33C.glTexParameteri(TARGET, GL33C.GL_TEXTURE_MAG_FILTER, GL33C.GL_NEAREST);
        GL33C.glTexParameteri(TARGET, GL33C.GL_TEXTURE_WRAP_S, GL33C.GL_REPEAT);
        GL33C.glTexParameteri(TARGET, GL33C.GL_TEXTURE_WRAP_T, GL33C.GL_REPEAT);
    }

    void bind() {
        GL33C.glBindTexture(TARGET, name);
    }

    boolean hasRoomFor(Texture texture) {
        return texture.size() == size && used < maxLayers;
    }

    /** Returns the texture's layer. */
    int add(Texture texture) {
        if (used == layers.length) {
            grow();
        }
        int layer = Arrays.asList(layers).indexOf(null);
        layers[layer] = texture;
        used++;
        show(layer, texture, 0);
        return layer;
    }

    /** OpenGL 3.3 cannot resize a texture, so this allocates it anew and fills it again. */
    private void grow() {
        int count = Math.min(Math.max(1, 2 * layers.length), maxLayers);
        layers = Arrays.copyOf(layers, count);
        shownFrames = new int[count];
        bind();
        for (int level = 0, side = size; side > 0; level++, side /= 2) {
            GL33C.glTexImage3D(
                    TARGET, level, GL33C.GL_RGBA8, side, side, count, 0, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, 0L);
        }
        for (int layer = 0; layer < count; layer++) {
            Texture texture = layers[layer];
            if (texture != null) {
                show(layer, texture, 0);
            }
        }
    }

    void animate(double seconds) {
        for (int layer = 0; layer < layers.length; layer++) {
            Texture texture = layers[layer];
            if (texture != null && texture.frames() > 1 && texture.frameAt(seconds) != shownFrames[layer]) {
                show(layer, texture, texture.frameAt(seconds));
            }
        }
    }

    private void show(int layer, Texture texture, int frame) {
        bind();
        for (int level = 0, side = size; side > 0; level++, side /= 2) {
            int[] texels = texture.texels(frame, level);
            GL33C.glTexSubImage3D(
                    TARGET, level, 0, 0, layer, side, side, 1, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, texels);
        }
        shownFrames[layer] = frame;
    }

    void replace(int layer, Texture texture) {
        layers[layer] = texture;
        show(layer, texture, 0);
    }

    void remove(int layer) {
        layers[layer] = null;
        used--;
    }

    boolean isEmpty() {
        return used == 0;
    }

    void delete() {
        GL33C.glDeleteTextures(name);
    }
}
