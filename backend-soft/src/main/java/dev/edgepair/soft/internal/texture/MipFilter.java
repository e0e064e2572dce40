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

    final TextureMemory memory;

    MipFilter(TextureMemory memory) {
        this.memory = memory;
    }

    /** The level of detail, by the same piecewise-linear logarithm as llvmpipe's. */
    public static int detail(float squaredStep, int bank) {
        int bits = Math.max(Float.floatToRawIntBits(squaredStep), ONE_BITS);
        return Math.min(bits - ONE_BITS >> DETAIL_SHIFT, Bank.order(bank) << FRACTION_BITS);
    }

    @Override
    public final void apply(Samples samples, Counts counts) {
        if (sample(samples, counts)) {
            counts.extraTaps += (long) Channels.COUNT * samples.covered;
            counts.extraTapsUnskipped += (long) Channels.COUNT * samples.covered;
            counts.extraReads += samples.covered;
            counts.extraReadsUnskipped += samples.covered;
        }
    }

    /** Tells whether any of the batch is minified. */
    boolean sample(Samples samples, Counts counts) {
        int[] texels = memory.texels();
        boolean minified = false;
        for (int i = 0; i < samples.count; i++) {
            if (samples.isGap(i)) {
                continue;
            }
            int bank = samples.bank[i];
            int detail = detail(samples.squaredStep[i], bank);
            int level = detail >> FRACTION_BITS;
            int u = floor(samples.u[i]) >> level;
            int v = floor(samples.v[i]) >> level;
            int texel = texels[Bank.locate(bank, level, u, v)];
            int weight = detail & (Colors.WHOLE - 1);
            samples.texel[i] = weight == 0
                    ? texel
                    : Colors.mix(texel, texels[Bank.locate(bank, level + 1, u >> 1, v >> 1)], weight);
            minified |= samples.squaredStep[i] > 1;
        }
        return minified;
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
