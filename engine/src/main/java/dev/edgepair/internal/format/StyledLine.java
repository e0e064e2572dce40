package dev.edgepair.internal.format;

import dev.edgepair.internal.world.TextSpan;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Gathers one line of a sign, turning the game's § codes into styles and dropping control characters. */
final class StyledLine {
    /** In characters, as in the game. */
    static final int LONGEST = 384;

    private static final char CODE = '§';
    private static final List<String> COLOR_NAMES =
            List.of(("black dark_blue dark_green dark_aqua dark_red dark_purple "
                            + "gold gray dark_gray blue green aqua red light_purple yellow white")
                    .split(" "));

    private static final int[] COLORS = {
        0x000000, 0x0000AA, 0x00AA00, 0x00AAAA, 0xAA0000, 0xAA00AA, 0xFFAA00, 0xAAAAAA,
        0x555555, 0x5555FF, 0x55FF55, 0x55FFFF, 0xFF5555, 0xFF55FF, 0xFFFF55, 0xFFFFFF
    };

    private final List<TextSpan> spans = new ArrayList<>();
    private int length;

    /** One of the game's names, or {@code #rrggbb}. */
    static int color(String name, int fallback) {
        if (name.length() == 7 && name.charAt(0) == '#' && name.chars().skip(1).allMatch(HexFormat::isHexDigit)) {
            return HexFormat.fromHexDigits(name, 1, 7);
        }
        return COLOR_NAMES.contains(name) ? COLORS[COLOR_NAMES.indexOf(name)] : fallback;
    }

    /** Adds text in the style of {@code base}. */
    void append(String text, TextSpan base) {
        TextSpan style = base;
        var run = new StringBuilder();
        for (int at = 0; at < text.length() && length < LONGEST; at++) {
            char letter = text.charAt(at);
            if (letter == CODE) {
                flush(run, style);
                style = ++at < text.length() ? coded(Character.toLowerCase(text.charAt(at)), style, base) : style;
            } else if (!Character.isISOControl(letter)) {
                run.append(letter);
                length++;
            }
        }
        flush(run, style);
    }

    private static TextSpan coded(char code, TextSpan style, TextSpan base) {
        if (HexFormat.isHexDigit(code)) {
            return new TextSpan("", COLORS[HexFormat.fromHexDigit(code)], false, false, false, false);
        }
        return code == 'r'
                ? base
                : new TextSpan(
                        "",
                        style.color(),
                        style.bold() || code == 'l',
                        style.italic() || code == 'o',
                        style.underlined() || code == 'n',
                        style.struck() || code == 'm');
    }

    private void flush(StringBuilder run, TextSpan style) {
        if (!run.isEmpty()) {
            spans.add(new TextSpan(
                    run.toString(), style.color(), style.bold(), style.italic(), style.underlined(), style.struck()));
            run.setLength(0);
        }
    }

    List<TextSpan> spans() {
        return List.copyOf(spans);
    }
}
