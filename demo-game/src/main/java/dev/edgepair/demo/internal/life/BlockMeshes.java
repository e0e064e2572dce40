package dev.edgepair.demo.internal.life;

import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The meshes of single blocks, or of parts of them, that were used last. */
final class BlockMeshes implements AutoCloseable {
    /** More than one frame can show. */
    private static final int KEPT = 128;

    private final Renderer renderer;
    private final Function<Block, Quads> maker;
    private final Map<Block, Mesh> meshes = new LinkedHashMap<>(16, 0.75f, true);

    BlockMeshes(Renderer renderer, Function<Block, Quads> maker) {
        this.renderer = renderer;
        this.maker = maker;
    }

    Mesh of(Block block) {
        if (meshes.size() >= KEPT && !meshes.containsKey(block)) {
            meshes.remove(meshes.keySet().iterator().next()).close();
        }
        return meshes.computeIfAbsent(block, unused -> renderer.upload(maker.apply(block)));
    }

    @Override
    public void close() {
        meshes.values().forEach(Mesh::close);
    }
}
