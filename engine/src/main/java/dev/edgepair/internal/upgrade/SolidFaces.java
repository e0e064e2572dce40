package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import java.util.Set;

/** Which faces of a block others join or lean on, by the game's rules and not by any pack's models. */
final class SolidFaces {
    private static final Set<String> SHUNNED =
            Set.of("barrier", "carved_pumpkin", "jack_o_lantern", "melon", "pumpkin");
    private static final Set<String> SEE_THROUGH = Set.of(
            "glowstone",
            "sea_lantern",
            "ice",
            "tnt",
            "beacon",
            "observer",
            "piston",
            "sticky_piston",
            "redstone_block");

    private SolidFaces() {}

    /** Whether a fence, pane or wall joins this face. */
    static boolean isJoinable(BlockState state, Direction face) {
        String path = state.path();
        return isFull(state, face)
                && !SHUNNED.contains(path)
                && !path.endsWith("_leaves")
                && !path.endsWith("shulker_box");
    }

    static boolean isFull(BlockState state, Direction face) {
        String path = state.path();
        if (path.endsWith("_slab")) {
            String type = state.property("type", "bottom");
            return type.equals("double") || face == (type.equals("top") ? Direction.UP : Direction.DOWN);
        }
        Direction base = state.property("half", "").equals("top") ? Direction.UP : Direction.DOWN;
        if (path.endsWith("_stairs")) {
            return face == base || face == Vicinity.facing(state);
        }
        if (path.endsWith("trapdoor")) {
            boolean open = state.property("open", "").equals("true");
            return face == (open ? Vicinity.facing(state).opposite() : base);
        }
        return isCube(state);
    }

    /** Whether it carries power, and so cuts a wire that would climb past it. */
    static boolean conducts(BlockState state) {
        String path = state.path();
        return (isCube(state) || state.property("type", "").equals("double"))
                && !SEE_THROUGH.contains(path)
                && !path.endsWith("glass")
                && !path.endsWith("_leaves");
    }

    /** A mod's block is drawn as a cube, so it is joined like one. */
    private static boolean isCube(BlockState state) {
        return DefaultStates.isCube(state.name()) || !DefaultStates.isKnown(state.name());
    }
}
