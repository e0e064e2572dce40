package dev.edgepair.internal.pack.sprite;

import dev.edgepair.image.Image;
import java.util.HashMap;
import java.util.Map;

/** Makes new pictures out of a pack's. */
public final class Sheets {
    private Sheets() {}

    /** A copy of a rectangle that is given in shares of the sheet, so that it suits any resolution. */
    public static Image part(Image sheet, double x, double y, double width, double height) {
        int left = Math.min(sheet.width() - 1, (int) (x * sheet.width() + 1e-6));
        int top = Math.min(sheet.height() - 1, (int) (y * sheet.height() + 1e-6));
        var part = new Image(
                Math.max(1, Math.min(sheet.width() - left, (int) (width * sheet.width() + 1e-6))),
                Math.max(1, Math.min(sheet.height() - top, (int) (height * sheet.height() + 1e-6))));
        for (int row = 0; row < part.height(); row++) {
            System.arraycopy(
                    sheet.pixels(),
                    (top + row) * sheet.width() + left,
                    part.pixels(),
                    row * part.width(),
                    part.width());
        }
        return part;
    }

    /** A picture in the top left of a square whose side is a power of two. Its last row and column fill the rest. */
    public static Image squared(Image image) {
        int side = Integer.highestOneBit(2 * Math.max(image.width(), image.height()) - 1);
        var square = new Image(side, side);
        for (int i = 0; i < side * side; i++) {
            square.pixels()[i] =
                    image.get(Math.min(i % side, image.width() - 1), Math.min(i / side, image.height() - 1));
        }
        return square;
    }

    /** The pixel at a point of a picture that repeats. */
    public static int sample(Image image, double u, double v) {
        return image.get(
                Math.floorMod((int) Math.floor(u * image.width()), image.width()),
                Math.floorMod((int) Math.floor(v * image.height()), image.height()));
    }

    /** A copy in which each colour of one palette has become that at the same place in another. */
    static Image recolored(Image image, Image from, Image to) {
        Map<Integer, Integer> swaps = new HashMap<>();
        for (int i = 0; i < Math.min(1 << 16, Math.min(from.pixels().length, to.pixels().length)); i++) {
            if (from.pixels()[i] >>> 24 != 0) {
                swaps.put(from.pixels()[i] & 0xFFFFFF, to.pixels()[i]);
            }
        }
        int[] pixels = image.pixels().clone();
        for (int i = 0; i < pixels.length; i++) {
            Integer swapped = swaps.get(pixels[i] & 0xFFFFFF);
            pixels[i] = swapped == null ? pixels[i] : Argb.multiply(swapped, pixels[i] | 0xFFFFFF);
        }
        return new Image(image.width(), image.height(), pixels);
    }
}
