package dev.edgepair.internal.level;

import dev.edgepair.internal.mesh.CapMesher;
import dev.edgepair.internal.mesh.SectionMesh;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Renderer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A section as the renderer holds it. */
final class ShownSection implements AutoCloseable {
    final ChunkPos pos;
    final SectionMesh made;

    private final Renderer renderer;
    private final @Nullable Mesh mesh;
    private @Nullable ChangingMesh<List<Plane>> caps;

    ShownSection(Renderer renderer, ChunkPos pos, SectionMesh made) {
        this.renderer = renderer;
        this.pos = pos;
        this.made = made;
        mesh = made.quads().count() == 0 ? null : renderer.upload(made.quads());
    }

    void addTo(DrawList list) {
        if (mesh != null) {
            list.add(mesh, pos.x() << 4, made.y() << 4, pos.z() << 4);
        }
    }

    void addCapsTo(DrawList list, List<Plane> planes, LoadedWorld world, CapMesher mesher) {
        int x = pos.x() << 4;
        int y = made.y() << 4;
        int z = pos.z() << 4;
        boolean cut = false;
        for (Plane plane : planes) {
            double reach = 8.5 * (Math.abs(plane.a()) + Math.abs(plane.b()) + Math.abs(plane.c()));
            cut |= Math.abs(plane.at(x + 8, y + 8, z + 8)) <= reach;
        }
        if (cut) {
            if (caps == null) {
                CapMesher.Blocks blocks = (dx, dy, dz) -> world.look(x + dx, y + dy, z + dz);
                caps = new ChangingMesh<>(renderer, key -> mesher.mesh(blocks, key, x, y, z));
            }
            list.add(caps.at(planes), x, y, z);
        }
    }

    @Override
    public void close() {
        if (mesh != null) {
            mesh.close();
        }
        if (caps != null) {
            caps.close();
        }
    }
}
