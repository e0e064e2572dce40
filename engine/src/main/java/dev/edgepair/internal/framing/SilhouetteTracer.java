package dev.edgepair.internal.framing;

import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Plane;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects unit cubes whose convex hull is that of all that some chunks show. */
final class SilhouetteTracer {
    private static final int NONE = Integer.MIN_VALUE;
    private static final int AREA = Section.SIZE * Section.SIZE;

    /** A shape that sticks out of its cell by less than this stays within a picture's margin. */
    private static final float SLIGHT = 0.3f;

    /** Whether a block draws anything, and how far beyond its cell: down each axis, then up each; or nothing. */
    private record Bulk(boolean visible, float[] overhang) {}

    private final BlockLooks looks;
    private final List<Plane> planes;
    private final int[] ends = new int[AREA];
    private @Nullable Bulk[] bulks = new Bulk[1024];
    private double[] cubes = new double[3 * AREA];
    private int length;

    SilhouetteTracer(BlockLooks looks, List<Plane> planes) {
        this.looks = looks;
        this.planes = planes;
    }

    double[] cubes() {
        return Arrays.copyOf(cubes, length);
    }

    void add(Chunk chunk) {
        for (int side = -1; side <= 1; side += 2) {
            findEnds(chunk, side);
            for (int column = 0; column < AREA; column++) {
                if (ends[column] != NONE && !isWithinChord(column, 1, side) && !isWithinChord(column, 16, side)) {
                    addCube(
                            (chunk.pos().x() << 4) + (column & 15),
                            ends[column],
                            (chunk.pos().z() << 4) + (column >> 4));
                }
            }
        }
        for (Decoration decoration : chunk.decorations()) {
            add(decoration);
        }
    }

    /** Finds the last block of each column on one side, {@code +1} being up. */
    private void findEnds(Chunk chunk, int side) {
        Arrays.fill(ends, NONE);
        int left = AREA;
        for (int i = 0; left > 0 && i < chunk.maxSection() - chunk.minSection(); i++) {
            int sectionY = side > 0 ? chunk.maxSection() - 1 - i : chunk.minSection() + i;
            Section section = chunk.section(sectionY);
            for (int column = 0; section != null && !section.isEmpty() && column < AREA; column++) {
                if (ends[column] == NONE) {
                    int x = (chunk.pos().x() << 4) + (column & 15);
                    int z = (chunk.pos().z() << 4) + (column >> 4);
                    ends[column] = end(section, x, sectionY << 4, z, side);
                    left -= ends[column] == NONE ? 0 : 1;
                }
            }
        }
    }

    private int end(Section section, int x, int bottom, int z, int side) {
        for (int step = 0; step < Section.SIZE; step++) {
            int y = bottom + (side > 0 ? Section.SIZE - 1 - step : step);
            BlockState state = section.get(x & 15, y & 15, z & 15);
            if (!state.isAir() && bulk(state).visible && isKept(x, y, z)) {
                addOverhang(x, y, z, bulk(state).overhang);
                return y;
            }
        }
        return NONE;
    }

    /** Whether a column's end lies within the line between those {@code step} before and after it. */
    private boolean isWithinChord(int column, int step, int side) {
        int along = column / step & 15;
        return along > 0
                && along < Section.SIZE - 1
                && ends[column - step] != NONE
                && ends[column + step] != NONE
                && side * (2 * ends[column] - ends[column - step] - ends[column + step]) <= 0;
    }

    /** Whether every plane leaves some of a cell. */
    private boolean isKept(double x, double y, double z) {
        for (int i = 0; i < planes.size(); i++) {
            Plane plane = planes.get(i);
            double best = Math.max(0, plane.a()) + Math.max(0, plane.b()) + Math.max(0, plane.c());
            if (plane.a() * x + plane.b() * y + plane.c() * z + plane.d() + best <= 0) {
                return false;
            }
        }
        return true;
    }

    private Bulk bulk(BlockState state) {
        if (state.id() >= bulks.length) {
            bulks = Arrays.copyOf(bulks, 2 * state.id());
        }
        Bulk bulk = bulks[state.id()];
        if (bulk == null) {
            bulk = measure(looks.of(state));
            bulks[state.id()] = bulk;
        }
        return bulk;
    }

    private static Bulk measure(BlockLook look) {
        List<ModelQuad> quads = look.quadsAt(0, 0, 0);
        return new Bulk(look.fluid() != Fluid.NONE || !quads.isEmpty(), overhangOf(quads));
    }

    private static float[] overhangOf(List<ModelQuad> quads) {
        float[] overhang = new float[6];
        boolean overhangs = false;
        for (ModelQuad quad : quads) {
            float[] positions = quad.positions();
            for (int i = 0; i < positions.length; i++) {
                float beyond = Math.max(-positions[i], positions[i] - 1);
                if (beyond > SLIGHT) {
                    int side = i % 3 + (positions[i] > 0 ? 3 : 0);
                    overhang[side] = Math.max(overhang[side], beyond);
                    overhangs = true;
                }
            }
        }
        return overhangs ? overhang : new float[0];
    }

    /** As a block in the cell of its position, with whatever reaches out of that. */
    private void add(Decoration decoration) {
        double x = Math.floor(decoration.position().x());
        double y = Math.floor(decoration.position().y());
        double z = Math.floor(decoration.position().z());
        List<ModelQuad> quads = isKept(x, y, z) ? looks.of(decoration) : List.of();
        if (!quads.isEmpty()) {
            addCube(x, y, z);
            addOverhang(x, y, z, overhangOf(quads));
        }
    }

    private void addOverhang(double x, double y, double z, float[] overhang) {
        for (int corner = 0; overhang.length > 0 && corner < 8; corner++) {
            addCube(
                    x - overhang[0] + (corner & 1) * (overhang[0] + overhang[3]),
                    y - overhang[1] + (corner >> 1 & 1) * (overhang[1] + overhang[4]),
                    z - overhang[2] + (corner >> 2) * (overhang[2] + overhang[5]));
        }
    }

    private void addCube(double x, double y, double z) {
        if (length == cubes.length) {
            cubes = Arrays.copyOf(cubes, 2 * length);
        }
        cubes[length++] = x;
        cubes[length++] = y;
        cubes[length++] = z;
    }
}
