package dev.edgepair.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws casters into a square of heights, keeping the greatest at each texel's centre. One thread uses it. */
final class ShadowRaster {
    /** The height where nothing is. It is finite, so that zero times it is zero. */
    static final float EMPTY = -1e30f;

    /** Shapes grow by this many texels, which closes the cracks between them. */
    private static final double GROWTH = 1e-3;

    /** Corners this close to a parallelogram's, in texels or in repeats of a texture, make one. */
    private static final double PARALLEL = 1e-3;

    /** A whole number of repeats of any pattern. Added to a coordinate, it lets a cast round down. */
    private static final double POSITIVE = 1 << 26;

    private static final int MAX_EDGES = 4 + Frame.MAX_PLANES + 1;

    /** Texels from left and top, up to but not including right and bottom. */
    record Region(int left, int top, int right, int bottom) {
        boolean isEmpty() {
            return left >= right || top >= bottom;
        }
    }

    /** Where a square of texels lies: {@code u} and {@code v} are of its first texel's outer corner. */
    record Grid(double u, double v, double texel, int side) {
        Region whole() {
            return new Region(0, 0, side, side);
        }

        /** The texels of a region whose centres a caster may cover. */
        Region under(Caster caster, Region within) {
            return new Region(
                    (int) Math.max(within.left, (caster.u.least - u) / texel),
                    (int) Math.max(within.top, (caster.v.least - v) / texel),
                    (int) Math.min(within.right, (caster.u.most - u) / texel + 1),
                    (int) Math.min(within.bottom, (caster.v.most - v) / texel + 1));
        }
    }

    /** A quantity that is linear over the texels. */
    private static final class Slope {
        double perX;
        double perY;
        double origin;

        /** The quantity that is {@code first} where s and t are 0, and grows by the others as they reach 1. */
        void blend(Slope s, Slope t, double first, double byS, double byT) {
            perX = s.perX * byS + t.perX * byT;
            perY = s.perY * byS + t.perY * byT;
            origin = s.origin * byS + t.origin * byT + first;
        }

        /** It must not be negative there. */
        int floorAt(int x, int y) {
            return (int) (perX * x + perY * y + origin);
        }
    }

    private final Grid grid;
    private final float[] heights;
    private final List<Plane> cuts;
    private final double perBlock;

    // The quad in hand. Texel centres lie at whole x and y.
    private final double[] x = new double[4];
    private final double[] y = new double[4];
    private final double[] h = new double[4];
    private final Slope s = new Slope();
    private final Slope t = new Slope();
    private final Slope height = new Slope();
    private final Slope texelU = new Slope();
    private final Slope texelV = new Slope();

    // Its edges, each as x per y and x at y = 0.
    private final double[] lefts = new double[2 * MAX_EDGES];
    private final double[] rights = new double[2 * MAX_EDGES];
    private int leftsUsed;
    private int rightsUsed;
    private double firstRow;
    private double lastRow;

    /** {@code cuts} are of u, v and height. */
    ShadowRaster(Grid grid, float[] heights, List<Plane> cuts) {
        this.grid = grid;
        this.heights = heights;
        this.cuts = cuts;
        perBlock = 1 / grid.texel;
    }

    /** Draws a region afresh. */
    void draw(List<Caster> casters, Region region) {
        for (int row = region.top; row < region.bottom; row++) {
            Arrays.fill(heights, row * grid.side + region.left, row * grid.side + region.right, EMPTY);
        }
        double leastU = grid.u + region.left * grid.texel;
        double mostU = grid.u + region.right * grid.texel;
        double leastV = grid.v + region.top * grid.texel;
        double mostV = grid.v + region.bottom * grid.texel;
        List<Caster> over = new ArrayList<>();
        for (Caster caster : casters) {
            if (caster.u.least < mostU && caster.u.most > leastU && caster.v.least < mostV && caster.v.most > leastV) {
                over.add(caster);
            }
        }
        // The highest first, so that whole meshes underground are found to be hidden.
        over.sort((a, b) -> Double.compare(b.height.most, a.height.most));
        for (Caster caster : over) {
            Region part = grid.under(caster, region);
            if (reaches(part, (float) caster.height.most)) {
                draw(caster, part);
            }
        }
    }

    private boolean reaches(Region region, float top) {
        for (int row = region.top; row < region.bottom; row++) {
            for (int at = row * grid.side + region.left; at < row * grid.side + region.right; at++) {
                if (heights[at] < top) {
                    return true;
                }
            }
        }
        return false;
    }

