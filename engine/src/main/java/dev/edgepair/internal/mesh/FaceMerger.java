package dev.edgepair.internal.mesh;

import dev.edgepair.internal.pack.TileLay;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import java.util.Arrays;

/**
 * Collects a section's faces, and greedily merges equal tiles into rectangles that repeat their texture. Faces merge
 * along an axis only if their light does not change along it, so every pixel is lit as it would have been.
 */
final class FaceMerger {
    /** The corners of a face as s + 2t, anticlockwise, when it looks down its axis and when it looks up it. */
    private static final int[][] WINDINGS = {{0, 2, 3, 1}, {0, 1, 3, 2}};

    /** Added to a {@link TileLay} for the top of still fluid, which lies below the top of its cell. */
    static final int SUNKEN = 1 << 8;

    private static final int ROWS = 6 * 16 * 16;
    private static final int NO_PLANE = -1;
    private static final int MANY_PLANES = -2;

    /** A bit for each s that has a face, by direction, slice and t. Merging clears it for the next section. */
    private final int[] rows = new int[ROWS];

    private final Material[] materials = new Material[16 * ROWS];
    private final short[] tilings = new short[16 * ROWS];
    private final int[] lights = new int[4 * 16 * ROWS];
    private final QuadsBuilder out = Quads.builder();
    private int translucentPlane;

    /** The corners of a face as s + 2t, anticlockwise. */
    static int[] winding(Direction face) {
        return WINDINGS[face.ordinal() & 1];
    }

    void begin() {
        out.clear().pivot(8, 8, 8);
        translucentPlane = NO_PLANE;
        Arrays.fill(rows, 0);
    }

    /** Starts a quad that will not merge; the caller adds its corners. */
    QuadsBuilder loose(Material material) {
        if (material.layer() == Layer.TRANSLUCENT) {
            translucentPlane = MANY_PLANES;
        }
        return out.quad(material);
    }

    /** Adds a side of the block at x, y, z, or returns false if that side already has a tile. */
    boolean add(int x, int y, int z, Direction face, Material material, int tiling, int[] cornerLights) {
        int axis = face.axis();
        int plane = face.ordinal() << 4 | (axis == 0 ? x : axis == 1 ? y : z);
        int s = axis == 0 ? y : axis == 1 ? z : x;
        int row = plane << 4 | (axis == 0 ? z : axis == 1 ? x : y);
        if ((rows[row] >> s & 1) != 0) {
            return false;
        }
        rows[row] |= 1 << s;
        int place = row << 4 | s;
        materials[place] = material;
        tilings[place] = (short) tiling;
        lights[4 * place] = cornerLights[0];
        lights[4 * place + 1] = cornerLights[1];
        lights[4 * place + 2] = cornerLights[2];
        lights[4 * place + 3] = cornerLights[3];
        if (material.layer() == Layer.TRANSLUCENT) {
            translucentPlane = translucentPlane == NO_PLANE || translucentPlane == plane ? plane : MANY_PLANES;
        }
        return true;
    }

    Quads finish() {
        for (int row = 0; row < ROWS; row++) {
            while (rows[row] != 0) {
                mergeFrom(row, Integer.numberOfTrailingZeros(rows[row]));
            }
        }
        return out.build();
    }

    private void mergeFrom(int row, int s) {
        int face = row << 4 | s;
        // Translucent quads blend in the order of their middles, which is right only for small or coplanar ones.
        boolean mayMerge = translucentPlane != MANY_PLANES || materials[face].layer() != Layer.TRANSLUCENT;
        int at = 4 * face;
        int width = 1;
        if (mayMerge && lights[at] == lights[at + 1] && lights[at + 2] == lights[at + 3]) {
            while ((rows[row] >> s + width & 1) != 0 && matches(face, face + width, 1)) {
                width++;
            }
        }
        int span = (1 << width) - 1 << s;
        int height = 1;
        if (mayMerge && lights[at] == lights[at + 2] && lights[at + 1] == lights[at + 3]) {
            while ((row & 15) + height < 16
                    && (rows[row + height] & span) == span
                    && matches(face, face + 16 * height, width)) {
                height++;
            }
        }
        for (int t = 0; t < height; t++) {
            rows[row + t] &= ~span;
        }
        emit(face, width, height);
    }

    private boolean matches(int face, int first, int count) {
        for (int other = first; other < first + count; other++) {
            int a = 4 * face;
            int b = 4 * other;
            if (materials[other] != materials[face]
                    || tilings[other] != tilings[face]
                    || lights[a] != lights[b]
                    || lights[a + 1] != lights[b + 1]
                    || lights[a + 2] != lights[b + 2]
                    || lights[a + 3] != lights[b + 3]) {
                return false;
            }
        }
        return true;
    }

    private void emit(int face, int width, int height) {
        int direction = face >> 12;
        int axis = direction >> 1;
        int tiling = tilings[face];
        // Whole tiles are added where the texture runs backward, to keep coordinates from 0 up.
        int firstU = Math.max(0, -TileLay.u(tiling, width, height));
        int firstV = Math.max(0, -TileLay.v(tiling, width, height));
        float depth = (face >> 8 & 15) + ((tiling & SUNKEN) == 0 ? direction & 1 : CellKinds.FULL_FLUID);
        out.quad(materials[face]);
        for (int corner : WINDINGS[direction & 1]) {
            int s = (corner & 1) * width;
            int t = (corner >> 1) * height;
            float alongS = (face & 15) + s;
            float alongT = (face >> 4 & 15) + t;
            out.corner(
                    axis == 0 ? depth : axis == 1 ? alongT : alongS,
                    axis == 0 ? alongS : axis == 1 ? depth : alongT,
                    axis == 0 ? alongT : axis == 1 ? alongS : depth,
                    firstU + TileLay.u(tiling, s, t),
                    firstV + TileLay.v(tiling, s, t),
                    lights[4 * face + corner]);
        }
    }
}
