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

    /** The flags that the cells on all six sides share. */
    int flagsAround(int cell) {
        int across = flags[cell - STEP_X] & flags[cell + STEP_X] & flags[cell - STEP_Z] & flags[cell + STEP_Z];
        return across & flags[cell - STEP_Y] & flags[cell + STEP_Y];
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

    private long readRow(LightField field, int worldY, int y, int z, long fingerprint) {
        long hash = fingerprint;
        int lastId = -1;
        byte lastFlags = 0;
        for (int x = -1, cell = cell(-1, y, z); x <= 16; x++, cell++) {
            int id = ids[cell];
            if (id != lastId) {
                lastId = id;
                lastFlags = kinds.of(id).flags();
            }
            int level = field.at(x, worldY, z);
            light[cell] = (byte) level;
            flags[cell] = lastFlags;
            samples[cell] = CornerLight.sample(lastFlags, level);
            hash = (hash ^ ((long) id << 8 | level)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }
}
