package dev.edgepair.demo.internal.text;

import dev.edgepair.image.Image;

/** Two pictures of one size next to each other, each with a label in its corner. */
public final class SideBySide {
    private static final int PLATE = 0xC8101420;
    private static final int INK = 0xFFFFFFFF;
    private static final int PADDING = 4;

    private SideBySide() {}

    public static Image of(Image left, String leftLabel, Image right, String rightLabel) {
        var both = new Image(2 * left.width(), left.height());
        var canvas = new Canvas(both);
        canvas.blit(left, 0, 0);
        label(canvas, 0, leftLabel);
        canvas.blit(right, left.width(), 0);
        label(canvas, left.width(), rightLabel);
        return both;
    }

    private static void label(Canvas canvas, int left, String text) {
        int scale = Math.max(1, Math.min(canvas.width() / 2 / 420, canvas.height() / 240));
        int padding = PADDING * scale;
        int width = Canvas.textWidth(scale, text) + 2 * padding;
        int height = Canvas.CAP_HEIGHT * scale + 2 * padding;
        // An icon would vanish under its label.
        if (canvas.height() >= 4 * height) {
            canvas.fill(left + padding, padding, width, height, PLATE);
            canvas.text(left + 2 * padding, 2 * padding, scale, INK, text);
        }
    }
}
