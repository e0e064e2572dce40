package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.font.Glyph;
import dev.edgepair.internal.pack.font.SignFont;
import dev.edgepair.internal.pack.model.FaceLight;
import dev.edgepair.internal.pack.model.Patch;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.internal.world.SignText;
import dev.edgepair.internal.world.TextSpan;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Sets a sign's lines in type, a quad to a letter, so that any number of signs share a font's few textures. */
final class Lettering {
    /** A line that a wider font than the game's makes up to this much too long is squeezed; a longer one is cut. */
    private static final double MOST_SQUEEZE = 1.25;

    private static final int MAX_LETTERS = 128;
    private static final int DIMMING = 0xFF666666;
    private static final int BLACK_GLOW_OUTLINE = 0xFFF0EBCC;
    private static final double SLANT = 0.25;
    private static final FaceLight UNSHADED = new FaceLight(Direction.UP, 0);
    private static final FaceLight GLOWING = new FaceLight(Direction.UP, 15);

    private record Letter(Glyph glyph, int codePoint, TextSpan style) {
        double advance() {
            return glyph.advance() + (style.bold() ? glyph.stroke() : 0);
        }
    }

    private final Armature rig;
    private final SignFont font;
    private final int lineWidth;
    private final int lineHeight;

    Lettering(Armature rig, SignFont font, int lineWidth, int lineHeight) {
        this.rig = rig;
        this.font = font;
        this.lineWidth = lineWidth;
        this.lineHeight = lineHeight;
    }

    /** @param middle of the text, with z out of the board, in the font's units */
    void write(Joint middle, SignText text) {
        for (int row = 0; row < text.lines().size(); row++) {
            List<Letter> letters = letters(text.lines().get(row));
            double width = widthOf(letters);
            if (width > MOST_SQUEEZE * lineWidth) {
                letters = cut(letters);
                width = widthOf(letters);
            }
            Joint at = middle.scaled(width > lineWidth ? lineWidth / width : 1, 1, 1)
                    .moved(-Math.floor(width / 2), (SignText.LINES / 2.0 - row) * lineHeight, 0);
            for (Letter letter : inReadingOrder(letters)) {
                draw(at, letter, text);
                at = at.moved(letter.advance(), 0, 0);
            }
        }
    }

    private List<Letter> letters(List<TextSpan> line) {
        List<Letter> letters = new ArrayList<>();
        for (TextSpan span : line) {
            String text = Normalizer.normalize(span.text(), Normalizer.Form.NFC);
            for (int at = 0; at < text.length() && letters.size() < MAX_LETTERS; at = text.offsetByCodePoints(at, 1)) {
                letters.add(new Letter(font.glyph(text.codePointAt(at)), text.codePointAt(at), span));
            }
        }
        return letters;
    }

    private static double widthOf(List<Letter> letters) {
        double width = 0;
        for (Letter letter : letters) {
            width += letter.advance();
        }
        return width;
    }

    private List<Letter> cut(List<Letter> letters) {
        int count = letters.size();
        for (double width = widthOf(letters); width > lineWidth; count--) {
            width -= letters.get(count - 1).advance();
        }
        return letters.subList(0, count);
    }

    /** Hebrew and Arabic run from right to left. */
    private static List<Letter> inReadingOrder(List<Letter> letters) {
        char[] text = new char[letters.size()];
        boolean western = true;
        for (int i = 0; i < text.length; i++) {
            int codePoint = letters.get(i).codePoint;
            text[i] = Character.isBmpCodePoint(codePoint) ? (char) codePoint : '*';
            western &= codePoint < '\u0590';
        }
        if (western) {
            return letters;
        }
        var bidi = new Bidi(new String(text), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        byte[] levels = new byte[text.length];
        for (int i = 0; i < text.length; i++) {
            levels[i] = (byte) bidi.getLevelAt(i);
        }
        Letter[] ordered = letters.toArray(new Letter[0]);
        Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
        return List.of(ordered);
    }

    /** @param at the top left of the letter's place in its line */
    private void draw(Joint at, Letter letter, SignText text) {
        int ink = DyeColor.named(text.dye()).ink;
        int dim = Argb.multiply(ink, DIMMING);
        TextSpan style = letter.style;
        int color = style.color() != TextSpan.NO_COLOR ? 0xFF000000 | style.color() : text.glowing() ? ink : dim;
        FaceLight light = text.glowing() ? GLOWING : UNSHADED;
        Joint front = at.moved(0, 0, text.glowing() ? 0.6 : 0);
        Glyph glyph = letter.glyph;
        for (int pass = 0; !glyph.isBlank() && pass < (style.bold() ? 2 : 1); pass++) {
            double shift = pass * glyph.stroke();
            stamp(front.moved(shift, 0, 0), letter, glyph.sprite(), color, light);
            if (text.glowing()) {
                int outline = ink == DyeColor.BLACK.ink ? BLACK_GLOW_OUTLINE : dim;
                stamp(at.moved(shift, 0, 0), letter, glyph.outline(), outline, light);
            }
        }
        if (style.underlined()) {
            rig.picture(front.moved(-1, -9, 0), font.rule(), color, light, letter.advance() + 1, 1, 0, 0, 1, 1);
        }
        if (style.struck()) {
            rig.picture(front.moved(-1, -4.5, 0), font.rule(), color, light, letter.advance() + 1, 1, 0, 0, 1, 1);
        }
    }

    private void stamp(Joint at, Letter letter, Sprite sprite, int color, FaceLight light) {
        Glyph.InkBox frame = letter.glyph.box();
        double slant = letter.style.italic() ? SLANT : 0;
        double upper = frame.left() + slant * (4 - frame.top());
        double lower = upper - slant * frame.height();
        Patch patch = Patch.through(
                at.corner(upper, -frame.top(), 0, 0, 0),
                at.corner(lower, -frame.top() - frame.height(), 0, 0, frame.v()),
                at.corner(upper + frame.width(), -frame.top(), 0, frame.u(), 0));
        rig.add(new FigureFace(patch, sprite, color, light, false));
    }
}
