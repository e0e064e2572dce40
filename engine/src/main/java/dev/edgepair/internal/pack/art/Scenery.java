package dev.edgepair.internal.pack.art;

import dev.edgepair.image.Image;
import java.util.Random;

/** Paints a framed landscape for a painting that no pack has. Each name gives its own. */
public final class Scenery {
    /** The top of the sky, its horizon, the sun, and hills from far to near. */
    private static final int[][] PALETTES = {
        {0x4F8FD6, 0xCFE6F2, 0xFFF3B8, 0x8FAAC4, 0x5E9A56, 0x35692F},
        {0x4A3A7A, 0xF59A52, 0xFFE08A, 0x9A5470, 0x5C3459, 0x2B1E36},
        {0x0F1A3A, 0x3C5A8C, 0xEEF2FA, 0x2F4670, 0x1E3050, 0x111C2E},
        {0x5AA6C9, 0xF4E3B5, 0xFFFFFF, 0xD9A066, 0xBF7440, 0x8A4A2B},
        {0x7A9CC2, 0xEEF2F5, 0xFFF6D6, 0xC2D0E0, 0xF4F8FB, 0x3D5F52},
        {0x6FA8B0, 0xF2E6C4, 0xF9C74F, 0xA89CB0, 0xC9772E, 0x7A3524},
    };

    private static final int RIDGES = 3;
    private static final int SKY_BANDS = 6;
    private static final int FRAME = 0x6B4A26;

    private Scenery() {}

    public static Image paint(String name, int width, int height) {
        var random = new Random(name.hashCode() * 0x9E3779B97F4A7C15L);
        int[] palette = PALETTES[Math.floorMod(name.hashCode(), PALETTES.length)];
        var image = new Image(width, height);
        double sunX = width * (0.25 + 0.5 * random.nextDouble());
        double sunY = height * (0.22 + 0.12 * random.nextDouble());
        double sunRadius = 1 + Math.min(width, height) / 13.0;
        for (int y = 0; y < height; y++) {
            int band = Math.min(SKY_BANDS, (int) (1.7 * SKY_BANDS * y / height));
            for (int x = 0; x < width; x++) {
                boolean sun = (x - sunX) * (x - sunX) + (y - sunY) * (y - sunY) < sunRadius * sunRadius;
                image.set(x, y, sun ? shaded(palette[2], 0) : between(palette[0], palette[1], band));
            }
        }
        for (int ridge = 0; ridge < RIDGES; ridge++) {
            ridge(image, random, ridge, palette[3 + ridge]);
        }
        for (int tree = 0; tree < width / 12; tree++) {
            fir(image, 2 + random.nextInt(width - 4), height / 4 + random.nextInt(1 + height / 6), palette[5]);
        }
        for (int i = 0; i < width * height; i++) {
            int x = i % width;
            int y = i / width;
            if (x == 0 || y == 0 || x == width - 1 || y == height - 1) {
                image.set(x, y, shaded(FRAME, (x == 0 || y == 0 ? 2 : -1) + random.nextInt(2)));
            }
        }
        return image;
    }

    private static void ridge(Image image, Random random, int nearness, int color) {
        double phase = 10 * random.nextDouble();
        double pace = (5 - nearness) * (0.8 + 0.6 * random.nextDouble()) / image.height();
        for (int x = 0; x < image.width(); x++) {
            double wave = StrictMath.sin(phase + 2 * pace * x) + 0.5 * StrictMath.sin(2 * phase + 4.7 * pace * x);
            int top = (int) (image.height() * (0.52 + 0.15 * nearness + wave * (0.08 - 0.025 * nearness)));
            for (int y = top; y < image.height(); y++) {
                image.set(x, y, shaded(color, y == top ? 1 : random.nextInt(6) == 0 ? -1 : 0));
            }
        }
    }

    private static void fir(Image image, int trunk, int tall, int color) {
        for (int row = 0; row < tall; row++) {
            int reach = row / 3 + (row % 3 == 2 ? 1 : 0);
            for (int x = Math.max(0, trunk - reach); x <= Math.min(image.width() - 1, trunk + reach); x++) {
                image.set(x, image.height() - 2 - tall + row, shaded(color, x < trunk ? -3 : -6));
            }
        }
    }

    private static int shaded(int rgb, int tones) {
        return new Ink(true, 0xFF000000 | rgb, tones).argb();
    }

    private static int between(int from, int to, int band) {
        int color = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            color |= ((from >> shift & 0xFF) * (SKY_BANDS - band) + (to >> shift & 0xFF) * band) / SKY_BANDS << shift;
        }
        return color;
    }
}
