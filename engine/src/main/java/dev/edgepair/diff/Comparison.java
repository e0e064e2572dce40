package dev.edgepair.diff;

import dev.edgepair.image.Image;
import dev.edgepair.internal.html.Figures;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far a picture is from a reference. Creating one takes a single pass over the pixels, cheap enough for every
 * frame; FLIP is computed when first asked for, so the pictures must not change meanwhile. Any thread may use it.
 *
 * <p>Pixels that are not opaque are compared over black and over white, and the larger difference counts. So a change
 * of alpha shows, and a colour hidden under full transparency does not.
 */
public final class Comparison {
    private static final int TOLERANCE = 8;
    /** The difference that {@link #differenceMap} shows at full heat. */
    private static final int HOTTEST_DIFFERENCE = 64;

    private final Image reference;
    private final Image test;
    private final @Nullable Truth truth;
    private long squaredError;
    private int pixelsOver;
    private int maxError;
    private @Nullable FlipMap flipMap;

    private Comparison(Image reference, Image test, @Nullable Truth truth) {
        this.truth = truth;
        this.reference = reference;
        this.test = test;
        int[] expected = reference.pixels();
        int[] actual = test.pixels();
        for (int i = 0; i < expected.length; i++) {
            if (expected[i] != actual[i]) {
                add(differences(expected[i], actual[i]));
            }
        }
    }

    /** @throws IllegalArgumentException if the sizes differ */
    public static Comparison of(Image reference, Image test) {
        requireSameSize(reference, test);
        return new Comparison(reference, test, null);
    }

    /**
     * Also compares both pictures with a third, such as a supersampled one, to tell which is the better.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public static Comparison of(Image reference, Image test, Image truth) {
        requireSameSize(reference, test);
        return new Comparison(reference, test, new Truth(of(truth, reference), of(truth, test)));
    }

    /** Present if a third picture was given. */
    public Optional<Truth> truth() {
        return Optional.ofNullable(truth);
    }

    private static void requireSameSize(Image reference, Image test) {
        if (reference.width() != test.width() || reference.height() != test.height()) {
            throw new IllegalArgumentException("the pictures differ in size: " + reference.width() + "x"
                    + reference.height() + " and " + test.width() + "x" + test.height());
        }
    }

    /** The peak signal-to-noise ratio over red, green and blue, in decibels; infinite if there is no difference. */
    public double psnr() {
        return 10 * StrictMath.log10(255.0 * 255 * 3 * reference.pixels().length / squaredError);
    }

    /** The share of pixels, from 0 to 1, that have a channel more than 8/255 off. */
    public double overShare() {
        return (double) pixelsOver / reference.pixels().length;
    }

    /** The largest difference in any channel, from 0 to 255. */
    public int maxError() {
        return maxError;
    }

    /** The mean error, from 0 to 1, by the LDR FLIP metric of Andersson et al. (2020) at 67 pixels a degree. */
    public double flip() {
        return flipMap().mean();
    }

    /** The FLIP error that 99% of pixels do not exceed. */
    public double flipP99() {
        return flipMap().percentile(99);
    }

    /** Each pixel's FLIP error, from black for 0 through purple and orange to pale yellow for 1. */
    public Image heatMap() {
        return flipMap().heatMap();
    }

    /**
     * Paints each pixel's largest channel difference in the colours of {@link #heatMap}, cheaply enough for every frame.
     *
     * @throws IllegalArgumentException if {@code into} has another size
     */
    public void differenceMap(Image into) {
        requireSameSize(reference, into);
        int[] expected = reference.pixels();
        int[] actual = test.pixels();
        int[] heat = into.pixels();
        for (int i = 0; i < heat.length; i++) {
            int error = expected[i] == actual[i] ? 0 : largest(differences(expected[i], actual[i]));
            heat[i] = HeatColours.of(Math.min(255, error * 256 / HOTTEST_DIFFERENCE));
        }
    }

    /** The main figures as one line for a person. It computes FLIP. */
    public String summary() {
        return "PSNR " + Figures.psnr(psnr()) + ", FLIP " + Figures.flip(flip()) + ", " + Figures.share(overShare())
                + " of pixels more than 8/255 off";
    }

    Image reference() {
        return reference;
    }

    Image test() {
        return test;
    }

    synchronized FlipMap flipMap() {
        if (flipMap == null) {
            flipMap = new FlipMap(reference, test);
        }
        return flipMap;
    }

    private void add(int differences) {
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = differences >> shift & 0xFF;
            squaredError += (long) difference * difference;
        }
        int error = largest(differences);
        maxError = Math.max(maxError, error);
        pixelsOver += error > TOLERANCE ? 1 : 0;
    }

    /** The difference in each channel, packed like a colour. */
    private static int differences(int first, int second) {
        if ((first & second) >>> 24 == 0xFF) {
            return Math.abs((first & 0xFF0000) - (second & 0xFF0000))
                    | Math.abs((first & 0xFF00) - (second & 0xFF00))
                    | Math.abs((first & 0xFF) - (second & 0xFF));
        }
        int packed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int overBlack = Backdrop.BLACK.channel(first, shift) - Backdrop.BLACK.channel(second, shift);
            int overWhite = Backdrop.WHITE.channel(first, shift) - Backdrop.WHITE.channel(second, shift);
            packed |= Math.max(Math.abs(overBlack), Math.abs(overWhite)) << shift;
        }
        return packed;
    }

    private static int largest(int differences) {
        return Math.max(differences >> 16, Math.max(differences >> 8 & 0xFF, differences & 0xFF));
    }
}
