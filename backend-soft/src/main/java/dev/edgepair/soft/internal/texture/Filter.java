package dev.edgepair.soft.internal.texture;

import dev.edgepair.soft.internal.math.Counts;

/** Finds the texel of each pixel of a batch. A filter has scratch space, and so belongs to one thread. */
public interface Filter {
    void apply(Samples samples, Counts counts);

    /** The mip level that pixel i reads; the finer one, if it blends two. */
    int level(Samples samples, int i);

    /** A bit for each channel of pixel i that gets more than one tap. */
    int filteredChannels(Samples samples, int i);

    static Filter create(FilterOptions options, Patterns patterns, boolean vectors) {
        return switch (options.kind()) {
            case NEAREST ->
                vectors ? VectorNearestFilter.make(patterns.memory()) : new NearestFilter(patterns.memory());
            case MIP -> vectors ? VectorMipFilter.make(patterns.memory()) : new MipFilter(patterns.memory());
            case PER_CHANNEL -> {
                if (options.isArea()) {
                    yield vectors ? VectorAreaFilter.make(options, patterns) : new AreaFilter(options, patterns);
                }
                if (!MipBoxFilter.serves(options)) {
                    yield new ChannelFilter(options, patterns);
                }
                yield vectors ? VectorMipBoxFilter.make(options, patterns) : new ScalarMipBoxFilter(options, patterns);
            }
        };
    }
}
