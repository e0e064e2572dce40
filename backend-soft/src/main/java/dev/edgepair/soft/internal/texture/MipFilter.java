package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.floor;

import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Counts;

/** OpenGL's {@code NEAREST_MIPMAP_LINEAR}: the nearest texel of two levels, blended. */
public class MipFilter implements Filter {
    /** Bits of a level of detail that lie after the point. */
    public static final int FRACTION_BITS = 8;

    /** From the bits of a squared step to a level of detail: 23 of mantissa, and one to take the root. */
    public static final int DETAIL_SHIFT = 24 - FRACTION_BITS;

    private final NearestFilter nearest;
    final int[] finer = new int[Samples.LENGTH];
    final int[] coarser = new int[Samples.LENGTH];
    final int[] weights = new int[Samples.LENGTH];

    MipFilter(NearestFilter nearest) {
        this.nearest = nearest;
    }

    /** The level of detail, by the same piecewise-linear logarithm as llvmpipe's. */
    public static int detail(float squaredStep, int bank) {
        int bits = Math.max(Float.floatToRawIntBits(squaredStep), ONE_BITS);
        return Math.min(bits - ONE_BITS >> DETAIL_SHIFT, Bank.order(bank) << FRACTION_BITS);
    }

    @Override
    public final void apply(Samples samples, Counts counts) {
        if (!nearest.anyOverOne(samples.squaredStep, samples.count)) {
            nearest.apply(samples, counts);
            return;
        }
        locate(samples);
        nearest.gather(finer, samples.texel, samples.count);
        nearest.gather(coarser, coarser, samples.count);
        blend(samples);
        counts.extraTaps += (long) Channels.COUNT * samples.covered;
        counts.extraTapsUnskipped += (long) Channels.COUNT * samples.covered;
    }

    void locate(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            int bank = samples.bank[i];
            int detail = detail(samples.squaredStep[i], bank);
            int level = detail >> FRACTION_BITS;
            int next = Math.min(level + 1, Bank.order(bank));
            int u = floor(samples.u[i]);
            int v = floor(samples.v[i]);
            finer[i] = Bank.locate(bank, level, u >> level, v >> level);
            coarser[i] = Bank.locate(bank, next, u >> next, v >> next);
            weights[i] = detail & (Colors.WHOLE - 1);
        }
    }

    void blend(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            samples.texel[i] = Colors.mix(samples.texel[i], coarser[i], weights[i]);
        }
    }

    @Override
    public final int level(Samples samples, int i) {
        return detail(samples.squaredStep[i], samples.bank[i]) >> FRACTION_BITS;
    }

    @Override
    public final int filteredChannels(Samples samples, int i) {
        return detail(samples.squaredStep[i], samples.bank[i]) > 0 ? Controller.ALL_CHANNELS : 0;
    }
}
