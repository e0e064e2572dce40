package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.roundWithin;
import static dev.edgepair.soft.internal.texture.AreaPattern.BLUE_SLOPE_SHIFT;
import static dev.edgepair.soft.internal.texture.AreaPattern.RED_SLOPE_SHIFT;
import static dev.edgepair.soft.internal.texture.AreaPattern.SEVERAL_SHIFT;
import static dev.edgepair.soft.internal.texture.ColorSplit.SLOPE_BITS;
import static dev.edgepair.soft.internal.texture.ColorSplit.SLOPE_ONE;
import static dev.edgepair.soft.internal.texture.Controller.ALL_CHANNELS;
import static dev.edgepair.soft.internal.texture.Controller.countOf;

import dev.edgepair.soft.internal.math.Counts;

/**
 * Per-channel antialiasing (JP 6931279) with the first filter exact: the mean over the sampling period, from {@link
 * SummedAreas}. The control signal gives each channel no box, one, or as many as its {@link PixelFootprint} needs. This
 * form takes a pixel at a time, and does only what that pixel needs.
 */
class AreaFilter implements Filter {
    /** The texels of a magnified pixel's blend, beyond the one that any pixel takes. */
    private static final int BLENDED = 3;

    /** The ceiling of log₂ of each pixel's longer sampling period; 0 where the texture is magnified. */
    final int[] orders = new int[Samples.LENGTH];

    /** As in {@link AreaPattern}. */
    final int[] controls = new int[Samples.LENGTH];

    /** How many boxes a channel takes that may take several; none where the texture is magnified. */
    final int[] boxes = new int[Samples.LENGTH];

    final Patterns patterns;
    final AreaTables tables;
    final Channels channels;

    /** False if the application asked for points. */
    final boolean blends;

    // Of the batch in hand.
    int minified;
    int boxesOffered;
    int boxesRead;

    private final PixelFootprint footprint;
    private final FirstFilter first;
    private final boolean skips;

    AreaFilter(FilterOptions options, Patterns patterns) {
        this.patterns = patterns;
        tables = new AreaTables(patterns);
        footprint = new PixelFootprint(options);
        first = new FirstFilter(tables, footprint);
        channels = options.channels();
        blends = options.second() != FilterOptions.Second.POINT;
        skips = options.controller() != Controller.OFF;
    }

    @Override
    public final void apply(Samples samples, Counts counts) {
        tables.forgetIfStale();
        minified = 0;
        boxesOffered = 0;
        boxesRead = 0;
        filter(samples, samples.alphaMatters || !skips ? -1 : ~(1 << Channels.ALPHA));
        int blended = blends ? BLENDED * (samples.covered - minified) : 0;
        int read = SummedAreas.READS_PER_BOX * boxesRead;
        int unskipped = SummedAreas.READS_PER_BOX * Channels.COUNT * boxesOffered;
        counts.extraReads += blended + read;
        counts.extraReadsUnskipped += blended + unskipped;
        counts.extraTaps += Channels.COUNT * blended + read;
        counts.extraTapsUnskipped += Channels.COUNT * blended + unskipped;
    }

    /** @param wanted the bits of a control word that count */
    void filter(Samples samples, int wanted) {
        int[] texels = patterns.memory().texels();
        int[] words = patterns.controls();
        for (int i = 0; i < samples.count; i++) {
            if (samples.isGap(i)) {
                continue;
            }
            int bank = samples.bank[i];
            int order = Controller.periodOrder(longer(samples.squaredPeriodU[i], samples.squaredPeriodV[i]));
            int key = samples.slot(i) << Patterns.CONTROL_SLOT_SHIFT | order;
            int control = words[2 * key] & wanted;
            orders[i] = order;
            controls[i] = control;
            footprint.centre(samples, i, bank);
            if (order == 0 && footprint.isInOneTexel(bank)) {
                samples.texel[i] = SecondFilter.point(texels, bank, 0, footprint.u.centre, footprint.v.centre);
                continue;
            }
            footprint.bound(samples, i, control);
            int texel = order == 0 && blends
                    ? SecondFilter.blend(texels, bank, footprint.u, footprint.v)
                    : SecondFilter.point(
                            texels, bank, SecondFilter.level(order, bank), footprint.u.middle(), footprint.v.middle());
            samples.texel[i] = order == 0 ? texel : box(samples, i, control, words[2 * key + 1], texel);
        }
    }

    /** By their bits, as the vector twin orders them. */
    private static float longer(float first, float second) {
        return Float.floatToRawIntBits(first) > Float.floatToRawIntBits(second) ? first : second;
    }

    private int box(Samples samples, int i, int control, int evens, int texel) {
        int offered = footprint.lean(samples.lean[i]);
        boxes[i] = offered;
        minified++;
        boxesOffered += offered;
        int boxed = control & ALL_CHANNELS;
        int several = offered > 1 ? boxed & control >> SEVERAL_SHIFT : 0;
        int order = SummedAreas.order(samples.bank[i], orders[i]);
        if (boxed != several) {
            first.takeOne(boxed - several, samples.slot(i), order);
        }
        if (several != 0) {
            first.takeSeveral(several, samples.slot(i), order, offered);
        }
        boxesRead += countOf(boxed - several) + offered * countOf(several);
        return boxed == 0 ? texel : compose(control, evens, texel);
    }

    /** Puts each mean in the place of that channel of the second filter's texel. */
    private int compose(int control, int evens, int texel) {
        float blueSlope = (control << Integer.SIZE - BLUE_SLOPE_SHIFT - SLOPE_BITS >> -SLOPE_BITS) * (1f / SLOPE_ONE);
        float redSlope = (control >> RED_SLOPE_SHIFT) * (1f / SLOPE_ONE);
        float red = texel >> 16 & 0xFF;
        float blue = texel & 0xFF;
        float ownLead = channels.lead(red, texel >> 8 & 0xFF, blue);
        float lead = choose(control, channels.lead, ownLead);
        red = choose(control, channels.red, rest(evens >> Short.SIZE, red - ownLead * redSlope)) + lead * redSlope;
        blue = choose(control, channels.blue, rest((short) evens, blue - ownLead * blueSlope)) + lead * blueSlope;
        return roundWithin(choose(control, Channels.ALPHA, texel >>> 24), 0xFF) << 24
                | roundWithin(red, 0xFF) << 16
                | roundWithin(channels.green(lead, red, blue), 0xFF) << 8
                | roundWithin(blue, 0xFF);
    }

    private static float rest(int even, float ofTexel) {
        return even != 0 ? even * (1f / AreaPattern.EVEN_ONE) : ofTexel;
    }

    private float choose(int control, int channel, float unfiltered) {
        return (control >> channel & 1) != 0 ? first.means[channel] : unfiltered;
    }

    /** How many boxes a channel of pixel i of the last batch takes. */
    final int boxes(int i, int channel) {
        int control = controls[i] >> channel;
        return (control & 1 << SEVERAL_SHIFT) == 0 ? control & 1 : boxes[i] & -(control & 1);
    }

    @Override
    public final int level(Samples samples, int i) {
        return SecondFilter.level(orders[i], samples.bank[i]);
    }

    @Override
    public final int filteredChannels(Samples samples, int i) {
        return samples.isGap(i) ? 0 : controls[i] & ALL_CHANNELS;
    }
}
