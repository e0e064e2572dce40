package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.roundWithin;
import static dev.edgepair.soft.internal.texture.AreaPattern.BLUE_SLOPE_SHIFT;
import static dev.edgepair.soft.internal.texture.AreaPattern.RED_SLOPE_SHIFT;
import static dev.edgepair.soft.internal.texture.AreaPattern.SEVERAL_SHIFT;
import static dev.edgepair.soft.internal.texture.ColorSplit.SLOPE_BITS;
import static dev.edgepair.soft.internal.texture.ColorSplit.SLOPE_ONE;

import dev.edgepair.soft.internal.math.Counts;

/**
 * Per-channel antialiasing (JP 6931279) with the first filter exact: the mean over the sampling period, from {@link
 * SummedAreas}. The control signal gives each channel no box, one, or as many as its {@link Footprints footprint} needs.
 */
class AreaFilter implements Filter {
    final Footprints footprints;
    final Channels channels;

    final float[][] means;

    private final Patterns patterns;
    private final FirstFilter first;
    private final SecondFilter second;
    private final boolean skips;

    AreaFilter(FilterOptions options, Patterns patterns, FirstFilter first, SecondFilter second) {
        this.patterns = patterns;
        this.first = first;
        this.second = second;
        footprints = first.footprints;
        means = first.means;
        channels = options.channels();
        skips = options.controller() != Controller.OFF;
    }

    static AreaFilter scalar(FilterOptions options, Patterns patterns) {
        var footprints = new Footprints(options);
        return new AreaFilter(
                options,
                patterns,
                new FirstFilter(patterns, footprints),
                new SecondFilter(options, patterns.memory(), footprints));
    }

    @Override
    public final void apply(Samples samples, Counts counts) {
        footprints.findKeys(samples);
        int minified = control(samples);
        footprints.measure(samples);
        second.apply(samples, minified < samples.covered, counts);
        if (minified == 0) {
            return;
        }
        footprints.divide(samples);
        long boxes = first.apply(samples);
        if (boxes > 0) {
            compose(samples);
        }
        long unskipped = (long) Channels.COUNT * boxesOffered(samples.count);
        counts.extraReads += SummedAreas.READS_PER_BOX * boxes;
        counts.extraTaps += SummedAreas.READS_PER_BOX * boxes;
        counts.extraReadsUnskipped += SummedAreas.READS_PER_BOX * unskipped;
        counts.extraTapsUnskipped += SummedAreas.READS_PER_BOX * unskipped;
    }

    /** Looks up each pixel's control word, and returns how many are minified. */
    private int control(Samples samples) {
        int[] words = patterns.controls();
        int[] controls = footprints.controls;
        int wanted = samples.alphaMatters || !skips ? -1 : ~(1 << Channels.ALPHA);
        int minified = 0;
        for (int i = 0; i < samples.count; i++) {
            controls[i] = words[controls[i]] & wanted;
            minified += -footprints.orders[i] >>> 31;
        }
        return minified;
    }

    private int boxesOffered(int count) {
        int offered = 0;
        for (int i = 0; i < count; i++) {
            offered += footprints.boxes[i];
        }
        return offered;
    }

    /** How many boxes a channel of pixel i of the last batch takes. */
    final int boxes(int i, int channel) {
        int control = footprints.controls[i] >> channel;
        return (control & 1 << SEVERAL_SHIFT) == 0 ? control & 1 : footprints.boxes[i] & -(control & 1);
    }

    /** Puts each mean in the place of that channel of the second filter's texel. */
    void compose(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            int control = footprints.controls[i];
            if ((control & Controller.ALL_CHANNELS) == 0) {
                continue;
            }
            int texel = samples.texel[i];
            float blueSlope =
                    (control << Integer.SIZE - BLUE_SLOPE_SHIFT - SLOPE_BITS >> -SLOPE_BITS) * (1f / SLOPE_ONE);
            float redSlope = (control >> RED_SLOPE_SHIFT) * (1f / SLOPE_ONE);
            float red = texel >> 16 & 0xFF;
            float blue = texel & 0xFF;
            float ownLead = channels.lead(red, texel >> 8 & 0xFF, blue);
            float lead = choose(control, channels.lead, i, ownLead);
            red = choose(control, channels.red, i, red - ownLead * redSlope) + lead * redSlope;
            blue = choose(control, channels.blue, i, blue - ownLead * blueSlope) + lead * blueSlope;
            samples.texel[i] = roundWithin(choose(control, Channels.ALPHA, i, texel >>> 24), 0xFF) << 24
                    | roundWithin(red, 0xFF) << 16
                    | roundWithin(channels.green(lead, red, blue), 0xFF) << 8
                    | roundWithin(blue, 0xFF);
        }
    }

    private float choose(int control, int channel, int i, float unfiltered) {
        return (control >> channel & 1) != 0 ? means[channel][i] : unfiltered;
    }

    @Override
    public final int level(Samples samples, int i) {
        return SecondFilter.level(footprints.orders[i], samples.bank[i]);
    }

    @Override
    public final int filteredChannels(Samples samples, int i) {
        return footprints.controls[i] & Controller.ALL_CHANNELS;
    }
}