    private void draw(Caster caster, Region region) {
        float[] bounds = caster.bounds();
        float leastU = (float) (grid.u + region.left * grid.texel - caster.u.origin);
        float mostU = (float) (grid.u + region.right * grid.texel - caster.u.origin);
        float leastV = (float) (grid.v + region.top * grid.texel - caster.v.origin);
        float mostV = (float) (grid.v + region.bottom * grid.texel - caster.v.origin);
        for (int at = 0; at < bounds.length; at += Caster.BOUNDS_FLOATS) {
            if (bounds[at] < mostU & bounds[at + 1] > leastU & bounds[at + 2] < mostV & bounds[at + 3] > leastV) {
                int quad = at / Caster.BOUNDS_FLOATS;
                double left = Math.ceil(column(caster, bounds[at]) - GROWTH);
                double right = column(caster, bounds[at + 1]) + GROWTH;
                double top = Math.ceil(row(caster, bounds[at + 2]) - GROWTH);
                double bottom = row(caster, bounds[at + 3]) + GROWTH;
                if (left <= right && top <= bottom) {
                    draw(caster, quad, region, Math.max(top, region.top), Math.min(bottom, region.bottom - 1));
                }
            }
        }
    }

    private double column(Caster caster, double u) {
        return (caster.u.origin - grid.u + u) * perBlock - 0.5;
    }

    private double row(Caster caster, double v) {
        return (caster.v.origin - grid.v + v) * perBlock - 0.5;
    }

    private void draw(Caster caster, int quad, Region region, double top, double bottom) {
        Quads quads = caster.quads;
        for (int corner = 0; corner < 4; corner++) {
            x[corner] = column(caster, caster.u.of(quads, quad, corner));
            y[corner] = row(caster, caster.v.of(quads, quad, corner));
            h[corner] = caster.height.origin + caster.height.of(quads, quad, corner);
        }
        boolean cutout =
                quad >= quads.start(Layer.CUTOUT, Facing.WEST) && quad < quads.start(Layer.HATCHED, Facing.WEST);
        boolean back = ((x[2] - x[0]) * (y[3] - y[1]) < (y[2] - y[0]) * (x[3] - x[1])) != caster.mirrored;
        // The backs of solid quads close a wall whose far side is missing. Those of leaves would put out the dapples.
        if (cutout && back && quad < quads.start(Layer.CUTOUT, Facing.TWO_SIDED)) {
            return;
        }
        double skew = Math.abs(x[0] + x[2] - x[1] - x[3])
                + Math.abs(y[0] + y[2] - y[1] - y[3])
                + Math.abs(h[0] + h[2] - h[1] - h[3]) * perBlock
                + (cutout ? textureSkew(quads, quad) : 0);
        int shapes = skew < PARALLEL ? 1 : 2;
        for (int shape = 1; shape <= shapes; shape++) {
            int third = shapes == 1 ? 3 : shape + 1;
            firstRow = top;
            lastRow = bottom;
            if (outline(shape, third, shapes == 2)) {
                if (cutout) {
                    fillCutout(quads, quad, shape, third, region);
                } else {
                    fill(region);
                }
            }
        }
    }

    private static double textureSkew(Quads quads, int quad) {
        return Math.abs(quads.u(quad, 0) + quads.u(quad, 2) - quads.u(quad, 1) - quads.u(quad, 3))
                + Math.abs(quads.v(quad, 0) + quads.v(quad, 2) - quads.v(quad, 1) - quads.v(quad, 3));
    }

    /** Finds the edges of the shape that spreads from corner 0 toward two others. False if it is seen edge-on. */
    private boolean outline(int second, int third, boolean triangle) {
        double area = (x[second] - x[0]) * (y[third] - y[0]) - (y[second] - y[0]) * (x[third] - x[0]);
        if (Math.abs(area) < GROWTH * GROWTH) {
            return false;
        }
        double perArea = 1 / area;
        s.perX = (y[third] - y[0]) * perArea;
        s.perY = (x[0] - x[third]) * perArea;
        s.origin = -s.perX * x[0] - s.perY * y[0];
        t.perX = (y[0] - y[second]) * perArea;
        t.perY = (x[second] - x[0]) * perArea;
        t.origin = -t.perX * x[0] - t.perY * y[0];
        height.blend(s, t, h[0], h[second] - h[0], h[third] - h[0]);
        leftsUsed = 0;
        rightsUsed = 0;
        keep(s.perX, s.perY, s.origin);
        keep(t.perX, t.perY, t.origin);
        if (triangle) {
            keep(-s.perX - t.perX, -s.perY - t.perY, 1 - s.origin - t.origin);
        } else {
            keep(-s.perX, -s.perY, 1 - s.origin);
            keep(-t.perX, -t.perY, 1 - t.origin);
        }
        for (int i = 0; i < cuts.size(); i++) {
            Plane cut = cuts.get(i);
            keep(
                    cut.a() * grid.texel + cut.c() * height.perX,
                    cut.b() * grid.texel + cut.c() * height.perY,
                    cut.at(grid.u + grid.texel / 2, grid.v + grid.texel / 2, height.origin) + Plane.THICKNESS);
        }
        return true;
    }

