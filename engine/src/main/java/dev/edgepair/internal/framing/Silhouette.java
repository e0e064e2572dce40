package dev.edgepair.internal.framing;

import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Vec3;
import java.util.stream.IntStream;

/** The outermost blocks of something. They span its convex hull, which frames it far tighter than its box would. */
public final class Silhouette {
    private static final int NONE = Integer.MIN_VALUE;

    /** x, y and z of each block. */
    private final int[] blocks;

    private Silhouette(int[] blocks) {
        this.blocks = blocks.length == 0 ? new int[3] : blocks;
    }

    public static Silhouette of(Box box) {
        int[] corners = new int[3 * 8];
        for (int corner = 0; corner < 8; corner++) {
            corners[3 * corner] = (corner & 1) == 0 ? box.minX() : box.maxX() - 1;
            corners[3 * corner + 1] = (corner & 2) == 0 ? box.minY() : box.maxY() - 1;
            corners[3 * corner + 2] = (corner & 4) == 0 ? box.minZ() : box.maxZ() - 1;
        }
        return new Silhouette(corners);
    }

    /** The neighbourhood of a point, for a world that has no outline. */
    public static Silhouette around(Vec3 point) {
        int x = (int) Math.floor(point.x());
        int y = (int) Math.floor(point.y());
        int z = (int) Math.floor(point.z());
        return of(new Box(x - 24, y - 8, z - 24, x + 24, y + 12, z + 24));
    }

    /** The blocks of a source's stored chunks, leaving out barriers and others that draw nothing. */
    public static Silhouette of(BlockSource source, BlockLooks looks) {
        IntStream.Builder outermost = IntStream.builder();
        for (ChunkPos pos : source.chunks()) {
            Chunk chunk = source.chunk(pos);
            for (int z = 0; z < Section.SIZE; z++) {
                addRow(chunk, looks, z, 1, outermost);
                addRow(chunk, looks, z, -1, outermost);
            }
        }
        return new Silhouette(outermost.build().toArray());
    }

    /** Adds the ends of a row's columns on one side, {@code +1} being up, but for those within their neighbours' chord. */
    private static void addRow(Chunk chunk, BlockLooks looks, int z, int side, IntStream.Builder outermost) {
        int[] ends = new int[Section.SIZE];
        for (int x = 0; x < ends.length; x++) {
            ends[x] = columnEnd(chunk, looks, x, z, side);
        }
        for (int x = 0; x < ends.length; x++) {
            boolean flanked = x > 0 && x < ends.length - 1 && ends[x - 1] != NONE && ends[x + 1] != NONE;
            if (ends[x] != NONE && !(flanked && side * (2 * ends[x] - ends[x - 1] - ends[x + 1]) <= 0)) {
                outermost
                        .add((chunk.pos().x() << 4) + x)
                        .add(ends[x])
                        .add((chunk.pos().z() << 4) + z);
            }
        }
    }

    private static int columnEnd(Chunk chunk, BlockLooks looks, int x, int z, int side) {
        for (int i = 0; i < chunk.maxSection() - chunk.minSection(); i++) {
            int sectionY = side > 0 ? chunk.maxSection() - 1 - i : chunk.minSection() + i;
            Section section = chunk.section(sectionY);
            for (int step = 0; section != null && step < Section.SIZE; step++) {
                int y = side > 0 ? Section.SIZE - 1 - step : step;
                BlockState state = section.get(x, y, z);
                if (!state.isAir() && isVisible(looks.of(state))) {
                    return (sectionY << 4) + y;
                }
            }
        }
        return NONE;
    }

    private static boolean isVisible(BlockLook look) {
        return look.fluid() != Fluid.NONE || !look.quadsAt(0, 0, 0).isEmpty();
    }

    /** The middle of its box. */
    Vec3 middle() {
        var origin = new Vec3(0, 0, 0);
        return new Vec3(
                (reach(origin, new Vec3(1, 0, 0)) - reach(origin, new Vec3(-1, 0, 0))) / 2,
                (reach(origin, new Vec3(0, 1, 0)) - reach(origin, new Vec3(0, -1, 0))) / 2,
                (reach(origin, new Vec3(0, 0, 1)) - reach(origin, new Vec3(0, 0, -1))) / 2);
    }

    /** The greatest value of (p − from)·direction over all its points p. */
    double reach(Vec3 from, Vec3 direction) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < blocks.length; i += 3) {
            double along = direction.dot(blocks[i] - from.x(), blocks[i + 1] - from.y(), blocks[i + 2] - from.z());
            greatest = Math.max(greatest, along);
        }
        return greatest + Math.max(0, direction.x()) + Math.max(0, direction.y()) + Math.max(0, direction.z());
    }
}
