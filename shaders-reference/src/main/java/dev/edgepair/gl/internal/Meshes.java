package dev.edgepair.gl.internal;

import dev.edgepair.render.Quads;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The uploaded meshes, by slot. */
final class Meshes {
    private final Textures textures;
    private @Nullable GlMesh[] slots = new GlMesh[0];
    private int count;

    Meshes(Textures textures) {
        this.textures = textures;
    }

    void add(int slot, Quads quads, int[] textureSlots) {
        if (slot >= slots.length) {
            slots = Arrays.copyOf(slots, 2 * slot + 1);
        }
        slots[slot] = new GlMesh(
                quads, Arrays.stream(textureSlots).mapToObj(textures::place).toArray(Textures.Place[]::new));
        count++;
    }

    GlMesh get(int slot) {
        return Objects.requireNonNull(slots[slot]);
    }

    void remove(int slot) {
        get(slot).delete();
        slots[slot] = null;
        count--;
    }

    int objects() {
        return count * GlMesh.OBJECTS;
    }
}
