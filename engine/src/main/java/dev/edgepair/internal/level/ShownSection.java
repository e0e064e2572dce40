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

/** A meshed section, and what the renderer holds of it. */
final class ShownSection implements AutoCloseable {
    final ChunkPos pos;
    final SectionMesh made;

    /** When its blocks and light were last known to be right, as {@link ShownColumn} counts time. */
    long orderedAt;

    private @Nullable Mesh mesh;
    private @Nullable ChangingMesh<List<Plane>> caps;

    ShownSection(ChunkPos pos, SectionMesh made, long orderedAt) {
        this.pos = pos;
        this.made = made;
        this.orderedAt = orderedAt;
    }

    void upload(Renderer renderer) {
        if (mesh == null && made.quads().count() > 0) {
            mesh = renderer.upload(made.quads());
        }
    }

    void addTo(DrawList list, Renderer renderer) {
        upload(renderer);
        if (mesh != null) {
            list.add(mesh, pos.x() << 4, made.y() << 4, pos.z() << 4);
        }
    }

    void addCasterTo(DrawList list, Renderer renderer) {
        upload(renderer);
        if (mesh != null) {
            list.addCaster(mesh, pos.x() << 4, made.y() << 4, pos.z() << 4);
        }
    }

    boolean isCutBy(List<Plane> planes) {
        for (Plane plane : planes) {
            double reach = 8.5 * (Math.abs(plane.a()) + Math.abs(plane.b()) + Math.abs(plane.c()));
            if (Math.abs(plane.at((pos.x() << 4) + 8, (made.y() << 4) + 8, (pos.z() << 4) + 8)) <= reach) {
                return true;
            }
        }
        return false;
    }

    void addCapsTo(DrawList list, Renderer renderer, List<Plane> planes, LoadedWorld world, CapMesher mesher) {
        int x = pos.x() << 4;
        int y = made.y() << 4;
        int z = pos.z() << 4;
        if (caps == null) {
            CapMesher.Blocks blocks = (dx, dy, dz) -> world.looks().of(world.peek(x + dx, y + dy, z + dz));
            caps = new ChangingMesh<>(renderer, key -> mesher.mesh(blocks, key, x, y, z));
        }
        list.add(caps.at(planes), x, y, z);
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
