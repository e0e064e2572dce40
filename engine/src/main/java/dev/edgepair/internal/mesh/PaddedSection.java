package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.mesh.CellKinds.CellKind;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.internal.world.Section;

/** A section's blocks and light with a border one block thick, in flat arrays: all that its mesh depends on. */
final class PaddedSection {
    private static final int SIDE = Section.SIZE + 2;
    private static final int VOLUME = SIDE * SIDE * SIDE;

    static final int STEP_X = 1;
    static final int STEP_Y = SIDE * SIDE;
    static final int STEP_Z = SIDE;

    /** The distance between neighbouring cells along each axis. */
    static final int[] STRIDES = {STEP_X, STEP_Y, STEP_Z};

    private static final int[] STEPS = {-STEP_X, STEP_X, -STEP_Y, STEP_Y, -STEP_Z, STEP_Z};

    /** The flags of {@link CellKinds}. */
    final byte[] flags = new byte[VOLUME];

    /** As {@link LightField#at} gives it. */
    final byte[] light = new byte[VOLUME];
    /** What each cell adds to the corners that it touches, as {@link CornerLight#sample} gives it. */
    final int[] samples = new int[VOLUME];

    /** By {@link #row}, a bit for each x from −1. */
    private final int[] opaque = new int[SIDE * SIDE];

    private final int[] wet = new int[SIDE * SIDE];
    private final int[] invisible = new int[SIDE * SIDE];
    private final int[] onlyWater = new int[SIDE * SIDE];

    private final int[] ids = new int[VOLUME];
    private final int[] inner = new int[Section.VOLUME];
    private final CellKinds kinds;

    PaddedSection(CellKinds kinds) {
        this.kinds = kinds;
    }

    /** Each coordinate is from −1 to 16. */
    static int cell(int x, int y, int z) {
        return (x + 1) * STEP_X + (y + 1) * STEP_Y + (z + 1) * STEP_Z;
    }

    static int step(Direction direction) {
        return STEPS[direction.ordinal()];
    }

    CellKind kind(int cell) {
        return kinds.of(ids[cell]);
    }

    boolean is(int cell, int flag) {
        return (flags[cell] & flag) != 0;
    }

    private static int row(int y, int z) {
        return (y + 1) * SIDE + z + 1;
    }

    /** A bit for each x from 0 whose block is opaque. */
    int opaqueIn(int y, int z) {
        return opaque[row(y, z)] >> 1 & 0xFFFF;
    }

    /** A bit for each x from 0 whose block may show a face: it is neither buried, nor water within water. */
    int exposedIn(int y, int z) {
        int row = row(y, z);
        int hidden = invisible[row] | allAround(opaque, row) | onlyWater[row] & allAround(wet, row);
        return ~hidden >> 1 & 0xFFFF;
    }

    private static int allAround(int[] rows, int row) {
        return rows[row] << 1 & rows[row] >> 1 & rows[row - 1] & rows[row + 1] & rows[row - SIDE] & rows[row + SIDE];
    }

    /** A bit for each direction, by its ordinal, in which a cell's neighbour is opaque. */
    int opaqueSides(int cell) {
        int sides = 0;
        for (int side = 0; side < STEPS.length; side++) {
            sides |= (flags[cell + STEPS[side]] & CellKinds.OPAQUE) << side;
        }
        return sides;
    }

    /** Reads a section of the middle column, and returns a fingerprint of all that it read. */
    long read(Neighbourhood around, Section middle, int sectionY, LightField field) {
        middle.copyIds(inner);
        long fingerprint = 0;
        for (int y = -1; y <= 16; y++) {
            for (int z = -1; z <= 16; z++) {
                readBlocks(around, (sectionY << 4) + y, y, z);
                fingerprint = readRow(field, (sectionY << 4) + y, y, z, fingerprint);
            }
        }
        return fingerprint;
    }

    private void readBlocks(Neighbourhood around, int worldY, int y, int z) {
        int row = cell(0, y, z);
        ids[row - 1] = around.column(-1, z >> 4).get(15, worldY, z & 15).id();
        ids[row + 16] = around.column(1, z >> 4).get(0, worldY, z & 15).id();
        if ((y | z) >> 4 == 0) {
            System.arraycopy(inner, Section.index(0, y, z), ids, row, 16);
            return;
        }
        Section section = around.column(0, z >> 4).section(worldY >> 4);
        for (int x = 0; x < 16; x++) {
            ids[row + x] = section == null ? 0 : section.get(x, y & 15, z & 15).id();
        }
    }

    /** Works in runs of one block under one light, which is what most rows are. */
    private long readRow(LightField field, int worldY, int y, int z, long fingerprint) {
        int row = row(y, z);
        int first = row * SIDE;
        for (int x = 0; x < SIDE; x++) {
            light[first + x] = (byte) field.at(x - 1, worldY, z);
        }
        opaque[row] = wet[row] = invisible[row] = onlyWater[row] = 0;
        long hash = fingerprint;
        for (int cell = first, end = first + SIDE; cell < end; ) {
            int start = cell;
            int id = ids[cell];
            byte level = light[cell];
            byte kind = kinds.of(id).flags();
            int sample = CornerLight.sample(kind, level);
            do {
                flags[cell] = kind;
                samples[cell++] = sample;
            } while (cell < end && ids[cell] == id && light[cell] == level);
            int run = (1 << cell - first) - (1 << start - first);
            opaque[row] |= (kind & CellKinds.OPAQUE) == 0 ? 0 : run;
            wet[row] |= (kind & (CellKinds.OPAQUE | CellKinds.WATER)) == 0 ? 0 : run;
            invisible[row] |= (kind & CellKinds.INVISIBLE) == 0 ? 0 : run;
            onlyWater[row] |= kind == (CellKinds.ONLY_FLUID | CellKinds.WATER) ? run : 0;
            hash = (hash ^ ((long) id << 32 | cell << 8 | level & 0xFF)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }
}
