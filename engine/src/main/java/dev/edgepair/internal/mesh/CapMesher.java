package dev.edgepair.internal.mesh;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Texture;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** Closes the solid blocks that a cutting plane opens, with hatching in each block's own colour. */
public final class CapMesher {
    /** The looks of a section's blocks and those that touch it, by local coordinates. */
    public interface Blocks {
        BlockLook at(int x, int y, int z);
    }

    private static final Direction[] SIDES = Direction.values();
    private static final float[] CUBE = {0, 0, 0, 1, 1, 1};
    private static final double EPSILON = 1e-6;
    private static final int HATCH_SIZE = 8;

    /** Wider than any box, and so than any cut through one. */
    private static final double SHEET = 32;

    private final Texture hatch = hatch();
    private final Map<BlockLook, Material> materials = new IdentityHashMap<>();

    private static Texture hatch() {
        var image = new Image(HATCH_SIZE, HATCH_SIZE);
        for (int i = 0; i < image.pixels().length; i++) {
            image.pixels()[i] = (i + i / HATCH_SIZE) % HATCH_SIZE < 2 ? 0xFF909090 : 0xFFFFFFFF;
        }
        return Texture.of("hatch", image);
    }

    /** The caps of one section. The renderer trims each against the other planes. */
    public Quads mesh(Blocks blocks, List<Plane> planes, int originX, int originY, int originZ) {
        QuadsBuilder out = Quads.builder();
        for (Plane plane : planes) {
            double length = Math.sqrt(plane.a() * plane.a() + plane.b() * plane.b() + plane.c() * plane.c());
            var local = new Plane(
                    plane.a() / length,
                    plane.b() / length,
                    plane.c() / length,
                    plane.at(originX, originY, originZ) / length);
            for (int row = 0; row < 256; row++) {
                if (meets(local, 0, row >> 4, row & 15, 16)) {
                    capRow(out, blocks, local, row >> 4, row & 15);
                }
            }
        }
        return out.build();
    }

    private static boolean meets(Plane plane, int x, int y, int z, int length) {
        double reach = (length * Math.abs(plane.a()) + Math.abs(plane.b()) + Math.abs(plane.c())) / 2;
        return Math.abs(plane.at(x + length / 2.0, y + 0.5, z + 0.5)) <= reach + EPSILON;
    }

    /** Equal cubes in a row share one cap. */
    private void capRow(QuadsBuilder out, Blocks blocks, Plane plane, int y, int z) {
        int x = 0;
        while (x < 16) {
            int length = 1;
            if (needsCap(blocks, plane, x, y, z)) {
                BlockLook look = blocks.at(x, y, z);
                while (look.isOpaqueCube()
                        && x + length < 16
                        && blocks.at(x + length, y, z) == look
                        && needsCap(blocks, plane, x + length, y, z)) {
                    length++;
                }
                for (float[] box : look.isOpaqueCube() ? List.of(CUBE) : look.boxes()) {
                    var min = new Vector3d(x + box[0], y + box[1], z + box[2]);
                    var max = new Vector3d(x + box[3] + length - 1, y + box[4], z + box[5]);
                    if (look.isOpaqueCube() || passesThrough(plane, min, max) || sideOn(plane, x, y, z) >= 0) {
                        emit(out, materials.computeIfAbsent(look, this::material), cut(plane, min, max));
                    }
                }
            }
            x += length;
        }
    }

    /** A plane between two blocks needs a cap only where the mesher left out the face that lies in it. */
    private static boolean needsCap(Blocks blocks, Plane plane, int x, int y, int z) {
        if (!meets(plane, x, y, z, 1) || !isSolid(blocks.at(x, y, z))) {
            return false;
        }
        int onPlane = sideOn(plane, x, y, z);
        if (onPlane < 0) {
            return passesThrough(plane, new Vector3d(x, y, z), new Vector3d(x + 1, y + 1, z + 1));
        }
        Direction side = SIDES[onPlane];
        return blocks.at(x + side.dx(), y + side.dy(), z + side.dz()).covers(side.opposite());
    }

