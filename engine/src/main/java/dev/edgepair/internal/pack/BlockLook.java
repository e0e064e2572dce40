package dev.edgepair.internal.pack;

import dev.edgepair.internal.world.Direction;
import java.util.List;

/** How one block state is drawn, and how it meets light and its neighbours. Immutable. */
public final class BlockLook {
    private static final int ALL_SIDES = 0b111111;

    /** One of a block's looks, used where the position's draw from 0 to 1 is the first below {@code upTo}. */
    record Variant(double upTo, List<ModelQuad> quads) {}

    /** What follows from the block's name and state, whatever its model. */
    record Traits(
            boolean hidesOwnKind, boolean dimsLight, int emission, Fluid fluid, boolean collides, boolean scattered) {}

    private final Variant[] variants;
    private final List<float[]> boxes;
    private final int coveredSides;
    private final boolean ambientOcclusion;
    private final Traits traits;

    BlockLook(List<Variant> variants, List<float[]> boxes, int coveredSides, boolean ambientOcclusion, Traits traits) {
        this.variants = variants.toArray(new Variant[0]);
        this.boxes = List.copyOf(boxes);
        this.coveredSides = coveredSides;
        this.ambientOcclusion = ambientOcclusion;
        this.traits = traits;
    }

    /** The same shape, for a state with other traits. */
    BlockLook with(Traits others) {
        return new BlockLook(List.of(variants), boxes, coveredSides, ambientOcclusion, others);
    }

    /** The quads of this block at a place in the world. Fluid is not among them. */
    public List<ModelQuad> quadsAt(int x, int y, int z) {
        int chosen = 0;
        if (variants.length > 1) {
            long hash = x * 0x9E3779B97F4A7C15L + y * 0xC2B2AE3D27D4EB4FL + z * 0x165667B19E3779F9L;
            hash = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
            hash = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
            double draw = (hash >>> 11) * 0x1p-53;
            while (chosen < variants.length - 1 && draw >= variants[chosen].upTo) {
                chosen++;
            }
        }
        return variants[chosen].quads;
    }

    public boolean isOpaqueCube() {
        return coveredSides == ALL_SIDES;
    }

    /** Whether that whole side is opaque, and so hides the neighbour's face. */
    public boolean covers(Direction side) {
        return (coveredSides >> side.ordinal() & 1) != 0;
    }

    /** Whether the faces between two of these blocks are left out, as with glass. */
    public boolean hidesOwnKind() {
        return traits.hidesOwnKind;
    }

    public boolean ambientOcclusion() {
        return ambientOcclusion;
    }

    /** How many levels light loses on entering: 15 for an opaque cube, 1 for leaves, ice and fluids, or else 0. */
    public int lightOpacity() {
        if (isOpaqueCube()) {
            return 15;
        }
        return traits.dimsLight || traits.fluid != Fluid.NONE ? 1 : 0;
    }

    /** The light that it gives, from 0 to 15. */
    public int emission() {
        return traits.emission;
    }

    /** The fluid in its cell, also when it is only waterlogged. */
    public Fluid fluid() {
        return traits.fluid;
    }

    /** Its outline, as boxes of minimum x, y, z and maximum x, y, z in blocks. Air and fluids have none. */
    public List<float[]> boxes() {
        return boxes;
    }

    /** Whether its boxes stop a player. */
    public boolean collides() {
        return traits.collides && !boxes.isEmpty();
    }
}
