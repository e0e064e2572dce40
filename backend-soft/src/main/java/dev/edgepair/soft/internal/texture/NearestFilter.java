package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.floor;

import dev.edgepair.soft.internal.math.Counts;

/** One tap from level 0. */
class NearestFilter implements Filter {
    final TextureMemory memory;

    NearestFilter(TextureMemory memory) {
        this.memory = memory;
    }

    @Override
    public void apply(Samples samples, Counts counts) {
        int[] texels = memory.texels();
        for (int i = 0; i < samples.count; i++) {
            if (!samples.isGap(i)) {
                samples.texel[i] = texels[Bank.locate(samples.bank[i], 0, floor(samples.u[i]), floor(samples.v[i]))];
            }
        }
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
