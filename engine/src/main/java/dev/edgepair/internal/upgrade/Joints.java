package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.internal.world.Section;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Works out what 1.12 and Bedrock do not store but read off a block's neighbours: joints, corners, and the half of a
 * state that a block's other half holds. No rule reads what another derives in a neighbouring column, so chunks may be
 * done in any order.
 */
public final class Joints {
    /** A row of chests is paired off from its end, which must lie within the next chunk. */
    private static final int LONGEST_ROW = Section.SIZE;

    private interface Derivation {
        BlockState apply(BlockState state, Vicinity around);
    }

    private Joints() {}

    /** @param others gives the chunks about this one, done or not, or null where there is none */
    public static void derive(Chunk chunk, Upgrade from, Function<ChunkPos, @Nullable Chunk> others) {
        var around = new Vicinity(chunk, others);
        int[] entries = new int[Section.VOLUME];
        // Downwards, as a wall's shape depends on that of the wall above.
        for (int sectionY = chunk.maxSection() - 1; sectionY >= chunk.minSection(); sectionY--) {
            Section section = chunk.section(sectionY);
            if (section == null) {
                continue;
            }
            BlockState[] palette = section.palette();
            @Nullable Derivation[] derivations = new Derivation[palette.length];
            boolean any = false;
            for (int entry = 0; entry < palette.length; entry++) {
                derivations[entry] = derivation(palette[entry], from == Upgrade.BEDROCK);
                any |= derivations[entry] != null;
            }
            if (!any) {
                continue;
            }
            section.copyEntries(entries);
            for (int i = Section.VOLUME - 1; i >= 0; i--) {
                Derivation derivation = derivations[entries[i]];
                if (derivation != null) {
                    around.moveTo(i & 15, (sectionY << 4) + (i >> 8), i >> 4 & 15);
                    section.set(i & 15, i >> 8, i >> 4 & 15, derivation.apply(palette[entries[i]], around));
                }
            }
        }
    }

    private static @Nullable Derivation derivation(BlockState state, boolean bedrock) {
        String path = state.path();
        if (!DefaultStates.isKnown(state.name())) {
            return null;
        }
        // Bedrock stores the shapes of walls and gates, and pairs chests in their block entities.
        return switch (path.substring(path.lastIndexOf('_') + 1)) {
            case "stairs" -> Joints::stairs;
            case "door" -> Joints::door;
            case "fence" -> (fence, around) -> sides(fence, side -> Railings.fenceJoins(fence, around, side));
            case "pane", "bars" -> (pane, around) -> sides(pane, side -> Railings.paneJoins(around.at(side), side));
            case "wall" -> bedrock ? null : Railings::wall;
            case "gate" -> bedrock ? null : Railings::gate;
            case "chest" -> bedrock || path.equals("ender_chest") ? null : Joints::chest;
            case "piston" -> bedrock && !path.equals("moving_piston") ? Circuits::piston : null;
            default -> derivationByName(path, bedrock);
        };
    }

    private static @Nullable Derivation derivationByName(String path, boolean bedrock) {
        return switch (path) {
            case "grass_block", "podzol", "mycelium" -> Joints::snowy;
            case "redstone_wire" -> Circuits::wire;
            case "repeater" -> Circuits::repeater;
            case "tripwire" -> (wire, around) -> sides(wire, side -> Circuits.tripwireJoins(around.at(side), side));
            case "sunflower", "lilac", "tall_grass", "large_fern", "rose_bush", "peony" -> Joints::tallPlant;
            case "melon_stem", "pumpkin_stem" -> bedrock ? null : Joints::stem;
            case "chorus_plant" -> Joints::chorus;
            case "vine" -> Joints::vine;
            case "fire" -> Joints::fire;
            case "nether_portal" -> Joints::portal;
            case "kelp", "twisting_vines" -> (tip, around) -> stalk(tip, around.at(Direction.UP));
            case "weeping_vines", "cave_vines" -> (tip, around) -> stalk(tip, around.at(Direction.DOWN));
            default -> null;
        };
    }

    private static BlockState sides(BlockState state, Predicate<Direction> joins) {
        BlockState derived = state;
        for (Direction side : Vicinity.SIDES) {
            derived = derived.with(Vicinity.name(side), String.valueOf(joins.test(side)));
        }
        return derived;
    }

    private static BlockState stairs(BlockState stairs, Vicinity around) {
        Direction facing = Vicinity.facing(stairs);
        Direction right = Vicinity.clockwise(facing);
        Direction behind = turnOf(around.at(facing), stairs);
        if (behind != null && !continues(around.at(behind.opposite()), stairs)) {
            return stairs.with("shape", behind == right ? "outer_right" : "outer_left");
        }
        Direction before = turnOf(around.at(facing.opposite()), stairs);
        if (before != null && !continues(around.at(before), stairs)) {
            return stairs.with("shape", before == right ? "inner_right" : "inner_left");
        }
        return stairs.with("shape", "straight");
    }

