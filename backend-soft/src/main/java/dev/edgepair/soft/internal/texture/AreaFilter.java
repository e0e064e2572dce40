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

    /** By channel, the mean over each pixel's boxes; stale where the channel took none. */
    final float[][] means = new float[Channels.COUNT][Samples.LENGTH];

    private final Patterns patterns;
    private final SecondFilter second;
    private final boolean skips;
    private int boxesTaken;

    AreaFilter(FilterOptions options, Patterns patterns, Footprints footprints, SecondFilter second) {
        this.patterns = patterns;
        this.footprints = footprints;
        this.second = second;
        channels = options.channels();
        skips = options.controller() != Controller.OFF;
    }

    static AreaFilter scalar(FilterOptions options, Patterns patterns) {
        var footprints = new Footprints(options);
        return new AreaFilter(options, patterns, footprints, new SecondFilter(options, patterns.memory(), footprints));
    }

    @Override
    public final void apply(Samples samples, Counts counts) {
        footprints.findKeys(samples);
        int[] words = patterns.controls();
        int[] controls = footprints.controls;
        int unwanted = samples.alphaMatters || !skips ? 0 : 1 << Channels.ALPHA;
        int anyControl = 0;
        int minified = 0;
        for (int i = 0; i < samples.count; i++) {
            controls[i] = words[controls[i]] & ~unwanted;
            anyControl |= controls[i];
            minified += -footprints.orders[i] >>> 31;
        }
        footprints.measure(samples);
        second.apply(samples, minified < samples.covered, counts);
        if (minified == 0) {
            return;
        }
        footprints.divide(samples);
        boxesTaken = 0;
        for (int channel = 0; channel < Channels.COUNT; channel++) {
            if ((anyControl >> channel & 1) != 0) {
                average(samples, channel);
            }
        }
        if (boxesTaken > 0) {
            compose(samples);
        }
        count(samples, counts);
    }

    private void count(Samples samples, Counts counts) {
        int offered = 0;
        for (int i = 0; i < samples.count; i++) {
            offered += footprints.boxes[i] & -footprints.orders[i] >> 31;
        }
        counts.extraReads += (long) SummedAreas.READS_PER_BOX * boxesTaken;
        counts.extraTaps += (long) SummedAreas.READS_PER_BOX * boxesTaken;
        counts.extraReadsUnskipped += (long) SummedAreas.READS_PER_BOX * Channels.COUNT * offered;
        counts.extraTapsUnskipped += (long) SummedAreas.READS_PER_BOX * Channels.COUNT * offered;
    }

    private void average(Samples samples, int channel) {
        float[] into = means[channel];
        for (int i = 0; i < samples.count; i++) {
            int boxes = boxes(i, channel);
            if (boxes > 0) {
                into[i] = mean(patterns.area(samples.slot(i)).table(channel), i, boxes);
                boxesTaken += boxes;
            }
        }
    }

    /** How many boxes a channel of pixel i of the last batch takes. */
    final int boxes(int i, int channel) {
        int control = footprints.controls[i] >> channel;
        return (control & 1 << SEVERAL_SHIFT) == 0 ? control & 1 : footprints.boxes[i] & -(control & 1);
    }

    /** Each box is cut to the quad's bounds, and counts for the area that is left. */
    private float mean(SummedAreas table, int i, int boxes) {
        FootprintAxis u = footprints.u;
        FootprintAxis v = footprints.v;
        int width = boxes == 1 ? u.side[i] : u.part[i];
        int height = boxes == 1 ? v.side[i] : v.part[i];
        int left = u.centre[i] - (width + (boxes - 1) * u.step[i] >> 1);
        int top = v.centre[i] - (height + (boxes - 1) * v.step[i] >> 1);
        float sum = 0;
        float area = 0;
        for (int box = 0; box < boxes; box++, left += u.step[i], top += v.step[i]) {
            int fromU = Math.min(Math.max(left, u.least[i]), u.most[i] - 1);
            int toU = Math.max(Math.min(left + width, u.most[i]), fromU + 1);
            int fromV = Math.min(Math.max(top, v.least[i]), v.most[i] - 1);
            int toV = Math.max(Math.min(top + height, v.most[i]), fromV + 1);
            sum += table.sum(fromU, toU, fromV, toV);
            area += (float) (toU - fromU) * (toV - fromV);
        }
        return table.meanOf(sum, area);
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
