package dev.edgepair.demo.internal.scene;

import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Block;
import dev.edgepair.world.BlockFace;
import dev.edgepair.world.Packs;

/** Builds walls, floors and boxes of any size as single quads, whose textures repeat once a block. */
final class Modeller {
    /** How much darker the foot of a wall is than its top. */
    private static final double FOOT_SHADE = 0.82;

    private final QuadsBuilder quads = Quads.builder();
    private final Packs packs;

    Modeller(Packs packs) {
        this.packs = packs;
    }

    /** What the side of a block is made of, in the packs in use. */
    Material side(String block) {
        return material(block, BlockFace.SOUTH);
    }

    Material top(String block) {
        return material(block, BlockFace.UP);
    }

    private Material material(String block, BlockFace face) {
        return packs.material(Block.of(block), face)
                .orElseGet(() -> Material.of(packs.texture("block/" + block), Layer.SOLID));
    }

    /** The light of a corner that gets {@code share} of the sky. */
    static int light(double share) {
        return (int) Math.round(255 * share) << 24;
    }

    /** The share of the sky that a surface with this unit normal gets: as blocks are shaded, and smoothly between. */
    static double shade(double x, double y, double z) {
        return 0.66 * x * x + (y > 0 ? 1 : 0.55) * y * y + 0.86 * z * z;
    }

    /** Starts a quad whose corners the caller gives. */
    QuadsBuilder quad(Material material) {
        return quads.quad(material);
    }

    /** A level rectangle that faces up. */
    void floor(Material material, double x0, double z0, double x1, double z1, double y) {
        panel(material, new Vec3(x0, y, z1), new Vec3(x1 - x0, 0, 0), new Vec3(0, 0, z0 - z1), 1);
    }

    /** An upright rectangle, with (x0, z0) on the left as seen from its front. */
    void wall(Material material, double x0, double z0, double x1, double z1, double bottom, double top) {
        panel(
                material,
                new Vec3(x0, bottom, z0),
                new Vec3(x1 - x0, 0, z1 - z0),
                new Vec3(0, top - bottom, 0),
                FOOT_SHADE);
    }

    void box(Material material, double x0, double y0, double z0, double x1, double y1, double z1) {
        wall(material, x0, z1, x1, z1, y0, y1);
        wall(material, x1, z1, x1, z0, y0, y1);
        wall(material, x1, z0, x0, z0, y0, y1);
        wall(material, x0, z0, x0, z1, y0, y1);
        floor(material, x0, z0, x1, z1, y1);
        panel(material, new Vec3(x0, y0, z0), new Vec3(x1 - x0, 0, 0), new Vec3(0, 0, z1 - z0), 1);
    }

    /** A rectangle that runs {@code right} and {@code up} from its bottom left corner, as seen from its front. */
    void panel(Material material, Vec3 corner, Vec3 right, Vec3 up, double footShade) {
        double width = length(right);
        double height = length(up);
        Vec3 normal = cross(right, up);
        double area = width * height;
        double shade = shade(normal.x() / area, normal.y() / area, normal.z() / area);
        quads.quad(material);
        corner(corner, 0, 0, shade * footShade);
        corner(corner.plus(right, 1), width, 0, shade * footShade);
        corner(corner.plus(right, 1).plus(up, 1), width, -height, shade);
        corner(corner.plus(up, 1), 0, -height, shade);
    }

    void corner(Vec3 at, double u, double v, double share) {
        quads.corner((float) at.x(), (float) at.y(), (float) at.z(), (float) u, (float) v, light(share));
    }

    /** Grass to the horizon. */
    void meadow() {
        floor(top("grass_block"), -QuadScene.HORIZON, -QuadScene.HORIZON, QuadScene.HORIZON, QuadScene.HORIZON, 0);
    }

    void tree(double x, double z, double height) {
        Material leaves = side("oak_leaves").bothSides();
        box(side("oak_log"), x, 0, z, x + 1, height - 0.5, z + 1);
        box(leaves, x - 2, height - 2, z - 2, x + 3, height, z + 3);
        box(leaves, x - 1, height - 1, z - 1, x + 2, height + 2, z + 2);
    }

    Quads build() {
        return quads.build();
    }

    static Vec3 cross(Vec3 a, Vec3 b) {
        return new Vec3(a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x());
    }

    static double length(Vec3 vector) {
        return Math.sqrt(vector.dot(vector.x(), vector.y(), vector.z()));
    }
}
