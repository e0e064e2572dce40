package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.floor;

import dev.edgepair.soft.internal.math.Counts;

/** One tap from level 0. The other filters hand it the batches in which nothing is minified. */
class NearestFilter implements Filter {
    final TextureMemory memory;
    final int[] addresses = new int[Samples.LENGTH];

    NearestFilter(TextureMemory memory) {
        this.memory = memory;
    }

    @Override
    public final void apply(Samples samples, Counts counts) {
        locate(samples);
        gather(addresses, samples.texel, samples.count);
    }

    /** A plain loop: the processor's own gather is no quicker. */
    final void gather(int[] from, int[] into, int count) {
        int[] texels = memory.texels();
        for (int i = 0; i < count; i++) {
            into[i] = texels[from[i]];
        }
    }

    void locate(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            addresses[i] = Bank.locate(samples.bank[i], 0, floor(samples.u[i]), floor(samples.v[i]));
        }
    }

    boolean anyOverOne(float[] values, int count) {
        int most = 0;
        for (int i = 0; i < count; i++) {
            most = Math.max(most, Float.floatToRawIntBits(values[i]));
        }
        return most > ONE_BITS;
    }

    @Override
    public final int level(Samples samples, int i) {
        return 0;
    }

    @Override
    public final int filteredChannels(Samples samples, int i) {
        return 0;
    }
}
