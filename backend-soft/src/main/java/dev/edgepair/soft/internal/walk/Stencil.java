package dev.edgepair.soft.internal.walk;

import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Quad;
import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.texture.Bank;
import dev.edgepair.soft.internal.texture.FilterOptions;
import dev.edgepair.soft.internal.texture.MipFilter;
import dev.edgepair.soft.internal.texture.Patterns;

/**
 * The holes of the cutout in hand. Alpha comes from the nearest mip level, which keeps its coverage. Most quads lie at
 * one level throughout a tile, and for those an address is a few instructions.
 */
public final class Stencil {
    /** Added to a coordinate, this leaves it in the low bits of the sum, with {@link #FRACTION_BITS} after the point. */
    public static final float FIXER = 0x1.8p15f;

    static final int FRACTION_BITS = 8;

    private static final float MAX_FIXED = 0x1p14f - 1;
    private static final int HALF_LEVEL = 1 << MipFilter.FRACTION_BITS - 1;

    /** A quad whose w varies by less than this share takes the level of its middle. */
    private static final double SHALLOW = 0.25;

    public int[] texels = new int[1];

    /** Whether the fields below serve the whole quad. */
    public boolean even;

    public int corner;
    public int mask;
    public int shift;

    private final Patterns patterns;
    private final boolean mipmapped;
    private int bank;
    private boolean hatched;
    private int left;
    private int top;

    public Stencil(Patterns patterns, FilterOptions options) {
        this.patterns = patterns;
        mipmapped = options.kind() != FilterOptions.Kind.NEAREST;
    }

    public void take(Stage stage, Quad quad, Material material) {
        texels = patterns.memory().texels();
        bank = patterns.bank(quad.textureSlot);
        hatched = material.layer() == Layer.HATCHED;
        left = stage.view.frame.left() + stage.tile.left;
        top = stage.view.frame.top() + stage.tile.top;
    }

    /** Finds whether one level serves all the spans. */
    public void measure(Quad quad, FlatQuad flat, Spans spans, Rect bounds) {
        int row = (bounds.top + bounds.bottom) >> 1;
        float column = 0.5f * (spans.lefts[row + Spans.PAD] + spans.rights[row + Spans.PAD] - 1);
        int level = level(flat.squaredStep(column, row));
        double deepening = Math.abs(flat.perW.perX) * (bounds.right - bounds.left - 1)
                + Math.abs(flat.perW.perY) * (bounds.bottom - bounds.top - 1);
        even = !hatched
                && quad.reachInTexels() < MAX_FIXED
                && (deepening < SHALLOW * flat.perW.at(column, row)
                        || (isAt(level, flat, spans, bounds.top) && isAt(level, flat, spans, bounds.bottom - 1)));
        corner = Bank.locate(bank, level, 0, 0);
        mask = Bank.side(bank, level) - 1;
        shift = FRACTION_BITS + level;
    }

    private boolean isAt(int level, FlatQuad flat, Spans spans, int row) {
        return level(flat.squaredStep(spans.lefts[row + Spans.PAD], row)) == level
                && level(flat.squaredStep(spans.rights[row + Spans.PAD] - 1, row)) == level;
    }

    private int level(float squaredStep) {
        return mipmapped ? MipFilter.detail(squaredStep, bank) + HALF_LEVEL >> MipFilter.FRACTION_BITS : 0;
    }

    /** For an {@link #even} quad. Any floats at all give an address inside the bank. */
    public boolean isSolid(float u, float v) {
        return texels[texel(v) * Bank.PITCH + texel(u) + corner] < 0;
    }

    private int texel(float coordinate) {
        return floatToRawIntBits(coordinate + FIXER) >> shift & mask;
    }

    /** For any quad. Alpha from a half up makes a texel negative. */
    public boolean isSolidAt(int x, int y, float u, float v, float squaredStep) {
        if (hatched) {
            return texels[Bank.locate(bank, 0, left + x, top + y)] < 0;
        }
        int level = level(squaredStep);
        return texels[Bank.locate(bank, level, Rounding.floor(u) >> level, Rounding.floor(v) >> level)] < 0;
    }
}
