package dev.edgepair.demo.internal.life;

import dev.edgepair.world.BlockFace;
import dev.edgepair.world.BlockShape;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The cells of one chunk that an animal can walk to from a first one: up or down a block at a time, and never wet. */
final class Pasture {
    static final int SIDE = 16;

    private static final int CELLS = SIDE * SIDE;
    private static final int NONE = Integer.MIN_VALUE;
    /** Straight steps come first, so that a way bends no more than it must. */
    private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}};
    /** Snow and carpets are waded through. */
    private static final double ANKLE = 0.2;

    private final int west;
    private final int north;
    private final int[] heights = new int[CELLS];
    private final List<Integer> cells = new ArrayList<>();

    /** @param y that of the feet of one who stands at x and z */
    Pasture(World world, int x, int y, int z) {
        west = x & -SIDE;
        north = z & -SIDE;
        Arrays.fill(heights, NONE);
        reach(x - west, z - north, y);
        for (int done = 0; done < cells.size(); done++) {
            int cell = cells.get(done);
            for (int side = 0; side < 4; side++) {
                int column = cell % SIDE + STEPS[side][0];
                int row = cell / SIDE + STEPS[side][1];
                for (int feet = heights[cell] - 1; feet <= heights[cell] + 1; feet++) {
                    if (isInside(column, row)
                            && heightAt(column, row) == NONE
                            && canStand(world, west + column, feet, north + row)) {
                        reach(column, row, feet);
                    }
                }
            }
        }
    }

    private void reach(int column, int row, int y) {
        heights[row * SIDE + column] = y;
        cells.add(row * SIDE + column);
    }

    static boolean canStand(World world, int x, int y, int z) {
        return world.shape(x, y - 1, z).covers(BlockFace.UP)
                && isClear(world.shape(x, y, z))
                && isClear(world.shape(x, y + 1, z));
    }

    static boolean isClear(BlockShape shape) {
        for (Cuboid box : shape.collision()) {
            if (box.maxY() > ANKLE) {
                return false;
            }
        }
        return !shape.holdsWater() && !shape.holdsLava();
    }

    private static boolean isInside(int column, int row) {
        return (column | row) >= 0 && column < SIDE && row < SIDE;
    }

    private int heightAt(int column, int row) {
        return isInside(column, row) ? heights[row * SIDE + column] : NONE;
    }

    int size() {
        return cells.size();
    }

    /** The luckiest cell, with level ground about it if there is any. An edit elsewhere does not change the answer. */
    int restingPlace(Luck luck) {
        int best = cells.get(0);
        double most = -1;
        for (int cell : cells) {
            int level = 0;
            for (int side = 0; side < 4; side++) {
                level += heightAt(cell % SIDE + STEPS[side][0], cell / SIDE + STEPS[side][1]) == heights[cell] ? 1 : 0;
            }
            double score = luck.share(cell) + (level == 4 ? 1 : 0);
            best = score > most ? cell : best;
            most = Math.max(most, score);
        }
        return best;
    }

    /** The middles of the cells on a shortest way, with both ends. */
    List<Vector3dc> way(int from, int to) {
        int[] next = new int[CELLS];
        Arrays.fill(next, NONE);
        next[to] = to;
        Deque<Integer> open = new ArrayDeque<>(List.of(to));
        while (next[from] == NONE) {
            int cell = open.remove();
            for (int[] step : STEPS) {
                int beside = cell + step[1] * SIDE + step[0];
                if (canStep(cell, step[0], step[1]) && next[beside] == NONE) {
                    next[beside] = cell;
                    open.add(beside);
                }
            }
        }
        List<Vector3dc> way = new ArrayList<>(List.of(middleOf(from)));
        for (int cell = from; cell != to; cell = next[cell]) {
            way.add(middleOf(next[cell]));
        }
        return way;
    }

    /** A corner is cut only on level ground. */
    private boolean canStep(int cell, int dx, int dz) {
        int column = cell % SIDE;
        int row = cell / SIDE;
        int there = heightAt(column + dx, row + dz);
        if (dx == 0 || dz == 0) {
            return there != NONE && Math.abs(there - heights[cell]) <= 1;
        }
        return there == heights[cell] && there == heightAt(column + dx, row) && there == heightAt(column, row + dz);
    }

    private Vector3dc middleOf(int cell) {
        int row = cell / SIDE;
        return new Vector3d(west + cell % SIDE + 0.5, heights[cell], north + row + 0.5);
    }
}
