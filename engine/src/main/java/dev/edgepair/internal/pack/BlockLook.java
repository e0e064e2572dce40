package dev.edgepair.internal.pack;

import dev.edgepair.internal.world.Direction;
import java.util.List;

/** How one block state is drawn, and how it meets light and its neighbours. Immutable. */
public final class BlockLook {
    private static final int ALL_SIDES = 0b111111;

    /** What follows from the block's name and state, whatever its model. */
    record Traits(
            boolean hidesOwnKind,
            boolean dimsLight,
            int emission,
            Fluid fluid,
            boolean collides,
            boolean scattered,
            Stray stray,
            boolean upperHalf,
            boolean voxel) {}

    /**
     * What follows from the block's models.
     *
     * @param strays whether it stands where the game would put it, if its kind stands off-centre
     */
    record Form(Variants variants, List<float[]> boxes, int coveredSides, boolean ambientOcclusion, boolean strays) {}

    private final Variants variants;
    private final List<float[]> boxes;
    private final int coveredSides;
    private final boolean ambientOcclusion;
    private final Stray stray;
    private final Traits traits;

    BlockLook(Form form, Traits traits) {
        this.variants = form.variants;
        this.boxes = List.copyOf(form.boxes);
        this.coveredSides = form.coveredSides;
        this.ambientOcclusion = form.ambientOcclusion;
        this.stray = form.strays && form.coveredSides == 0 ? traits.stray : Stray.NONE;
        this.traits = traits;
    }

    /** The quads of this block at a place in the world. Fluid is not among them. */
    public List<ModelQuad> quadsAt(int x, int y, int z) {
        // Both halves of a door or a tall plant draw the same lot.
        return variants.at(x, traits.upperHalf ? y - 1 : y, z);
    }

    /** How far from the middle of its cell it is to be drawn. */
    public Stray stray() {
        return stray;
    }

    /** Whether it is a cell of a voxel model, and not a block of the game's. */
    public boolean isVoxel() {
        return traits.voxel;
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
