package dev.edgepair.render;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;

/** Keeps every open backend supplied with the live meshes, and with each texture for as long as a mesh uses it. */
final class Uploads {
    private static final class Held {
        final int slot;
        int users;

        Held(int slot) {
            this.slot = slot;
        }
    }

    private final List<BackendAdapter> backends = new ArrayList<>();
    private final Map<Texture, Held> textures = new LinkedHashMap<>();
    private final Map<Texture, Texture> replacements = new WeakHashMap<>();
    private final Set<Mesh> meshes = new LinkedHashSet<>();
    private final BitSet textureSlots = new BitSet();
    private final BitSet meshSlots = new BitSet();

    void supply(BackendAdapter adapter) {
        textures.forEach((texture, held) -> adapter.backend.uploadTexture(held.slot, shown(texture)));
        meshes.forEach(adapter::uploadMesh);
        backends.add(adapter);
    }

    Mesh add(Renderer owner, Quads quads) {
        int[] slots = new int[quads.materials().size()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = hold(quads.materials().get(i).texture());
        }
        var mesh = new Mesh(owner, claimMeshSlot(), quads, slots);
        meshes.add(mesh);
        backends.forEach(adapter -> adapter.uploadMesh(mesh));
        return mesh;
    }

    void remove(Mesh mesh) {
        meshes.remove(mesh);
        freeMeshSlot(mesh.slot);
        backends.forEach(adapter -> adapter.releaseMesh(mesh));
        mesh.quads.materials().forEach(material -> letGo(material.texture()));
    }

    int claimMeshSlot() {
        return claim(meshSlots);
    }

    void freeMeshSlot(int slot) {
        meshSlots.clear(slot);
    }

    void replace(Texture texture, Texture replacement) {
        replacements.put(texture, replacement);
        Held held = textures.get(texture);
        if (held != null) {
            backends.forEach(adapter -> adapter.replaceTexture(held.slot, replacement, meshes));
        }
    }

    /** The texture whose texels are drawn for {@code texture}. */
    Texture shown(Texture texture) {
        return replacements.getOrDefault(texture, texture);
    }

    Quads withShownTextures(Quads quads) {
        return replacements.isEmpty()
                ? quads
                : quads.withMaterials(
                        old -> new Material(shown(old.texture()), old.tint(), old.layer(), old.twoSided()));
    }

    private int hold(Texture texture) {
        Held held = textures.computeIfAbsent(texture, unused -> {
            int slot = claim(textureSlots);
            backends.forEach(adapter -> adapter.backend.uploadTexture(slot, shown(texture)));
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
            backends.forEach(adapter -> adapter.backend.releaseTexture(held.slot));
        }
    }

    private static int claim(BitSet slots) {
        int slot = slots.nextClearBit(0);
        slots.set(slot);
        return slot;
    }
}