    /** The way that {@code other} faces, if it is a stair that could make a corner with {@code stairs}. */
    private static @Nullable Direction turnOf(BlockState other, BlockState stairs) {
        Direction facing = Vicinity.facing(other);
        return isLevelWith(other, stairs)
                        && facing.axis() != Vicinity.facing(stairs).axis()
                ? facing
                : null;
    }

    private static boolean continues(BlockState other, BlockState stairs) {
        return isLevelWith(other, stairs) && Vicinity.facing(other) == Vicinity.facing(stairs);
    }

    private static boolean isLevelWith(BlockState other, BlockState stairs) {
        return other.path().endsWith("_stairs") && other.property("half", "").equals(stairs.property("half", ""));
    }

    private static BlockState door(BlockState door, Vicinity around) {
        boolean upper = door.property("half", "").equals("upper");
        BlockState other = around.at(upper ? Direction.DOWN : Direction.UP);
        if (!other.name().equals(door.name()) || other.property("half", "").equals("upper") == upper) {
            return door;
        }
        BlockState derived = door;
        for (String key : upper ? List.of("facing", "open") : List.of("hinge", "powered")) {
            derived = derived.with(key, other.property(key, "false"));
        }
        return derived;
    }

    private static BlockState tallPlant(BlockState plant, Vicinity around) {
        BlockState below = around.at(Direction.DOWN);
        boolean onItsFoot = plant.property("half", "").equals("upper")
                && below.property("half", "").equals("lower")
                && below.properties().size() == 1;
        return onItsFoot ? below.with("half", "upper") : plant;
    }

    private static BlockState chest(BlockState chest, Vicinity around) {
        Direction hand = Vicinity.clockwise(Vicinity.facing(chest));
        int before = 0;
        while (before < LONGEST_ROW
                && isTwin(around.at(-hand.dx() * (before + 1), 0, -hand.dz() * (before + 1)), chest)) {
            before++;
        }
        return chest.with("type", before % 2 == 1 ? "right" : isTwin(around.at(hand), chest) ? "left" : "single");
    }

    private static boolean isTwin(BlockState other, BlockState chest) {
        return other.name().equals(chest.name()) && Vicinity.facing(other) == Vicinity.facing(chest);
    }

    /** One half of a double chest whose other half lies this far off, or the same chest if that is not beside it. */
    public static BlockState pairedChest(BlockState chest, int dx, int dz) {
        Direction hand = Vicinity.clockwise(Vicinity.facing(chest));
        if (dx == hand.dx() && dz == hand.dz()) {
            return chest.with("type", "left");
        }
        return dx == -hand.dx() && dz == -hand.dz() ? chest.with("type", "right") : chest;
    }

    private static BlockState snowy(BlockState soil, Vicinity around) {
        String above = around.at(Direction.UP).path();
        return above.equals("snow") || above.equals("snow_block") ? soil.with("snowy", "true") : soil;
    }

    private static BlockState stem(BlockState stem, Vicinity around) {
        String fruit = stem.path().substring(0, stem.path().indexOf('_'));
        for (Direction side : Vicinity.SIDES) {
            if (stem.property("age", "").equals("7") && around.at(side).path().endsWith(fruit)) {
                return Upgrade.renamed(stem.with("facing", Vicinity.name(side)), "attached_" + stem.path());
            }
        }
        return stem;
    }

    private static BlockState chorus(BlockState plant, Vicinity around) {
        Predicate<Direction> joins = side -> around.at(side).path().startsWith("chorus_");
        boolean rooted = around.at(Direction.DOWN).path().equals("end_stone");
        return sides(plant, joins)
                .with("up", String.valueOf(joins.test(Direction.UP)))
                .with("down", String.valueOf(rooted || joins.test(Direction.DOWN)));
    }

    private static BlockState vine(BlockState vine, Vicinity around) {
        return SolidFaces.isFull(around.at(Direction.UP), Direction.DOWN) ? vine.with("up", "true") : vine;
    }

    /** With nothing under it, a fire clings to what is beside and above it. */
    private static BlockState fire(BlockState fire, Vicinity around) {
        return around.at(Direction.DOWN).isAir()
                ? sides(fire, side -> SolidFaces.isFull(around.at(side), side.opposite()))
                        .with("up", String.valueOf(SolidFaces.isFull(around.at(Direction.UP), Direction.DOWN)))
                : fire;
    }

    /** Portals have stored their axis only since 1.7. */
    private static BlockState portal(BlockState portal, Vicinity around) {
        Predicate<Direction> goesOn = side -> around.at(side).name().equals(portal.name());
        boolean alongX = goesOn.test(Direction.WEST) || goesOn.test(Direction.EAST);
        return !alongX && (goesOn.test(Direction.NORTH) || goesOn.test(Direction.SOUTH))
                ? portal.with("axis", "z")
                : portal;
    }

    /** Bedrock has one block for both the tip and the stalk of a plant. */
    private static BlockState stalk(BlockState tip, BlockState next) {
        return next.path().startsWith(tip.path()) ? Upgrade.renamed(tip, tip.path() + "_plant") : tip;
    }
}
