package dev.edgepair.internal.world;

/**
 * A run of plain text in one style. It holds no control characters and no formatting codes.
 *
 * @param color 0xRRGGBB, or {@link #NO_COLOR}
 */
public record TextSpan(String text, int color, boolean bold, boolean italic, boolean underlined, boolean struck) {
    public static final int NO_COLOR = -1;

    public static TextSpan plain(String text) {
        return new TextSpan(text, NO_COLOR, false, false, false, false);
    }
}
