package dev.edgepair.internal.level;

import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Renderer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A mesh that is a function of a key, and is made again only when the key changes. */
final class ChangingMesh<K> implements AutoCloseable {
    private final Renderer renderer;
    private final Function<K, Quads> maker;
    private @Nullable K key;
    private @Nullable Mesh mesh;

    ChangingMesh(Renderer renderer, Function<K, Quads> maker) {
        this.renderer = renderer;
        this.maker = maker;
    }

    Mesh at(K newKey) {
        if (mesh == null || !newKey.equals(key)) {
            // The new mesh goes up first, so that the textures that both use stay uploaded.
            Mesh fresh = renderer.upload(maker.apply(newKey));
            close();
            mesh = fresh;
            key = newKey;
        }
        return mesh;
    }

    @Override
    public void close() {
        if (mesh != null) {
            mesh.close();
            mesh = null;
        }
    }
}
