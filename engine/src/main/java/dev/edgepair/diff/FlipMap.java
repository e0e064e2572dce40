package dev.edgepair.diff;

import dev.edgepair.image.Image;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The FLIP error of every pixel (Andersson et al., "FLIP: A Difference Evaluator for Alternating Images", 2020).
 * Tiles keep the filters' planes in cache and let unchanged parts be skipped. Errors are held to 16 bits, so that
 * pooling them is exact whatever the order.
 */
final class FlipMap {
    private static final int TILE = 108;
    private static final int FULL_ERROR = Character.MAX_VALUE;

    private final Image reference;
    private final Image test;
    private final char[] errors;
    private final int[] histogram = new int[FULL_ERROR + 1];

    FlipMap(Image reference, Image test) {
        this.reference = reference;
        this.test = test;
        errors = new char[reference.pixels().length];
        List<Backdrop> backdrops = Backdrop.showsThrough(reference) || Backdrop.showsThrough(test)
                ? List.of(Backdrop.values())
                : List.of(Backdrop.BLACK);
        int across = (reference.width() + TILE - 1) / TILE;
        int down = (reference.height() + TILE - 1) / TILE;
        IntStream.range(0, across * down)
                .parallel()
                .forEach(tile -> evaluate(tile % across * TILE, tile / across * TILE, backdrops));
        for (char error : errors) {
            histogram[error]++;
        }
    }

    private void evaluate(int left, int top, List<Backdrop> backdrops) {
        var tile =
                new Tile(left, top, Math.min(TILE, reference.width() - left), Math.min(TILE, reference.height() - top));
        int[] expected = tile.cut(reference);
        int[] actual = tile.cut(test);
        if (Arrays.equals(expected, actual)) {
            return;
        }
        for (Backdrop backdrop : backdrops) {
            var first = new FlipPercept(expected, backdrop, tile);
            var second = new FlipPercept(actual, backdrop, tile);
            for (int y = 0; y < tile.height(); y++) {
                for (int x = 0; x < tile.width(); x++) {
                    int at = (top + y) * reference.width() + left + x;
                    long error = Math.round(FULL_ERROR * first.error(second, y * tile.stride() + x));
                    errors[at] = (char) Math.max(errors[at], error);
                }
            }
        }
    }

    double mean() {
        long sum = 0;
        for (int error = 0; error <= FULL_ERROR; error++) {
            sum += (long) error * histogram[error];
        }
        return (double) sum / FULL_ERROR / errors.length;
    }

    /** By nearest rank, with every pixel weighing the same. */
    double percentile(int percent) {
        long rank = ((long) percent * errors.length + 99) / 100;
        int error = 0;
        for (long counted = histogram[0]; counted < rank; counted += histogram[error]) {
            error++;
        }
        return (double) error / FULL_ERROR;
    }

    /** The index of the changed pixel with the largest error. The blur can put a larger one on an unchanged pixel. */
    int worstPixel() {
        int worst = 0;
        int largest = 0;
        for (int i = 0; i < errors.length; i++) {
            if (errors[i] > largest && reference.pixels()[i] != test.pixels()[i]) {
                worst = i;
                largest = errors[i];
            }
        }
        return worst;
    }

    Image heatMap() {
        int[] heat = new int[errors.length];
        Arrays.setAll(heat, i -> HeatColours.of(errors[i] >> 8));
        return new Image(reference.width(), reference.height(), heat);
    }
}
