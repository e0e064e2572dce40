package dev.edgepair.internal.framing;

import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Vec3;
import java.util.List;

/** The outermost blocks of something. They span its convex hull, which frames it far tighter than its box would. */
public final class Silhouette {
    private static final Vec3 ORIGIN = new Vec3(0, 0, 0);

    /** x, y and z of the least corner of each of some unit cubes. */
    private final double[] cubes;

    private final boolean empty;

    private Silhouette(double[] cubes) {
        empty = cubes.length == 0;
        this.cubes = empty ? new double[3] : cubes;
    }

    public static Silhouette of(Box box) {
        return between(new Vec3(box.minX(), box.minY(), box.minZ()), new Vec3(box.maxX(), box.maxY(), box.maxZ()));
    }

    /** A box, which counts as at least a block wide each way. */
    public static Silhouette between(Vec3 min, Vec3 max) {
        double[] corners = new double[3 * 8];
        for (int corner = 0; corner < 8; corner++) {
            corners[3 * corner] = (corner & 1) == 0 ? min.x() : max.x() - 1;
            corners[3 * corner + 1] = (corner & 2) == 0 ? min.y() : max.y() - 1;
            corners[3 * corner + 2] = (corner & 4) == 0 ? min.z() : max.z() - 1;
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
        return of(source, source.chunks(), looks, List.of());
    }

    /** What {@code planes} leave of some chunks. */
    public static Silhouette of(BlockSource source, List<ChunkPos> chunks, BlockLooks looks, List<Plane> planes) {
        var tracer = new SilhouetteTracer(looks, planes);
        for (ChunkPos pos : chunks) {
            tracer.add(source.chunk(pos));
        }
        return new Silhouette(tracer.cubes());
    }

    /** Whether there was nothing to trace. One block at the origin then stands in. */
    public boolean isEmpty() {
        return empty;
    }

    /** The least corner of its box. */
    public Vec3 min() {
        return new Vec3(-extent(-1, 0, 0), -extent(0, -1, 0), -extent(0, 0, -1));
    }

    public Vec3 max() {
        return new Vec3(extent(1, 0, 0), extent(0, 1, 0), extent(0, 0, 1));
    }

    /** The middle of its box. */
    Vec3 middle() {
        Vec3 min = min();
        Vec3 max = max();
        return new Vec3((max.x() + min.x()) / 2, (max.y() + min.y()) / 2, (max.z() + min.z()) / 2);
    }

    private double extent(int x, int y, int z) {
        return reach(ORIGIN, new Vec3(x, y, z));
    }

    /** The greatest value of (p − from)·direction over all its points p. */
    double reach(Vec3 from, Vec3 direction) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < cubes.length; i += 3) {
            double along = direction.dot(cubes[i] - from.x(), cubes[i + 1] - from.y(), cubes[i + 2] - from.z());
            greatest = along > greatest ? along : greatest;
        }
        return greatest + Math.max(0, direction.x()) + Math.max(0, direction.y()) + Math.max(0, direction.z());
    }
}
