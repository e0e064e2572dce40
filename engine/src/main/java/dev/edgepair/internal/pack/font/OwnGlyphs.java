package dev.edgepair.internal.pack.font;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.table.Table;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Our own font, from {@code letters.txt}. Accents are set on their letters as Unicode decomposes them. */
final class OwnGlyphs implements GlyphSource {
    /** Rows above a capital, for its accents. */
    private static final int HEADROOM = 3;

    private static final int ROWS = HEADROOM + 9;
    private static final String MARKS_BELOW = "\u0323\u0326\u0327\u0328";
    private static final int INK = -1;

    /** A drawing of a row of the table. */
    private record Cell(List<List<String>> lines, int column) {}

    private final Map<Integer, Cell> cells = new HashMap<>();

    OwnGlyphs() {
        for (String name : Table.LETTERS.names()) {
            Table.Row row = Table.LETTERS.get(name);
            for (int column = 0; column < row.words().size(); column++) {
                String word = row.words().get(column);
                String letters =
                        word.startsWith("U+") ? Character.toString(Integer.parseInt(word.substring(2), 16)) : word;
                for (int i = 0; i < letters.length(); i++) {
                    cells.put((int) letters.charAt(i), new Cell(row.lines(), column));
                }
            }
        }
    }

    @Override
    public @Nullable Glyph glyph(int codePoint) {
        Image bitmap = drawn(codePoint);
        bitmap = bitmap != null ? bitmap : composed(codePoint);
        return bitmap == null ? null : new Glyph(codePoint, bitmap, 1, -HEADROOM, bitmap.width() + 1, 1);
    }

    private @Nullable Image drawn(int codePoint) {
        Cell cell = cells.get(codePoint);
        if (cell == null) {
            return null;
        }
        var bitmap = new Image(cell.lines.get(0).get(cell.column).length(), ROWS);
        for (int y = 0; y < cell.lines.size(); y++) {
            String row = cell.lines.get(y).get(cell.column);
            for (int x = 0; x < row.length(); x++) {
                bitmap.set(x, HEADROOM + y, row.charAt(x) == '#' ? INK : 0);
            }
        }
        return bitmap;
    }

    /** An accented letter, or a wide, bold or circled form of a plain one. An accent that we lack is dropped. */
    private @Nullable Image composed(int codePoint) {
        String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD);
        boolean dotted = parts.length() > 1 && (parts.charAt(0) == 'i' || parts.charAt(0) == 'і');
        Image letter = drawn(dotted ? 'ı' : parts.codePointAt(0));
        for (int i = 1; letter != null && i < parts.length(); i++) {
            if (Character.getType(parts.charAt(i)) != Character.NON_SPACING_MARK) {
                return null;
            }
            Image mark = drawn(parts.charAt(i));
            letter = mark == null ? letter : marked(letter, mark, MARKS_BELOW.indexOf(parts.charAt(i)) >= 0);
        }
        return letter;
    }

    /** A mark is drawn in the top two rows of its cell. */
    private static Image marked(Image letter, Image mark, boolean below) {
        var both = new Image(Math.max(letter.width(), mark.width()), ROWS);
        int top = ROWS;
        for (int i = 0; i < letter.pixels().length; i++) {
            if (letter.pixels()[i] == INK) {
                top = Math.min(top, i / letter.width());
                both.set((both.width() - letter.width()) / 2 + i % letter.width(), i / letter.width(), INK);
            }
        }
        int first = below ? ROWS - 2 : Math.max(0, top - HEADROOM);
        for (int i = 0; i < 2 * mark.width(); i++) {
            if (mark.get(i % mark.width(), HEADROOM + i / mark.width()) == INK) {
                both.set((both.width() - mark.width()) / 2 + i % mark.width(), first + i / mark.width(), INK);
            }
        }
        return both;
    }
}