    /** Keeps only the texels where a linear function is not negative. */
    private void keep(double perX, double perY, double origin) {
        double grown = origin + GROWTH * (Math.abs(perX) + Math.abs(perY));
        if (perX > 0) {
            double inverse = -1 / perX;
            lefts[leftsUsed++] = perY * inverse;
            lefts[leftsUsed++] = grown * inverse;
        } else if (perX < 0) {
            double inverse = -1 / perX;
            rights[rightsUsed++] = perY * inverse;
            rights[rightsUsed++] = grown * inverse;
        } else if (perY > 0) {
            firstRow = Math.max(firstRow, Math.ceil(-grown / perY));
        } else if (perY < 0) {
            lastRow = Math.min(lastRow, -grown / perY);
        } else if (grown < 0) {
            lastRow = -1;
        }
    }

    private int start(int row, Region region) {
        double start = region.left;
        for (int i = 0; i < leftsUsed; i += 2) {
            double edge = lefts[i] * row + lefts[i + 1];
            start = edge > start ? edge : start;
        }
        int whole = (int) (start < region.right ? start : region.right);
        return whole < start ? whole + 1 : whole;
    }

    private int end(int row, Region region) {
        double end = region.right;
        for (int i = 0; i < rightsUsed; i += 2) {
            double edge = rights[i] * row + rights[i + 1] + 1;
            end = edge < end ? edge : end;
        }
        return (int) end;
    }

    /** A quad that is nearly edge-on is steep, and its growth must not lift it past its corners. */
    private float highest() {
        return (float) Math.max(Math.max(h[0], h[1]), Math.max(h[2], h[3]));
    }

    private void fill(Region region) {
        float highest = highest();
        for (int row = (int) firstRow; row <= lastRow; row++) {
            double atZero = height.perY * row + height.origin;
            int at = row * grid.side;
            for (int column = start(row, region), end = end(row, region); column < end; column++) {
                float found = (float) (height.perX * column + atZero);
                if (found > heights[at + column]) {
                    raise(at + column, found, highest);
                }
            }
        }
    }

    private void raise(int at, float found, float highest) {
        float bounded = found < highest ? found : highest;
        if (bounded > heights[at]) {
            heights[at] = bounded;
        }
    }

    private void fillCutout(Quads quads, int quad, int second, int third, Region region) {
        Texture texture = quads.materials().get(quads.material(quad)).texture();
        double size = texture.size();
        double u = quads.u(quad, 0);
        double v = quads.v(quad, 0);
        texelU.blend(
                s,
                t,
                (u - (int) u) * size + POSITIVE,
                (quads.u(quad, second) - u) * size,
                (quads.u(quad, third) - u) * size);
        texelV.blend(
                s,
                t,
                (v - (int) v) * size + POSITIVE,
                (quads.v(quad, second) - v) * size,
                (quads.v(quad, third) - v) * size);
        boolean dappled = texture.isFoliage() && grid.texel <= Dapples.COARSEST_TEXEL;
        float highest = highest();
        for (int row = (int) firstRow; row <= lastRow; row++) {
            double atZero = height.perY * row + height.origin;
            int at = row * grid.side;
            for (int column = start(row, region), end = end(row, region); column < end; column++) {
                float found = (float) (height.perX * column + atZero);
                if (found > heights[at + column]
                        && texture.texel(0, 0, texelU.floorAt(column, row), texelV.floorAt(column, row)) < 0
                        && !(dappled && Dapples.isOpen(cell(grid.u, column), cell(grid.v, row)))) {
                    raise(at + column, found, highest);
                }
            }
        }
    }

    private int cell(double corner, int texels) {
        return (int) ((corner + (texels + 0.5) * grid.texel) * Dapples.CELLS_A_BLOCK + POSITIVE);
    }
}
