package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.demo.internal.text.Downsampler;
import dev.edgepair.image.Image;
import dev.edgepair.image.PngWriter;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import picocli.CommandLine.ITypeConverter;

/** Draws pictures of any size in little memory: tile by tile, averaged down if supersampled, a strip at a time. */
final class Exposure {
    static final String SUPERSAMPLE = "Draw N times larger and average down, to smooth edges. 1 (default) to 16.";

    /** The most samples drawn at once. A 4K picture fits. */
    private static final int TILE_SAMPLES = 3840 * 2160;

    private static final int TILE_WIDTH = 4096;

    private final Renderer renderer;
    private final int supersample;
    private final Map<String, Long> counters = new TreeMap<>();

    Exposure(Renderer renderer, int supersample) {
        this.renderer = renderer;
        this.supersample = supersample;
    }

    /** Whether a picture of this size is drawn as one frame, if it is not supersampled. */
    static boolean isOneTile(int width, int height) {
        return width <= TILE_WIDTH && height <= stripHeight(width, 1);
    }

    /** The backend's counters, summed over every tile so far. */
    Map<String, Long> counters() {
        return counters;
    }

    /** {@code frame} is the picture at its supersampled size, here and below. */
    Image take(Scene scene, Frame frame) {
        return strip(scene, frame, 0, frame.height() / supersample);
    }

    void write(Scene scene, Frame frame, Path file, DoubleConsumer progress) throws IOException {
        int width = frame.width() / supersample;
        int height = frame.height() / supersample;
        int rows = Math.min(stripHeight(width, supersample), TILE_SAMPLES / width);
        try (var png = PngWriter.open(file, width, height, frame.sky().horizon() >>> 24 != 0xFF)) {
            for (int top = 0; top < height; top += rows) {
                png.write(strip(scene, frame, top, Math.min(rows, height - top)));
                progress.accept(Math.min(1, (double) (top + rows) / height));
            }
            png.finish();
        }
    }

    private static int stripHeight(int width, int supersample) {
        return Math.min(Frame.MAX_SIDE, TILE_SAMPLES / Math.min(width * supersample, TILE_WIDTH)) / supersample;
    }

    private Image strip(Scene scene, Frame frame, int top, int rows) {
        var strip = new Image(frame.width() / supersample, rows);
        int tileWidth = TILE_WIDTH / supersample;
        int tileHeight = stripHeight(strip.width(), supersample);
        for (int y = 0; y < rows; y += tileHeight) {
            for (int x = 0; x < strip.width(); x += tileWidth) {
                Frame crop = frame.crop(
                        x * supersample,
                        (top + y) * supersample,
                        Math.min(tileWidth, strip.width() - x) * supersample,
                        Math.min(tileHeight, rows - y) * supersample);
                new Canvas(strip).blit(Downsampler.average(draw(scene, crop), supersample), x, y);
            }
        }
        return strip;
    }

    private Image draw(Scene scene, Frame crop) {
        FramePlan plan = renderer.plan(crop, scene.draws(crop));
        renderer.draw(plan);
        var tile = new Image(crop.width(), crop.height());
        renderer.readColor(tile.pixels());
        Map<String, Long> counted = new TreeMap<>(renderer.counters());
        counted.putIfAbsent("quads", (long) plan.quads());
        counted.forEach((name, count) -> counters.merge(name, count, Long::sum));
        return tile;
    }

    static final class Factor implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Numbers.whole(text, 1, 16);
        }
    }
}
