package dev.edgepair.demo.internal.text;

import dev.edgepair.image.Image;
import java.util.Arrays;

/**
 * Draws on an {@link Image}, blending by each colour's alpha and clipping at its edges. Text is placed by its top left
 * corner, and each font pixel covers {@code scale} picture pixels a side, so that it is crisp at any size.
 */
public final class Canvas {
    /** The height of a capital letter, in font pixels. Descenders take two more. */
    public static final int CAP_HEIGHT = 7;

    /** From one line of text to the next, in font pixels. */
    public static final int LINE_HEIGHT = 11;

    /** From one character of {@link #monoText} to the next, in font pixels. */
    public static final int MONO_ADVANCE = Font.COLUMNS + 1;

    private final Image image;

    public Canvas(Image image) {
        this.image = image;
    }

    public int width() {
        return image.width();
    }

    public int height() {
        return image.height();
    }

    public void fill(int x, int y, int width, int height, int argb) {
        int left = Math.max(x, 0);
        int right = Math.min(x + width, width());
        int[] pixels = image.pixels();
        for (int row = Math.max(y, 0); row < Math.min(y + height, height()) && left < right; row++) {
            int start = row * width();
            if (argb >>> 24 == 0xFF && row > Math.max(y, 0)) {
                // Unlike a loop, this is quick before the JIT has seen it, as on the loading screen.
                System.arraycopy(pixels, start - width() + left, pixels, start + left, right - left);
            } else if (argb >>> 24 == 0xFF) {
                Arrays.fill(pixels, start + left, start + right, argb);
            } else {
                for (int at = start + left; at < start + right; at++) {
                    pixels[at] = over(argb, pixels[at]);
                }
            }
        }
    }

    /** A line one pixel wide, through the pixels that hold its ends, which may lie far outside the picture. */
    public void line(double x0, double y0, double x1, double y1, int argb) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        double majorStart = steep ? y0 : x0;
        double majorEnd = steep ? y1 : x1;
        double minorStart = steep ? x0 : y0;
        double slope = majorEnd == majorStart ? 0 : (steep ? x1 - x0 : y1 - y0) / (majorEnd - majorStart);
        double low = Math.min(majorStart, majorEnd);
        double high = Math.max(majorStart, majorEnd);
        int last = (int) Math.min(Math.floor(high), (steep ? height() : width()) - 1);
        for (int major = (int) Math.max(low, 0); major <= last; major++) {
            double along = Math.max(low, Math.min(high, major + 0.5));
            int minor = (int) Math.floor(minorStart + (along - majorStart) * slope);
            fill(steep ? minor : major, steep ? major : minor, 1, 1, argb);
        }
    }

    public void blit(Image source, int x, int y) {
        int[] pixels = image.pixels();
        for (int row = Math.max(y, 0); row < Math.min(y + source.height(), height()); row++) {
            for (int column = Math.max(x, 0); column < Math.min(x + source.width(), width()); column++) {
                int at = row * width() + column;
                pixels[at] = over(source.get(column - x, row - y), pixels[at]);
            }
        }
    }

    /** Proportional text. All digits are equally wide, so a changing number holds still. */
    public void text(int x, int y, int scale, int argb, String text) {
        int pen = x;
        for (int i = 0; i < text.length(); i++) {
            Font.Letterform glyph = Font.glyph(text.charAt(i));
            draw(glyph, pen - glyph.left() * scale, y, scale, argb);
            pen += (glyph.width() + 1) * scale;
        }
    }

    /** Text whose columns line up. */
    public void monoText(int x, int y, int scale, int argb, String text) {
        for (int i = 0; i < text.length(); i++) {
            draw(Font.glyph(text.charAt(i)), x + i * MONO_ADVANCE * scale, y, scale, argb);
        }
    }

    /** The pixels that {@link #text} spans. */
    public static int textWidth(int scale, String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += Font.glyph(text.charAt(i)).width() + 1;
        }
        return Math.max(0, width - 1) * scale;
    }

    private void draw(Font.Letterform glyph, int x, int y, int scale, int argb) {
        for (int row = 0; row < Font.ROWS; row++) {
            for (int column = 0; column < Font.COLUMNS; column++) {
                if (glyph.isInk(column, row)) {
                    fill(x + column * scale, y + row * scale, scale, scale, argb);
                }
            }
        }
    }

    private static int over(int top, int bottom) {
        int alpha = top >>> 24;
        if (alpha == 0 || alpha == 0xFF) {
            return alpha == 0 ? bottom : top;
        }
        int showing = ((bottom >>> 24) * (0xFF - alpha) + 0x7F) / 0xFF;
        int total = alpha + showing;
        int result = total << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = (top >> shift & 0xFF) * alpha + (bottom >> shift & 0xFF) * showing + total / 2;
            // Over an opaque picture the divisor is a constant, which the JIT turns into a multiplication.
            result |= (total == 0xFF ? sum / 0xFF : sum / total) << shift;
        }
        return result;
    }
}
