package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;

/** How fences, panes, walls and gates meet their neighbours. */
final class Railings {
    private Railings() {}

    static boolean isPane(BlockState state) {
        return state.path().endsWith("glass_pane") || state.path().endsWith("_bars");
    }

    static boolean isWall(BlockState state) {
        return state.path().endsWith("_wall");
    }

    static boolean fenceJoins(BlockState fence, Vicinity around, Direction side) {
        BlockState other = around.at(side);
        if (other.path().endsWith("_fence")) {
            return other.path().startsWith("nether_brick") == fence.path().startsWith("nether_brick");
        }
        return isGateAcross(other, side) || SolidFaces.isJoinable(other, side.opposite());
    }

    static boolean paneJoins(BlockState other, Direction side) {
        return isPane(other) || isWall(other) || SolidFaces.isJoinable(other, side.opposite());
    }

    private static boolean isGateAcross(BlockState other, Direction side) {
        return other.path().endsWith("_fence_gate") && Vicinity.facing(other).axis() != side.axis();
    }

    static BlockState gate(BlockState gate, Vicinity around) {
        Direction post = Vicinity.clockwise(Vicinity.facing(gate));
        return gate.with("in_wall", String.valueOf(isWall(around.at(post)) || isWall(around.at(post.opposite()))));
    }

    /** The block above must have its own joints already. */
    static BlockState wall(BlockState wall, Vicinity around) {
        BlockState above = around.at(Direction.UP);
        boolean covered = SolidFaces.isFull(above, Direction.DOWN);
        BlockState derived = wall;
        int joined = 0;
        int tall = 0;
        for (int i = 0; i < 4; i++) {
            Direction side = Vicinity.SIDES.get(i);
            BlockState other = around.at(side);
            String over = above.property(Vicinity.name(side), "none");
            boolean joins = paneJoins(other, side) || isGateAcross(other, side);
            boolean rises =
                    covered || over.equals("low") || over.equals("tall") || (over.equals("true") && isRail(above));
            joined |= joins ? 1 << i : 0;
            tall |= joins && rises ? 1 << i : 0;
            derived = derived.with(Vicinity.name(side), !joins ? "none" : rises ? "tall" : "low");
        }
        boolean straight = joined == 0b0101 || joined == 0b1010 || joined == 0b1111;
        boolean flush = (tall & 0b0101) == 0b0101 || (tall & 0b1010) == 0b1010;
        boolean postAbove = isWall(above) && above.property("up", "").equals("true");
        derived = derived.with("up", String.valueOf(postAbove || !straight || (!flush && standsOnPost(above))));
        return derived;
    }

    private static boolean isRail(BlockState state) {
        return isPane(state) || state.path().endsWith("_fence");
    }

    private static boolean standsOnPost(BlockState above) {
        String path = above.path();
        return isRail(above)
                || path.endsWith("torch")
                || path.endsWith("_sign")
                || path.endsWith("_banner")
                || path.endsWith("_pressure_plate")
                || path.endsWith("_skull")
                || path.endsWith("_head")
                || path.startsWith("potted_")
                || path.equals("flower_pot")
                || path.equals("end_rod");
    }
}
