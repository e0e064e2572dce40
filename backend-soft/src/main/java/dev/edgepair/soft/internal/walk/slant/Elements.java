package dev.edgepair.soft.internal.walk.slant;

import dev.edgepair.render.Frame;
import dev.edgepair.soft.internal.geometry.FlatQuad;

/** What the {@link RegisterFile} carries down a flat quad. Light follows from u and v, so it needs no element. */
final class Elements {
    static final int X = 0;
    static final int Y = 2;
    static final int NEARNESS = 4;
    static final int PER_W = 6;

    /** Over w, which keeps every segment's ends exact; plain if the perspective is affine. */
    static final int U = 8;

    static final int V = 10;

    /** The distance over w to each plane that cuts the quad. */
    static final int CUTS = 12;

    static final int CAPACITY = CUTS + 2 * Frame.MAX_PLANES;

    private Elements() {}

    static int countFor(FlatQuad quad) {
        return CUTS + 2 * quad.cutCount;
    }

    /** Writes the values at a point into one edge's elements. */
    static void load(FlatQuad quad, double x, double y, boolean affine, double[] file, int edge) {
        double perW = quad.perW.at(x, y);
        double scale = affine ? 1 / perW : 1;
        file[X + edge] = x;
        file[Y + edge] = y;
        file[NEARNESS + edge] = quad.nearness.at(x, y);
        file[PER_W + edge] = perW;
        file[U + edge] = quad.uOverW.at(x, y) * scale;
        file[V + edge] = quad.vOverW.at(x, y) * scale;
        for (int cut = 0; cut < quad.cutCount; cut++) {
            file[CUTS + 2 * cut + edge] = quad.cuts[cut].at(x, y);
        }
    }
}
