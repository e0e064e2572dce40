package dev.edgepair.demo.internal.tour;

import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.image.Image;
import java.util.ArrayList;
import java.util.List;

/** A picture to draw labels and diagrams on. Whole numbers are in units of one font pixel, and spots in pixels. */
final class Board {
    static final int NIGHT = 0xFF101420;
    static final int PANEL = 0xF0101420;
    static final int WELL = 0xFF2A3142;
    static final int DIM = 0xFF566078;
    static final int INK = 0xFFF0F4FA;
    static final int FAINT = 0xFFA3AEC2;
    static final int ACCENT = 0xFFFFC857;
    static final int RED = 0xFFFF6B6B;
    static final int BLUE = 0xFF5CC2FF;

    static final int MARGIN = 8;
    static final int LINE = Canvas.LINE_HEIGHT;
    static final int MAGNIFIER_WIDTH = 120;
    static final int MAGNIFIER_HEIGHT = 90;

    final Image image;
    final Canvas canvas;

    /** Pixels to a unit. */
    final int scale;

    Board(Image image, int scale) {
        this.image = image;
        this.scale = scale;
        canvas = new Canvas(image);
    }

    int width() {
        return image.width() / scale;
    }

    int height() {
        return image.height() / scale;
    }

    void fill(int x, int y, int width, int height, int color) {
        canvas.fill(x * scale, y * scale, width * scale, height * scale, color);
    }

    void text(int x, int y, int color, String text) {
        canvas.text(x * scale, y * scale, scale, color, text);
    }

    void heading(int x, int y, int color, String text) {
        canvas.text(x * scale, y * scale, 2 * scale, color, text);
    }

    void mono(int x, int y, int color, String text) {
        canvas.monoText(x * scale, y * scale, scale, color, text);
    }

    void paragraph(int x, int y, int width, int color, String text) {
        List<String> lines = wrap(text, width);
        for (int i = 0; i < lines.size(); i++) {
            text(x, y + i * LINE, color, lines.get(i));
        }
    }

    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && Canvas.textWidth(1, lines.get(last) + " " + word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    /** A line about one unit thick. */
    void line(Spot from, Spot to, int color) {
        boolean steep = Math.abs(to.y() - from.y()) > Math.abs(to.x() - from.x());
        for (int i = -scale / 2; i < (scale + 1) / 2; i++) {
            int across = steep ? i : 0;
            int down = steep ? 0 : i;
            canvas.line(from.x() + across, from.y() + down, to.x() + across, to.y() + down, color);
        }
    }

    void marker(Spot spot, int color) {
        canvas.fill(spot.column() - 3 * scale, spot.row() - 3 * scale, 6 * scale, 6 * scale, NIGHT);
        canvas.fill(spot.column() - 2 * scale, spot.row() - 2 * scale, 4 * scale, 4 * scale, color);
    }

    /** A border one unit thick round a rectangle of pixels. */
    void outline(int left, int top, int width, int height, int color) {
        canvas.fill(left - scale, top - scale, width + 2 * scale, scale, color);
        canvas.fill(left - scale, top + height, width + 2 * scale, scale, color);
        canvas.fill(left - scale, top, scale, height, color);
        canvas.fill(left + width, top, scale, height, color);
    }

    /** Shows one picture left of a divider, at a share of the width, and another right of it. */
    void wipe(Image left, Image right, double share) {
        int width = image.width();
        int divide = (int) (share * width);
        for (int at = 0; at < image.pixels().length; at += width) {
            System.arraycopy(left.pixels(), at, image.pixels(), at, divide);
            System.arraycopy(right.pixels(), at + divide, image.pixels(), at + divide, width - divide);
        }
        canvas.fill(divide - scale, 0, 2 * scale, image.height(), INK);
        int top = image.height() - (MARGIN + LINE + 2) * scale;
        canvas.fill(divide - 27 * scale, top, 54 * scale, (LINE + 2) * scale, INK);
        canvas.text(divide - 22 * scale, top + 3 * scale, scale, NIGHT, "OFF");
        canvas.fill(divide - scale / 2, top + 2 * scale, scale, (LINE - 2) * scale, FAINT);
        canvas.text(divide + 8 * scale, top + 3 * scale, scale, NIGHT, "ON");
    }

    /** Outlines what a magnifier shows. */
    void ring(Spot spot, int zoom) {
        int width = MAGNIFIER_WIDTH * scale / zoom;
        int height = MAGNIFIER_HEIGHT * scale / zoom;
        outline(spot.column() - width / 2, spot.row() - height / 2, width, height, ACCENT);
    }

    /** The pixels about a spot, enlarged over a label, in the top left corner or the top right. */
    void magnifier(boolean onLeft, Image source, Spot spot, int zoom, String label) {
        int x = onLeft ? MARGIN : width() - MARGIN - MAGNIFIER_WIDTH;
        var pane = new Image(MAGNIFIER_WIDTH * scale, MAGNIFIER_HEIGHT * scale);
        int left = spot.column() - pane.width() / zoom / 2;
        int top = spot.row() - pane.height() / zoom / 2;
        for (int row = 0; row < pane.height(); row++) {
            int from = Math.max(0, Math.min(top + row / zoom, source.height() - 1));
            for (int column = 0; column < pane.width(); column++) {
                pane.set(
                        column, row, source.get(Math.max(0, Math.min(left + column / zoom, source.width() - 1)), from));
            }
        }
        fill(x - 2, MARGIN - 2, MAGNIFIER_WIDTH + 4, MAGNIFIER_HEIGHT + LINE + 7, NIGHT);
        canvas.blit(pane, x * scale, MARGIN * scale);
        text(x + (MAGNIFIER_WIDTH - Canvas.textWidth(1, label)) / 2, MARGIN + MAGNIFIER_HEIGHT + 4, INK, label);
    }
}
