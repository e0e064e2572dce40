package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import java.util.Set;

/** How redstone wire, repeaters and pistons take their shape from their neighbours. */
final class Circuits {
    private static final Set<String> SOURCES = Set.of(
            "redstone_wire",
            "redstone_torch",
            "redstone_wall_torch",
            "redstone_block",
            "comparator",
            "lever",
            "detector_rail",
            "daylight_detector",
            "trapped_chest",
            "tripwire_hook",
            "target",
            "lectern",
            "jukebox");

    private Circuits() {}

    static BlockState wire(BlockState wire, Vicinity around) {
        boolean mayClimb = !SolidFaces.conducts(around.at(Direction.UP));
        String[] arms = new String[4];
        for (int i = 0; i < 4; i++) {
            arms[i] = arm(around, Vicinity.SIDES.get(i), mayClimb);
        }
        BlockState derived = wire;
        for (int i = 0; i < 4; i++) {
            // With nothing to either hand, a wire runs straight on.
            boolean runsOn = arms[i].equals("none") && arms[i + 1 & 3].equals("none") && arms[i + 3 & 3].equals("none");
            derived = derived.with(Vicinity.name(Vicinity.SIDES.get(i)), runsOn ? "side" : arms[i]);
        }
        return derived;
    }

    private static String arm(Vicinity around, Direction side, boolean mayClimb) {
        BlockState other = around.at(side);
        if (mayClimb && isWire(around.at(side, 1))) {
            return SolidFaces.isFull(other, side.opposite()) ? "up" : "side";
        }
        boolean descends = !SolidFaces.conducts(other) && isWire(around.at(side, -1));
        return descends || takesWire(other, side) ? "side" : "none";
    }

    private static boolean isWire(BlockState state) {
        return state.path().equals("redstone_wire");
    }

    private static boolean takesWire(BlockState other, Direction side) {
        String path = other.path();
        return switch (path) {
            case "repeater" -> Vicinity.facing(other).axis() == side.axis();
            case "observer" -> Vicinity.facing(other) == side;
            default ->
                SOURCES.contains(path)
                        || path.endsWith("_button")
                        || path.endsWith("_pressure_plate")
                        || path.endsWith("sculk_sensor")
                        || path.endsWith("lightning_rod");
        };
    }

    static BlockState repeater(BlockState repeater, Vicinity around) {
        Direction hand = Vicinity.clockwise(Vicinity.facing(repeater));
        return repeater.with("locked", String.valueOf(locks(around, hand) || locks(around, hand.opposite())));
    }

    /** A repeater or comparator faces its input. */
    private static boolean locks(Vicinity around, Direction side) {
        BlockState other = around.at(side);
        return (other.path().equals("repeater") || other.path().equals("comparator"))
                && other.property("powered", "").equals("true")
                && Vicinity.facing(other) == side;
    }

    static BlockState piston(BlockState piston, Vicinity around) {
        Direction facing = Vicinity.facing(piston);
        BlockState head = around.at(facing);
        return head.path().equals("piston_head") && Vicinity.facing(head) == facing
                ? piston.with("extended", "true")
                : piston;
    }

    static boolean tripwireJoins(BlockState other, Direction side) {
        return other.path().equals("tripwire")
                || (other.path().equals("tripwire_hook") && Vicinity.facing(other) == side.opposite());
    }
}
