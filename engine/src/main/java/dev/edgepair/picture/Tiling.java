package dev.edgepair.picture;

import dev.edgepair.render.Frame;
import java.util.ArrayList;
import java.util.List;

/** Cuts a picture into the strips that are written at once, and those into the tiles that are drawn at once. */
final class Tiling {
    /** The most samples drawn at once. A 4K picture fits. */
    private static final int TILE_SAMPLES = 3840 * 2160;

    private static final int TILE_WIDTH = 4096;

    private Tiling() {}

    static boolean isOneTile(int width, int height) {
        return width <= TILE_WIDTH && height <= tileRows(width, 1);
    }

    /** The rows of a strip, in pixels of the finished picture. */
    static int stripRows(int width, int supersample) {
        return Math.min(tileRows(width, supersample), TILE_SAMPLES / width);
    }

    private static int tileRows(int width, int supersample) {
        return Math.min(Frame.MAX_SIDE, TILE_SAMPLES / Math.min(width * supersample, TILE_WIDTH)) / supersample;
    }

    /** The crops that cover some rows of the finished picture. {@code frame} is at the supersampled size. */
    static List<Frame> tiles(Frame frame, int supersample, int top, int rows) {
        int width = frame.width() / supersample;
        int tileWidth = TILE_WIDTH / supersample;
        int tileHeight = tileRows(width, supersample);
        List<Frame> tiles = new ArrayList<>();
        for (int y = 0; y < rows; y += tileHeight) {
            for (int x = 0; x < width; x += tileWidth) {
                tiles.add(frame.crop(
                        x * supersample,
                        (top + y) * supersample,
                        Math.min(tileWidth, width - x) * supersample,
                        Math.min(tileHeight, rows - y) * supersample));
            }
        }
        return tiles;
    }
}
