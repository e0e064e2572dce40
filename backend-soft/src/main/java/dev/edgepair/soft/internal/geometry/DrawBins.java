package dev.edgepair.soft.internal.geometry;

import dev.edgepair.render.Draw;
import dev.edgepair.soft.internal.math.Rounding;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3dc;

/**
 * Finds which draws touch which tiles, from their boxes alone. Quads are transformed later, by the tile, and only if
 * their mesh is not hidden by then. Each tile row and column has a bit for each draw; a tile's draws are where both
 * are set. A thread bins one word of draws at a time, so none shares a write.
 */
public final class DrawBins {
    public static final int DRAWS_PER_WORD = Long.SIZE;

    private static final int BOUNDS_INTS = 5;

    /** Untrimmed dots reach half a pixel past a quad, and rounding a little more. */
    private static final int MARGIN = 1;

    private static final double DEPTH_MARGIN = 1.0001;

    private Draw[] draws = {};
    private SoftMesh[] meshes = {};
    private int[] bounds = {};
    private long[] lines = {};
    private int words;
    private int columns;
    private int linesPerWord;

    public void reset(int drawCount, TileGrid grid) {
        words = (drawCount + DRAWS_PER_WORD - 1) / DRAWS_PER_WORD;
        columns = grid.columns;
        linesPerWord = grid.columns + grid.rows;
        if (draws.length < drawCount) {
            draws = new Draw[2 * drawCount];
            meshes = new SoftMesh[2 * drawCount];
            bounds = new int[2 * drawCount * BOUNDS_INTS];
        }
        if (lines.length < words * linesPerWord) {
            lines = new long[2 * words * linesPerWord];
        }
    }

    public int words() {
        return words;
    }

    /** A bit for each draw of a word that may touch the tile. */
    public long touching(ScreenTile tile, int word) {
        return lines[word * linesPerWord + tile.column] & lines[word * linesPerWord + columns + tile.row];
    }

    public Draw draw(int index) {
        return draws[index];
    }

    public SoftMesh mesh(int index) {
        return meshes[index];
    }

    public void boundsIn(ScreenTile tile, int index, Rect into) {
        int at = index * BOUNDS_INTS;
        into.set(
                Math.max(bounds[at] - tile.left, 0),
                Math.max(bounds[at + 1] - tile.top, 0),
                Math.min(bounds[at + 2] - tile.left, tile.width),
                Math.min(bounds[at + 3] - tile.top, tile.height),
                bounds[at + 4]);
    }

    public void bin(int word, List<Draw> all, List<SoftMesh> meshOfSlot, View view, TileGrid grid) {
        int line = word * linesPerWord;
        Arrays.fill(lines, line, line + linesPerWord, 0);
        int end = Math.min(all.size(), (word + 1) * DRAWS_PER_WORD);
        for (int index = word * DRAWS_PER_WORD; index < end; index++) {
            draws[index] = all.get(index);
            meshes[index] = meshOfSlot.get(draws[index].slot());
            meshes[index].bound();
            bound(index, view, grid);
            int at = index * BOUNDS_INTS;
            if (bounds[at] < bounds[at + 2] && bounds[at + 1] < bounds[at + 3]) {
                mark(line, bounds[at] / grid.tileWidth, (bounds[at + 2] - 1) / grid.tileWidth, index);
                mark(line + columns, bounds[at + 1] / grid.tileHeight, (bounds[at + 3] - 1) / grid.tileHeight, index);
            }
        }
    }

    private void mark(int line, int first, int last, int index) {
        for (int i = first; i <= last; i++) {
            lines[line + i] |= 1L << index;
        }
    }

    private void bound(int index, View view, TileGrid grid) {
        Draw draw = draws[index];
        float[] box = meshes[index].box;
        double leastX = Double.POSITIVE_INFINITY;
        double leastY = Double.POSITIVE_INFINITY;
        double mostX = Double.NEGATIVE_INFINITY;
        double mostY = Double.NEGATIVE_INFINITY;
        double leastDepth = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 8; corner++) {
            double x = box[0] + (double) box[3] * ((corner << 1 & 2) - 1);
            double y = box[1] + (double) box[4] * ((corner & 2) - 1);
            double z = box[2] + (double) box[5] * ((corner >> 1 & 2) - 1);
            if (draw.isTransformed()) {
                Matrix3dc turn = draw.transform();
                double turnedX = turn.m00() * x + turn.m10() * y + turn.m20() * z;
                double turnedY = turn.m01() * x + turn.m11() * y + turn.m21() * z;
                z = turn.m02() * x + turn.m12() * y + turn.m22() * z;
                x = turnedX;
                y = turnedY;
            }
            x += draw.x();
            y += draw.y();
            z += draw.z();
            double depth = view.depth(x, y, z);
            double perW = 1 / view.w(depth);
            double across = view.across(x, y, z) * perW;
            double down = view.down(x, y, z) * perW;
            leastX = across < leastX ? across : leastX;
            mostX = across > mostX ? across : mostX;
            leastY = down < leastY ? down : leastY;
            mostY = down > mostY ? down : mostY;
            leastDepth = depth < leastDepth ? depth : leastDepth;
        }
        boolean atEye = leastDepth < view.near;
        int at = index * BOUNDS_INTS;
        bounds[at] = atEye ? 0 : pixel(leastX + view.frame.centerX() - MARGIN, grid.width);
        bounds[at + 1] = atEye ? 0 : pixel(leastY + view.frame.centerY() - MARGIN, grid.height);
        bounds[at + 2] = atEye ? grid.width : pixel(mostX + view.frame.centerX() + MARGIN, grid.width);
        bounds[at + 3] = atEye ? grid.height : pixel(mostY + view.frame.centerY() + MARGIN, grid.height);
        bounds[at + 4] =
                atEye ? Integer.MAX_VALUE : Float.floatToRawIntBits((float) (view.nearness(leastDepth) * DEPTH_MARGIN));
    }

    private static int pixel(double position, int size) {
        return Rounding.clamp((int) (position + 0.5), 0, size);
    }
}
