package dev.edgepair.testing;

import dev.edgepair.image.Image;
import dev.edgepair.testing.RayCaster.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Finds where a backend's frame departs from the {@link RayCaster}'s by more than a {@link Tolerance}. */
record Judge(RayCaster ideal, Tolerance tolerance, Image drawn, float[] depths) {
    private static final List<String> CHANNELS = List.of("blue", "green", "red", "alpha");

    /** One line for each pixel or block at fault. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        int block = tolerance.block();
        for (int y = 0; y + block <= drawn.height(); y += block) {
            for (int x = 0; x + block <= drawn.width(); x += block) {
                Optional<String> fault = block == 1 ? pixelFault(x, y) : blockFault(x, y);
                if (fault.isPresent()) {
                    faults.add("at " + x + "," + y + " " + fault.get());
                }
            }
        }
        return faults;
    }

    private Optional<String> pixelFault(int x, int y) {
        List<Sample> samples = new ArrayList<>(List.of(ideal.sample(x, y, 0, 0)));
        if (outside(samples, x, y).isEmpty()) {
            return Optional.empty();
        }
        for (int i = 0; i < 9; i++) {
            int column = i % 3 - 1;
            int row = i / 3 - 1;
            samples.add(ideal.sample(x, y, column * tolerance.slack(), row * tolerance.slack()));
        }
        return outside(samples, x, y);
    }

    private Optional<String> outside(List<Sample> samples, int x, int y) {
        for (int i = 0; i < CHANNELS.size(); i++) {
            int channel = i;
            double found = 255 * RayCaster.premultiplied(drawn.get(x, y), channel);
            double least = 255 * least(samples, sample -> sample.color()[channel]);
            double most = -255 * least(samples, sample -> -sample.color()[channel]);
            if (found < least - tolerance.levels() || found > most + tolerance.levels()) {
                return Optional.of(describe(
                        CHANNELS.get(channel), found, 255 * samples.get(0).color()[channel]));
            }
        }
        float depth = depths[y * drawn.width() + x];
        boolean inside = depth >= least(samples, Sample::depth) * (1 - Tolerance.DEPTH)
                && depth <= -least(samples, sample -> -sample.depth()) * (1 + Tolerance.DEPTH);
        return inside
                ? Optional.empty()
                : Optional.of(describe("depth", depth, samples.get(0).depth()));
    }

    private static double least(List<Sample> samples, ToDoubleFunction<Sample> value) {
        double least = Double.POSITIVE_INFINITY;
        for (Sample sample : samples) {
            least = Math.min(least, value.applyAsDouble(sample));
        }
        return least;
    }

    private Optional<String> blockFault(int left, int top) {
        int block = tolerance.block();
        double weight = 255.0 / (block * block);
        double[] found = new double[CHANNELS.size()];
        double[] expected = new double[CHANNELS.size()];
        for (int y = top; y < top + block; y++) {
            for (int x = left; x < left + block; x++) {
                double[] color = ideal.sample(x, y, 0, 0).color();
                for (int i = 0; i < color.length; i++) {
                    found[i] += weight * RayCaster.premultiplied(drawn.get(x, y), i);
                    expected[i] += weight * color[i];
                }
            }
        }
        for (int i = 0; i < found.length; i++) {
            if (Math.abs(found[i] - expected[i]) > tolerance.levels()) {
                return Optional.of(describe("mean " + CHANNELS.get(i), found[i], expected[i]));
            }
        }
        return Optional.empty();
    }

    private static String describe(String what, double found, double expected) {
        return String.format(Locale.ROOT, "%s is %.2f, not %.2f", what, found, expected);
    }

    /** The picture that the backend should have drawn. */
    Image expected() {
        var image = new Image(drawn.width(), drawn.height());
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                double[] color = ideal.sample(x, y, 0, 0).color();
                int argb = (int) Math.round(255 * color[3]) << 24;
                for (int i = 0; i < 3 && color[3] > 0; i++) {
                    argb |= (int) Math.round(255 * color[i] / color[3]) << 8 * i;
                }
                image.set(x, y, argb);
            }
        }
        return image;
    }
}
