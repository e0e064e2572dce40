package dev.edgepair.internal.world;

import java.util.List;

/**
 * One side of a sign.
 *
 * @param lines four, from the top; a blank line has no spans
 * @param dye the colour of the spans that have none of their own
 */
public record SignText(List<List<TextSpan>> lines, String dye, boolean glowing) {
    public static final int LINES = 4;
    public static final SignText BLANK =
            new SignText(List.of(List.of(), List.of(), List.of(), List.of()), "black", false);

    public boolean isBlank() {
        for (List<TextSpan> line : lines) {
            if (!line.isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
