package dev.edgepair.demo.internal.life;

import dev.edgepair.world.Block;
import dev.edgepair.world.BlockFace;
import dev.edgepair.world.BlockSetter;
import dev.edgepair.world.World;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Lets water run: down if it can, and otherwise up to seven blocks sideways. Only cells beside a change are looked at, so
 * water that nobody disturbs stays as its source has it.
 */
final class WaterFlow {
    /** Water moves a block in so many ticks. */
    static final int TICKS_A_STEP = 5;

    /** The rest wait for the next step, so that a flood slows down and the game does not. */
    static final int CELLS_A_STEP = 256;

    private static final int SOURCE = 0;
    private static final int THINNEST = 7;
    private static final int FALLING = 8;
    private static final int DRY = -1;
    private static final List<BlockFace> SIDES =
            List.of(BlockFace.NORTH, BlockFace.EAST, BlockFace.SOUTH, BlockFace.WEST);
    private static final List<Block> WATERS = IntStream.rangeClosed(SOURCE, FALLING)
            .mapToObj(level -> Block.of("water[level=" + level + "]"))
            .toList();
    private static final Set<String> WASHED_AWAY =
            Set.of("air", "short_grass", "grass", "fern", "dead_bush", "snow", "fire");
    private static final Set<String> WATER_PLANTS = Set.of("seagrass", "tall_seagrass", "kelp", "kelp_plant");

    private final World world;
    private final int floor;
    private final BlockSetter changes;
    private final Set<BlockSpot> waiting = new LinkedHashSet<>();
    private int ticks;

    /**
     * @param floor the lowest y that water falls to
     * @param changes sets each block that the flow changes
     */
    WaterFlow(World world, int floor, BlockSetter changes) {
        this.world = world;
        this.floor = floor;
        this.changes = changes;
    }

    static boolean isFlowing(Block block) {
        return levelOf(block) > SOURCE;
    }

    /** Whether water, or a falling block, takes this one's place. */
    static boolean givesWay(Block block) {
        return WASHED_AWAY.contains(block.path()) || block.path().equals("water");
    }

    private static int levelOf(Block block) {
        if (!block.path().equals("water")) {
            return WATER_PLANTS.contains(block.path()) ? SOURCE : DRY;
        }
        int level = WATERS.indexOf(block);
        return level < 0 ? FALLING : level;
    }

    /** Has a cell and those beside it looked at. */
    void wake(BlockSpot spot) {
        waiting.add(spot);
        for (BlockFace side : BlockFace.values()) {
            waiting.add(spot.next(side));
        }
    }

    void tick() {
        if (++ticks % TICKS_A_STEP != 0 || waiting.isEmpty()) {
            return;
        }
        // All are decided before any is set, so that water spreads alike every way.
        Map<BlockSpot, Block> next = new LinkedHashMap<>();
        for (BlockSpot spot : waiting.stream().limit(CELLS_A_STEP).toList()) {
            waiting.remove(spot);
            if (!world.isLoaded(spot.x(), spot.z())) {
                waiting.add(spot);
            } else if (spot.y() >= floor && spot.y() <= World.MAX_Y) {
                Block block = spot.in(world);
                int level = givesWay(block) && levelOf(block) != SOURCE ? levelFor(spot) : levelOf(block);
                if (level != levelOf(block)) {
                    next.put(spot, level == DRY ? Block.AIR : WATERS.get(level));
                }
            }
        }
        next.forEach((spot, block) -> changes.set(spot.x(), spot.y(), spot.z(), block));
    }

    private int levelFor(BlockSpot spot) {
        int sources = 0;
        int level = THINNEST + 1;
        for (BlockFace side : SIDES) {
            BlockSpot beside = spot.next(side);
            int there = levelOf(beside.in(world));
            sources += there == SOURCE ? 1 : 0;
            if (there == SOURCE
                    || (there != DRY && !givesWay(beside.next(BlockFace.DOWN).in(world)))) {
                level = Math.min(level, there % FALLING + 1);
            }
        }
        Block below = spot.next(BlockFace.DOWN).in(world);
        if (sources >= 2 && (!givesWay(below) || levelOf(below) == SOURCE)) {
            return SOURCE;
        }
        if (levelOf(spot.next(BlockFace.UP).in(world)) != DRY) {
            return FALLING;
        }
        return level > THINNEST ? DRY : level;
    }
}
