package dev.edgepair.render;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Keeps every open backend supplied with the live meshes, and with each texture for as long as a mesh uses it. */
final class Uploads {
    private static final class Held {
        final int slot;
        int users;

        Held(int slot) {
            this.slot = slot;
        }
    }

    private final List<Backend> backends = new ArrayList<>();
    private final Map<Texture, Held> textures = new LinkedHashMap<>();
    private final Set<Mesh> meshes = new LinkedHashSet<>();
    private final BitSet textureSlots = new BitSet();
    private final BitSet meshSlots = new BitSet();

    void supply(Backend backend) {
        textures.forEach((texture, held) -> backend.uploadTexture(held.slot, texture));
        meshes.forEach(mesh -> backend.uploadMesh(mesh.slot, mesh.quads, mesh.textureSlots.clone()));
        backends.add(backend);
    }

    Mesh add(Renderer owner, Quads quads) {
        int[] slots = quads.materials().stream()
                .mapToInt(material -> hold(material.texture()))
                .toArray();
        var mesh = new Mesh(owner, claim(meshSlots), quads, slots);
        meshes.add(mesh);
        backends.forEach(backend -> backend.uploadMesh(mesh.slot, quads, slots.clone()));
        return mesh;
    }

    void remove(Mesh mesh) {
        meshes.remove(mesh);
        meshSlots.clear(mesh.slot);
        backends.forEach(backend -> backend.releaseMesh(mesh.slot));
        mesh.quads.materials().forEach(material -> letGo(material.texture()));
    }

    private int hold(Texture texture) {
        Held held = textures.computeIfAbsent(texture, unused -> {
            int slot = claim(textureSlots);
            backends.forEach(backend -> backend.uploadTexture(slot, texture));
            return new Held(slot);
        });
        held.users++;
        return held.slot;
    }

    private void letGo(Texture texture) {
        Held held = Objects.requireNonNull(textures.get(texture));
        if (--held.users == 0) {
            textures.remove(texture);
            textureSlots.clear(held.slot);
            backends.forEach(backend -> backend.releaseTexture(held.slot));
        }
    }

    private static int claim(BitSet slots) {
        int slot = slots.nextClearBit(0);
        slots.set(slot);
        return slot;
    }
}
