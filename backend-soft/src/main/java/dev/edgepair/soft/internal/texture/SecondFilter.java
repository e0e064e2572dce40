package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Colors.PAIR;
import static dev.edgepair.soft.internal.math.Colors.PAIR_HALF;
import static dev.edgepair.soft.internal.math.Colors.WHOLE;
import static dev.edgepair.soft.internal.texture.PixelFootprint.TILE_BITS;

import dev.edgepair.soft.internal.math.Rounding;

/**
 * The area filter's whole texels. A box under one texel wide needs no table: it is a blend of at most four, which keeps
 * a near texel crisp and gives it an edge one pixel soft. A minified pixel takes one texel of a mip level, which stands
 * for the channels that the controller skips.
 */
final class SecondFilter {
    private SecondFilter() {}

    static int level(int periodOrder, int bank) {
        return Math.min(Math.max(periodOrder - 1, 0), Bank.order(bank));
    }

    /** The texel of a level that holds a point, given in {@link PixelFootprint}'s fixed point. */
    static int point(int[] texels, int bank, int level, int u, int v) {
        int order = Bank.order(bank) - level;
        int mask = (1 << order) - 1;
        int row = Bank.address(v >> TILE_BITS - order, mask, Bank.v(bank));
        return texels[row * Bank.PITCH + Bank.address(u >> TILE_BITS - order, mask, Bank.regionU(bank) | mask + 1)];
    }

    /** Rounds once, for the four weights add up to exactly 256. */
    static int blend(int[] texels, int bank, PixelFootprint.Axis u, PixelFootprint.Axis v) {
        int texel = 1 << TILE_BITS - Bank.order(bank);
        int across = shareOfSecond(u, texel);
        int down = shareOfSecond(v, texel);
        int topLeft = point(texels, bank, 0, u.start, v.start);
        int topRight = across == 0 ? 0 : point(texels, bank, 0, u.start + texel, v.start);
        int bottomLeft = down == 0 ? 0 : point(texels, bank, 0, u.start, v.start + texel);
        int both = across * down + WHOLE / 2 >> 8;
        int bottomRight = both == 0 ? 0 : point(texels, bank, 0, u.start + texel, v.start + texel);
        int right = across - both;
        int below = down - both;
        int own = WHOLE - across - below;
        int redBlue = (topLeft & PAIR) * own
                + (topRight & PAIR) * right
                + (bottomLeft & PAIR) * below
                + (bottomRight & PAIR) * both;
        int alphaGreen = (topLeft >>> 8 & PAIR) * own
                + (topRight >>> 8 & PAIR) * right
                + (bottomLeft >>> 8 & PAIR) * below
                + (bottomRight >>> 8 & PAIR) * both;
        return (redBlue + PAIR_HALF >>> 8 & PAIR) | (alphaGreen + PAIR_HALF & ~PAIR);
    }

    /** How much of the box lies past the texel that it starts in, out of 256. */
    private static int shareOfSecond(PixelFootprint.Axis axis, int texel) {
        int over = (axis.start & texel - 1) + axis.side - texel;
        return over <= 0 ? 0 : Rounding.roundWithin((float) over * WHOLE / axis.side, WHOLE);
    }
}
