package dev.edgepair.internal.pack.font;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.sprite.Sheets;
import dev.edgepair.internal.pack.sprite.Sprite;
import org.jspecify.annotations.Nullable;

/** One letter. Lengths are in the font's units, in which a capital is 7 tall and stands 7 below its line's top. */
public final class Glyph {
    /** Where the letter's sprites lie from the top left of its place, and the u and v at which they end. */
    public record InkBox(double left, double top, double width, double height, double u, double v) {}

    private final String name;
    private final double advance;
    private final double stroke;
    private final int margin;
    private final @Nullable Image padded;
    private final InkBox box;
    private @Nullable Sprite sprite;
    private @Nullable Sprite outline;

    /**
     * @param bitmap null for a space
     * @param scale the length of a pixel
     * @param stroke how far bold type and outlines spread
     */
    Glyph(int codePoint, @Nullable Image bitmap, double scale, double top, double advance, double stroke) {
        this.name = "glyph/" + Integer.toHexString(codePoint);
        this.advance = advance;
        this.stroke = stroke;
        margin = (int) Math.max(1, Math.min(32, Math.round(stroke / scale)));
        Image framed = bitmap == null ? new Image(1, 1) : framed(bitmap, margin + 1);
        padded = bitmap == null ? null : Sheets.squared(framed);
        double side = padded == null ? 1 : padded.width();
        box = new InkBox(
                -(margin + 1) * scale,
                top - (margin + 1) * scale,
                framed.width() * scale,
                framed.height() * scale,
                framed.width() / side,
                framed.height() / side);
    }

    static Glyph space(double advance) {
        return new Glyph(' ', null, 1, 0, advance, 1);
    }

    /** A letter of one of the game's fine fonts, whose cell is 8 units tall, without the blank columns beside it. */
    static @Nullable Glyph fine(int codePoint, Image cell) {
        Image ink = trimmed(cell, true);
        double scale = 8.0 / cell.height();
        return ink == null ? null : new Glyph(codePoint, ink, scale, 0, Math.floor(ink.width() * scale) + 1, 0.5);
    }

    /** Without the blank columns on the right, and perhaps on the left; null if all are blank. */
    static @Nullable Image trimmed(Image cell, boolean leftToo) {
        int first = cell.width();
        int last = -1;
        for (int i = 0; i < cell.pixels().length; i++) {
            if (cell.pixels()[i] >>> 24 != 0) {
                first = Math.min(first, leftToo ? i % cell.width() : 0);
                last = Math.max(last, i % cell.width());
            }
        }
        return last < 0
                ? null
                : Sheets.part(cell, (double) first / cell.width(), 0, (last + 1.0 - first) / cell.width(), 1);
    }

    /** Clear pixels about it leave room for an outline, and keep a filter from wrapping round. */
    private static Image framed(Image bitmap, int border) {
        var framed = new Image(bitmap.width() + 2 * border, bitmap.height() + 2 * border);
        for (int i = 0; i < bitmap.pixels().length; i++) {
            framed.set(border + i % bitmap.width(), border + i / bitmap.width(), bitmap.pixels()[i]);
        }
        return framed;
    }

    public boolean isBlank() {
        return padded == null;
    }

    /** How far on the next letter starts. */
    public double advance() {
        return advance;
    }

    public double stroke() {
        return stroke;
    }

    public InkBox box() {
        return box;
    }

    public synchronized Sprite sprite() {
        if (sprite == null) {
            sprite = Sprite.of(name, padded == null ? new Image(1, 1) : padded);
        }
        return sprite;
    }

    /** The letter in white, spread by a stroke every way. */
    public synchronized Sprite outline() {
        if (outline == null) {
            Image letter = sprite().image();
            var spread = new Image(letter.width(), letter.height());
            for (int i = 0; i < letter.pixels().length; i++) {
                for (int way = 0; way < 9 && letter.pixels()[i] < 0; way++) {
                    spread.pixels()[i + margin * (way % 3 - 1 + (way / 3 - 1) * letter.width())] = -1;
                }
            }
            outline = Sprite.of(name + "/outline", spread);
        }
        return outline;
    }
}
