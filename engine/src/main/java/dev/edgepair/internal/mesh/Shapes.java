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
final class Shapes {
    /** Hides every face that it touches. */
    static final int OPAQUE = 1;

    /** Darkens the corners that it touches. */
    static final int OCCLUDES = 2;

    static final int INVISIBLE = 4;

    /** The height of still fluid, in blocks. */
    static final float FULL_FLUID = 8 / 9f;

    /** @param fluidHeight 0 where there is none */
    record Shape(String name, BlockLook look, byte flags, float fluidHeight) {}

    private final BlockLooks looks;
    private @Nullable Shape[] byId = new Shape[256];

    Shapes(BlockLooks looks) {
        this.looks = looks;
    }

    Shape of(int id) {
        Shape known = id < byId.length ? byId[id] : null;
        return known != null ? known : learn(id);
    }

    private Shape learn(int id) {
        BlockState state = BlockState.byId(id);
        BlockLook look = looks.of(state);
        var shape = new Shape(state.name(), look, (byte) flags(look), fluidHeight(state, look));
        if (id >= byId.length) {
            byId = Arrays.copyOf(byId, 2 * id);
        }
        byId[id] = shape;
        return shape;
    }

    private static int flags(BlockLook look) {
        List<ModelQuad> quads = look.quadsAt(0, 0, 0);
        if (look.isOpaqueCube()) {
            return look.emission() > 0 ? OPAQUE : OPAQUE | OCCLUDES;
        }
        if (quads.isEmpty()) {
            return look.fluid() == Fluid.NONE ? INVISIBLE : 0;
        }
        return look.lightOpacity() > 0 && quads.get(0).isFullFace() && quads.size() == 6 ? OCCLUDES : 0;
    }

    private static float fluidHeight(BlockState state, BlockLook look) {
        if (look.fluid() == Fluid.NONE) {
            return 0;
        }
        // Levels 1 to 7 are ever shallower. Level 0 is a source, and 8 and over are falling.
        String level = state.property("level", "0");
        return level.matches("[1-7]") ? (8 - Integer.parseInt(level)) / 9f : FULL_FLUID;
    }
}
