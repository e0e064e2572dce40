package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.model.FaceLight;
import dev.edgepair.internal.pack.model.Patch;
import dev.edgepair.internal.pack.sprite.Sprite;
import java.util.ArrayList;
import java.util.List;

/** Collects the faces of a figure. Its boxes take their textures as the game's entity models do. */
final class Armature {
    /**
     * The corners of the down, up, west, north, east and south faces, as bits: x is 1, y is 2, z is 4. The first is at
     * the top right of the face's part of the sheet, the second at its top left, and the third at its bottom right.
     */
    private static final int[][] CORNERS = {{5, 4, 1}, {3, 2, 7}, {0, 4, 2}, {1, 0, 3}, {5, 1, 7}, {4, 5, 6}};

    private final List<FigureFace> faces = new ArrayList<>();

    List<FigureFace> faces() {
        return faces;
    }

    /** A box of that size from x, y, z, which lies unfolded on its sheet from u, v. */
    void box(Joint at, Hide hide, int u, int v, double x, double y, double z, double w, double h, double d) {
        double[][] parts = {
            {u + d, v, w, d},
            {u + d + w, v + d, w, -d},
            {u, v + d, d, h},
            {u + d, v + d, w, h},
            {u + d + w, v + d, d, h},
            {u + d + w + d, v + d, w, h}
        };
        double growth = hide.growth();
        double[] low = {x - growth, y - growth, z - growth};
        double[] high = {x + w + growth, y + h + growth, z + d + growth};
        for (int side = 0; side < CORNERS.length; side++) {
            double[] part = hide.isPlain() ? onTile(parts[side], hide) : onSheet(parts[side], hide);
            double[][] corners = new double[3][];
            for (int i = 0; i < 3; i++) {
                int bits = CORNERS[side][i] ^ (hide.mirrored() ? 1 : 0);
                corners[i] = at.corner(
                        ((bits & 1) == 0 ? low : high)[0],
                        ((bits & 2) == 0 ? low : high)[1],
                        ((bits & 4) == 0 ? low : high)[2],
                        part[0] + (i == 1 ? 0 : part[2]),
                        part[1] + (i == 2 ? part[3] : 0));
            }
            int next = hide.mirrored() ? 2 : 1;
            Patch patch = Patch.through(corners[0], corners[next], corners[3 - next]);
            // What stands off a box has holes, through which its inside shows.
            add(new FigureFace(patch, hide.sprite(), hide.tint(), FaceLight.USUAL, growth > 0 && !hide.isPlain()));
        }
    }

    /** A box in a block's texture. */
    void box(Joint at, Hide plain, double x, double y, double z, double w, double h, double d) {
        box(at, plain, 0, 0, x, y, z, w, h, d);
    }

    private static double[] onSheet(double[] part, Hide hide) {
        return new double[] {
            part[0] / hide.width(), part[1] / hide.height(), part[2] / hide.width(), part[3] / hide.height()
        };
    }

    private static double[] onTile(double[] part, Hide hide) {
        if (hide.isFitted()) {
            return new double[] {0, 0, 1, 1};
        }
        double height = Math.abs(part[3]);
        return new double[] {
            Math.floor(8 - part[2] / 2) / 16, Math.floor(8 - height / 2) / 16, part[2] / 16, height / 16
        };
    }

    /** An upright picture that looks along z, from the origin to (width, height). It shows left, top, right, bottom. */
    void picture(Joint at, Sprite sprite, int tint, FaceLight light, double width, double height, double... uv) {
        Patch patch = Patch.through(
                at.corner(0, height, 0, uv[0], uv[1]),
                at.corner(0, 0, 0, uv[0], uv[3]),
                at.corner(width, height, 0, uv[2], uv[1]));
        add(new FigureFace(patch, sprite, tint, light, false));
    }

    /** Another figure, whose cell now has its lowest corner at the joint. */
    void attach(Joint at, List<FigureFace> figure) {
        for (FigureFace face : figure) {
            double[][] corners = new double[4][];
            for (int i = 0; i < 4; i++) {
                double[] was = face.patch().corner(i);
                corners[i] = at.corner(16 * was[0], 16 * was[1], 16 * was[2], was[Patch.U], was[Patch.V]);
            }
            Patch patch = Patch.through(corners[0], corners[1], corners[3]);
            add(new FigureFace(patch, face.sprite(), face.tint(), face.light(), face.twoSided()));
        }
    }

    void add(FigureFace face) {
        if (face.patch().area() > 1e-9) {
            faces.add(face);
        }
    }
}
