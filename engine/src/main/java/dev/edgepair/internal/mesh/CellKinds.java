package dev.edgepair.internal.mesh;

import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.internal.world.BlockState;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One mesher's table of what it needs to know of each block state, by id. */
final class CellKinds {
    /** Hides every face that it touches. */
    static final int OPAQUE = 1;

    /** Darkens the corners that it touches. */
    static final int OCCLUDES = 2;

    static final int INVISIBLE = 4;
    /** Shows nothing but its fluid. */
    static final int ONLY_FLUID = 8;

    static final int WATER = 16;
    static final int LAVA = 32;

    /** The height of still fluid, in blocks. */
    static final float FULL_FLUID = 8 / 9f;

    /**
     * @param fluidHeight 0 where there is none
     * @param dressable whether a block entity may change its look
     */
    record CellKind(BlockState state, BlockLook look, byte flags, float fluidHeight, boolean dressable) {}

    private final BlockLooks looks;
    private @Nullable CellKind[] byId = new CellKind[256];

    CellKinds(BlockLooks looks) {
        this.looks = looks;
    }

    CellKind of(int id) {
        CellKind known = id < byId.length ? byId[id] : null;
        return known != null ? known : learn(id);
    }

    private CellKind learn(int id) {
        BlockState state = BlockState.byId(id);
        BlockLook look = looks.of(state);
        String name = state.path();
        boolean dressable = name.endsWith("_sign") || name.endsWith("_banner") || name.equals("decorated_pot");
        var kind = new CellKind(
                state, look, (byte) (flags(look) | flagOf(look.fluid())), fluidHeight(state, look), dressable);
        if (id >= byId.length) {
            byId = Arrays.copyOf(byId, 2 * id);
        }
        byId[id] = kind;
        return kind;
    }

    static int flagOf(Fluid fluid) {
        return fluid == Fluid.WATER ? WATER : fluid == Fluid.LAVA ? LAVA : 0;
    }

    private static int flags(BlockLook look) {
        List<ModelQuad> quads = look.quadsAt(0, 0, 0);
        if (look.isOpaqueCube()) {
            return look.emission() > 0 ? OPAQUE : OPAQUE | OCCLUDES;
        }
        if (quads.isEmpty()) {
            return look.fluid() == Fluid.NONE ? INVISIBLE : ONLY_FLUID;
        }
        return look.lightOpacity() > 0 && quads.get(0).isFullFace() && quads.size() == 6 ? OCCLUDES : 0;
    }

    private static float fluidHeight(BlockState state, BlockLook look) {
        if (look.fluid() == Fluid.NONE) {
            return 0;
        }
        // Levels 1 to 7 are ever shallower. Level 0 is a source, and 8 and over are falling.
        String level = state.property("level", "0");
        int drop = level.length() == 1 ? level.charAt(0) - '0' : 0;
        return drop >= 1 && drop <= 7 ? (8 - drop) / 9f : FULL_FLUID;
    }
}
