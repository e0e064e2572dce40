package dev.edgepair.demo.internal.life;

import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;

/** Builds one rigid part of a figure out of boxes. It measures in sixteenths of a block, and the figure faces +z. */
final class Carving {
    static final double UNIT = 1.0 / 16;

    /** The corners of each side, anticlockwise, as bits for the high x, y and z. */
    private static final int[][] SIDES = {
        {0, 4, 6, 2}, {5, 1, 3, 7}, {0, 1, 5, 4}, {6, 7, 3, 2}, {1, 0, 2, 3}, {4, 5, 7, 6}
    };

    private static final int[] SHADES = {205, 205, 150, 255, 225, 225};

    private final QuadsBuilder quads = Quads.builder();

    Carving box(Material coat, double x0, double y0, double z0, double x1, double y1, double z1) {
        for (int side = 0; side < SIDES.length; side++) {
            quads.quad(coat);
            for (int corner : SIDES[side]) {
                float x = (float) (UNIT * ((corner & 1) == 0 ? x0 : x1));
                float y = (float) (UNIT * ((corner & 2) == 0 ? y0 : y1));
                float z = (float) (UNIT * ((corner & 4) == 0 ? z0 : z1));
                quads.corner(x, y, z, side < 4 ? z : x, side / 2 == 1 ? x : -y, SHADES[side] << 24);
            }
        }
        return this;
    }

    /** A box that reaches as far to the left as to the right. */
    Carving across(Material coat, double halfWidth, double y0, double z0, double y1, double z1) {
        return box(coat, -halfWidth, y0, z0, halfWidth, y1, z1);
    }

    /** A box and its mirror image. */
    Carving pair(Material coat, double x0, double y0, double z0, double x1, double y1, double z1) {
        return box(coat, x0, y0, z0, x1, y1, z1).box(coat, -x1, y0, z0, -x0, y1, z1);
    }

    Quads build() {
        return quads.build();
    }
}