    /** Cubes, slabs and stairs are solid. Fences, plants and glass are left open. */
    private static boolean isSolid(BlockLook look) {
        for (Direction side : SIDES) {
            if (look.covers(side)) {
                return true;
            }
        }
        return false;
    }

    /** The ordinal of the side of a kept block that lies in the plane, or −1. */
    private static int sideOn(Plane plane, int x, int y, int z) {
        for (Direction side : SIDES) {
            double facing = plane.a() * side.dx() + plane.b() * side.dy() + plane.c() * side.dz();
            if (facing < EPSILON - 1 && Math.abs(plane.at(x + 0.5, y + 0.5, z + 0.5) - 0.5) < EPSILON) {
                return side.ordinal();
            }
        }
        return -1;
    }

    private static boolean passesThrough(Plane plane, Vector3d min, Vector3d max) {
        double reach = Math.abs(plane.a()) * (max.x - min.x)
                + Math.abs(plane.b()) * (max.y - min.y)
                + Math.abs(plane.c()) * (max.z - min.z);
        return Math.abs(plane.at(min.x, min.y, min.z) + plane.at(max.x, max.y, max.z)) < reach - EPSILON;
    }

    /** Trims a sheet in the plane to a box. It faces the side that is cut away. */
    private static List<Vector3d> cut(Plane plane, Vector3d min, Vector3d max) {
        var normal = new Vector3d(plane.a(), plane.b(), plane.c());
        Vector3d middle =
                new Vector3d(normal).mul(-plane.at(min.x, min.y, min.z)).add(min);
        Vector3d across = (Math.abs(normal.y) < 0.7 ? new Vector3d(0, 1, 0) : new Vector3d(1, 0, 0)).cross(normal);
        Vector3d along = new Vector3d(across).cross(normal);
        List<Vector3d> polygon = new ArrayList<>();
        for (int corner : FaceMerger.winding(Direction.UP)) {
            polygon.add(new Vector3d(middle)
                    .add(new Vector3d(across).mul((corner & 1) == 0 ? -SHEET : SHEET))
                    .add(new Vector3d(along).mul((corner & 2) == 0 ? -SHEET : SHEET)));
        }
        for (int axis = 0; axis < 3; axis++) {
            polygon = clip(clip(polygon, axis, min.get(axis), 1), axis, max.get(axis), -1);
        }
        return polygon;
    }

    private static List<Vector3d> clip(List<Vector3d> polygon, int axis, double limit, int sign) {
        List<Vector3d> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vector3d from = polygon.get(i);
            Vector3d to = polygon.get((i + 1) % polygon.size());
            double before = sign * (from.get(axis) - limit);
            double after = sign * (to.get(axis) - limit);
            if (before >= -EPSILON) {
                kept.add(from);
            }
            if (Math.min(before, after) < -EPSILON && Math.max(before, after) > EPSILON) {
                kept.add(new Vector3d(to)
                        .sub(from)
                        .mul(before / (before - after))
                        .add(from)
                        .setComponent(axis, limit));
            }
        }
        return kept;
    }

    private static void emit(QuadsBuilder out, Material material, List<Vector3d> polygon) {
        for (int first = 1; first + 1 < polygon.size(); first += 2) {
            out.quad(material);
            for (int corner : new int[] {0, first, first + 1, Math.min(first + 2, polygon.size() - 1)}) {
                Vector3d point = polygon.get(corner);
                out.corner((float) point.x, (float) point.y, (float) point.z, 0, 0, QuadsBuilder.SELF_LIT);
            }
        }
    }

    /** The mean colour of a block's side, lightened so that the hatching shows on dark blocks too. */
    private Material material(BlockLook look) {
        List<ModelQuad> quads = look.quadsAt(0, 0, 0);
        Material side = quads.stream()
                .filter(quad -> quad.face() == Direction.NORTH)
                .findFirst()
                .orElse(quads.get(0))
                .material();
        int mean = side.texture().texels(0, side.texture().levels() - 1)[0];
        int tint = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = (mean >> shift & 0xFF) * (side.tint() >> shift & 0xFF) / 0xFF;
            tint |= channel + (0xFF - channel) / 5 << shift;
        }
        return Material.of(hatch, Layer.HATCHED).tinted(tint);
    }
}
