package dev.edgepair.soft.internal.texture;

import dev.edgepair.soft.internal.math.Rounding;

/** Finds the texel whose alpha decides a cutout: that of the nearest mip level, which keeps its coverage. */
public class Coverage {
    static final int HALF_LEVEL = 1 << MipFilter.FRACTION_BITS - 1;

    final boolean mipmapped;
    final int[] addresses = new int[Samples.LENGTH];

    Coverage(boolean mipmapped) {
        this.mipmapped = mipmapped;
    }

    public static Coverage create(FilterOptions options, boolean vectors) {
        boolean mipmapped = options.kind() != FilterOptions.Kind.NEAREST;
        return vectors ? VectorCoverage.make(mipmapped) : new Coverage(mipmapped);
    }

    /** The addresses, good until the next call. */
    public int[] locate(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            int bank = samples.bank[i];
            int level = mipmapped
                    ? MipFilter.detail(samples.squaredStep[i], bank) + HALF_LEVEL >> MipFilter.FRACTION_BITS
                    : 0;
            addresses[i] = Bank.locate(
                    bank, level, Rounding.floor(samples.u[i]) >> level, Rounding.floor(samples.v[i]) >> level);
        }
        return addresses;
    }
}
