package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.texture.PixelFootprint.TILE;
import static dev.edgepair.soft.internal.texture.PixelFootprint.TILE_BITS;

/** Where one box lies in a table of {@link SummedAreas}, along u or along v. */
final class BoxSide {
    /** Its edges, in floats from the table's start. */
    int near;

    int far;

    /** How far into its texel each edge lies. */
    float intoNear;

    float intoFar;

    /** In texels. */
    float length;

    /** The whole tiles by which the far edge was brought back. */
    int borders;

    /** Takes a start and a side in {@link PixelFootprint}'s fixed point. The table repeats, so a mask finds the place. */
    void place(int start, int side, int order, int stride) {
        int first = Bank.address(start, TILE - 1, 0);
        int shift = TILE_BITS - order;
        borders = first + side - TILE >> shift < SummedAreas.MARGIN ? 0 : first + side >> TILE_BITS;
        int last = first + side - (borders << TILE_BITS);
        near = (first >> shift) * stride;
        far = (last >> shift) * stride;
        intoNear = (first << order & TILE - 1) * (1f / TILE);
        intoFar = (last << order & TILE - 1) * (1f / TILE);
        length = (side << order) * (1f / TILE);
    }
}
