package dev.edgepair.world;

import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.Fluid;
import java.util.List;

/** The room that a block takes up, which its pack decides. Boxes are relative to its cell. Immutable; any thread may use it. */
public final class BlockShape {
    /** Fences and walls stop a jump, though they look one block high. */
    private static final double FENCE_HEIGHT = 1.5;

    private final BlockLook look;
    private final List<Cuboid> outline;
    private final List<Cuboid> collision;

    BlockShape(Block block, BlockLook look) {
        this.look = look;
        outline = look.boxes().stream()
                .map(box -> new Cuboid(box[0], box[1], box[2], box[3], box[4], box[5]))
                .toList();
        boolean gate = block.path().endsWith("_fence_gate");
        if (!look.collides() || (gate && block.property("open").equals("true"))) {
            collision = List.of();
        } else if (gate || block.path().endsWith("_fence") || block.path().endsWith("_wall")) {
            collision = outline.stream()
                    .map(box -> new Cuboid(box.minX(), box.minY(), box.minZ(), box.maxX(), FENCE_HEIGHT, box.maxZ()))
                    .toList();
        } else {
            collision = outline;
        }
    }

    /** The boxes that a ray meets. Air and fluids have none. */
    public List<Cuboid> outline() {
        return outline;
    }

    /** The boxes that stop a body. Those of fences and walls reach half a block above the cell. */
    public List<Cuboid> collision() {
        return collision;
    }

    /** Whether that whole side is opaque. */
    public boolean covers(BlockFace face) {
        return look.covers(face.direction());
    }

    /** Whether it is water, or waterlogged. */
    public boolean holdsWater() {
        return look.fluid() == Fluid.WATER;
    }

    public boolean holdsLava() {
        return look.fluid() == Fluid.LAVA;
    }

    /** False for air, barriers and others that draw nothing. */
    public boolean isVisible() {
        return look.fluid() != Fluid.NONE || !look.quadsAt(0, 0, 0).isEmpty();
    }
}
