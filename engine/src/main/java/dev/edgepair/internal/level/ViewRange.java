package dev.edgepair.internal.level;

import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Camera;
import java.util.ArrayList;
import java.util.List;

/** The chunks that come within {@code distance} chunks of any point of the middle one. */
record ViewRange(ChunkPos middle, int distance) {
    static ViewRange around(Camera camera, int distance) {
        return new ViewRange(ChunkPos.ofBlock((int) Math.floor(camera.x()), (int) Math.floor(camera.z())), distance);
    }

    /** The chunks that come within some blocks of a box. */
    static List<ChunkPos> chunksNear(Box box, int blocks) {
        List<ChunkPos> chunks = new ArrayList<>();
        for (int z = box.minZ() - blocks >> 4; z <= box.maxZ() - 1 + blocks >> 4; z++) {
            for (int x = box.minX() - blocks >> 4; x <= box.maxX() - 1 + blocks >> 4; x++) {
                chunks.add(new ChunkPos(x, z));
            }
        }
        return chunks;
    }

    boolean holds(ChunkPos pos) {
        long gapX = Math.max(0, Math.abs((long) pos.x() - middle.x()) - 1);
        long gapZ = Math.max(0, Math.abs((long) pos.z() - middle.z()) - 1);
        return gapX * gapX + gapZ * gapZ < (long) distance * distance;
    }

    /** The first call to a record's own {@code equals} costs a cold JVM 25 ms. */
    boolean isSameAs(ViewRange other) {
        return distance == other.distance && middle.equals(other.middle);
    }

    ViewRange widened(int chunks) {
        return new ViewRange(middle, distance + chunks);
    }

    /** Ring by ring from the middle. */
    List<ChunkPos> nearestFirst() {
        List<ChunkPos> chunks = new ArrayList<>(List.of(middle));
        for (int ring = 1; ring <= distance; ring++) {
            for (int along = -ring; along < ring; along++) {
                addIfHeld(chunks, along, -ring);
                addIfHeld(chunks, ring, along);
                addIfHeld(chunks, -along, ring);
                addIfHeld(chunks, -ring, -along);
            }
        }
        return chunks;
    }

    private void addIfHeld(List<ChunkPos> chunks, int dx, int dz) {
        var pos = new ChunkPos(middle.x() + dx, middle.z() + dz);
        if (holds(pos)) {
            chunks.add(pos);
        }
    }
}
