package dev.edgepair.demo.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The glyphs of {@code font.txt}: printable ASCII in order, sixteen to a band, then a box for all else. */
final class Font {
    static final int COLUMNS = 5;
    static final int ROWS = 9;

    private static final int PER_BAND = 16;
    private static final int BOX = 127;
    private static final int SPACE_WIDTH = 3;
    private static final Letterform[] GLYPHS = read();

    /** Bit {@code row * COLUMNS + column} is ink, which spans {@code width} columns from {@code left}. */
    record Letterform(long bits, int left, int width) {
        boolean isInk(int column, int row) {
            return (bits >> row * COLUMNS + column & 1) != 0;
        }
    }

    private Font() {}

    static Letterform glyph(char character) {
        return GLYPHS[(character >= ' ' && character < BOX ? character : BOX) - ' '];
    }

    private static Letterform[] read() {
        try (InputStream in = Objects.requireNonNull(Font.class.getResourceAsStream("font.txt"))) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList();
            var glyphs = new Letterform[BOX + 1 - ' '];
            for (int i = 0; i < glyphs.length; i++) {
                glyphs[i] = cut(lines, i % PER_BAND * (COLUMNS + 1), i / PER_BAND * (ROWS + 1));
            }
            return glyphs;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Letterform cut(List<String> lines, int x, int y) {
        long bits = 0;
        int left = COLUMNS;
        int right = 0;
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                if (lines.get(y + row).charAt(x + column) == '#') {
                    bits |= 1L << row * COLUMNS + column;
                    left = Math.min(left, column);
                    right = Math.max(right, column + 1);
                }
            }
        }
        return bits == 0 ? new Letterform(0, 0, SPACE_WIDTH) : new Letterform(bits, left, right - left);
    }
}
