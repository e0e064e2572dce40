package dev.edgepair.internal.pack.font;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.table.Table;
import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Our own kana and Hangul, penned from {@code strokes.txt} at twice the sharpness of our other letters. */
final class StrokeGlyphs implements GlyphSource {
    /** The last pixel of a cell, and the greatest coordinate of a stroke. */
    private static final int LAST = 14;

    private static final String SMALL_KANA = "ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ";

    /** The parts of a Hangul syllable, each in Unicode's order. */
    private static final List<String> INITIALS = List.of("ㄱ ㄱㄱ ㄴ ㄷ ㄷㄷ ㄹ ㅁ ㅂ ㅂㅂ ㅅ ㅅㅅ ㅇ ㅈ ㅈㅈ ㅊ ㅋ ㅌ ㅍ ㅎ".split(" "));

    /** What lies under the initial, then what stands beside it. */
    private static final List<String> VOWELS =
            List.of("-ㅏ -ㅐ -ㅑ -ㅒ -ㅓ -ㅔ -ㅕ -ㅖ ㅗ- ㅗㅏ ㅗㅐ ㅗㅣ ㅛ- ㅜ- ㅜㅓ ㅜㅔ ㅜㅣ ㅠ- ㅡ- ㅡㅣ -ㅣ".split(" "));

    private static final List<String> FINALS =
            List.of("- ㄱ ㄱㄱ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅅㅅ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ".split(" "));

    @Override
    public @Nullable Glyph glyph(int codePoint) {
        var cell = new Image(LAST + 1, LAST + 1);
        if (codePoint >= '가' && codePoint <= '힣') {
            syllable(cell, codePoint - '가');
        } else if (codePoint > 0xFFFF || !kana(cell, (char) codePoint)) {
            return null;
        }
        return new Glyph(codePoint, cell, 0.5, 0, 8.5, 0.5);
    }

    private static boolean kana(Image cell, char letter) {
        if (SMALL_KANA.indexOf(letter) >= 0) {
            return pen(cell, (char) (letter + 1), 2, 5, 11, LAST);
        }
        String parts = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD);
        if (parts.length() == 1) {
            return pen(cell, parts.charAt(0), 0, 0, LAST, LAST);
        }
        return pen(cell, parts.charAt(0), 0, 2, 12, LAST) && pen(cell, parts.charAt(1), 11, 0, LAST, 3);
    }

    private static void syllable(Image cell, int number) {
        String vowel = VOWELS.get(number / FINALS.size() % VOWELS.size());
        String ending = FINALS.get(number % FINALS.size());
        boolean open = ending.equals("-");
        boolean beside = pen(cell, vowel.charAt(1), 9, 0, LAST, open ? LAST : 8);
        int right = beside ? 9 : LAST;
        boolean under = pen(cell, vowel.charAt(0), 0, open ? 8 : 5, right, open ? LAST : 9);
        int bottom = under ? (open ? 6 : 4) : (open ? 11 : 6);
        String initial = INITIALS.get(number / FINALS.size() / VOWELS.size());
        consonants(cell, initial, beside ? 0 : 2, open && !under ? 2 : 0, beside ? 7 : 12, bottom);
        consonants(cell, ending, 2, 10, 12, LAST);
    }

    /** One, or two side by side. */
    private static void consonants(Image cell, String letters, int left, int top, int right, int bottom) {
        int middle = (left + right) / 2;
        pen(cell, letters.charAt(0), left, top, letters.length() == 1 ? right : middle - 1, bottom);
        if (letters.length() > 1) {
            pen(cell, letters.charAt(1), middle + 1, top, right, bottom);
        }
    }

    /** Draws a row of the table into a box, if there is such a row. */
    private static boolean pen(Image cell, char letter, int left, int top, int right, int bottom) {
        Table.Row row = Table.STROKES.find(String.valueOf(letter));
        for (String stroke : row == null ? List.<String>of() : row.words()) {
            for (int at = 0; at + 2 < stroke.length(); at += 2) {
                line(
                        cell,
                        place(stroke.charAt(at), left, right),
                        place(stroke.charAt(at + 1), top, bottom),
                        place(stroke.charAt(at + 2), left, right),
                        place(stroke.charAt(at + 3), top, bottom));
            }
        }
        return row != null;
    }

    private static int place(char digit, int from, int to) {
        return from + Math.round((float) Character.digit(digit, 16) * (to - from) / LAST);
    }

    private static void line(Image cell, int fromX, int fromY, int toX, int toY) {
        float steps = Math.max(1, Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
        for (int step = 0; step <= steps; step++) {
            cell.set(
                    Math.round(fromX + (toX - fromX) * step / steps),
                    Math.round(fromY + (toY - fromY) * step / steps),
                    -1);
        }
    }
}
