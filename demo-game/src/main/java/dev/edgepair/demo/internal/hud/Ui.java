package dev.edgepair.demo.internal.hud;

import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.image.Image;
import java.util.ArrayList;
import java.util.List;

/** Draws in units of one font pixel. A unit is a whole number of the picture's pixels, so every edge is crisp. */
public final class Ui {
    static final int LINE = Canvas.LINE_HEIGHT;

    /** Every panel fits in this many units. */
    private static final int LEAST_WIDTH = 480;

    private static final int LEAST_HEIGHT = 300;

    private final Image picture;
    private final Canvas canvas;
    private final int scale;

    public Ui(Image picture) {
        this.picture = picture;
        canvas = new Canvas(picture);
        scale = Math.max(1, Math.min(picture.width() / LEAST_WIDTH, picture.height() / LEAST_HEIGHT));
    }

    public Image picture() {
        return picture;
    }

    Canvas canvas() {
        return canvas;
    }

    /** Pixels a unit. */
    int scale() {
        return scale;
    }

    int width() {
        return picture.width() / scale;
    }

    int height() {
        return picture.height() / scale;
    }

    Rect centred(int width, int height) {
        return new Rect((width() - width) / 2, (height() - height) / 2, width, height);
    }

    void fill(int x, int y, int width, int height, int argb) {
        canvas.fill(x * scale, y * scale, width * scale, height * scale, argb);
    }

    /** A rectangle with its corners nicked off. */
    void panel(Rect box, int argb) {
        fill(box.x() + 1, box.y(), box.width() - 2, 1, argb);
        fill(box.x(), box.y() + 1, box.width(), box.height() - 2, argb);
        fill(box.x() + 1, box.bottom() - 1, box.width() - 2, 1, argb);
    }

    void border(Rect box, int argb) {
        fill(box.x() + 1, box.y(), box.width() - 2, 1, argb);
        fill(box.x() + 1, box.bottom() - 1, box.width() - 2, 1, argb);
        fill(box.x(), box.y() + 1, 1, box.height() - 2, argb);
        fill(box.right() - 1, box.y() + 1, 1, box.height() - 2, argb);
    }

    void bar(Rect box, double share) {
        fill(box.x(), box.y(), box.width(), box.height(), Theme.HOVER);
        fill(box.x(), box.y(), (int) Math.round(box.width() * share), box.height(), Theme.ACCENT);
    }

    /** @param icon a picture made for this scale */
    void icon(Image icon, Rect cell) {
        canvas.blit(
                icon,
                cell.x() * scale + (cell.width() * scale - icon.width()) / 2,
                cell.y() * scale + (cell.height() * scale - icon.height()) / 2);
    }

    void text(int x, int y, int argb, String text) {
        canvas.text(x * scale, y * scale, scale, argb, text);
    }

    void textRight(int right, int y, int argb, String text) {
        text(right - widthOf(text), y, argb, text);
    }

    void textCentred(int middle, int y, int argb, String text) {
        text(middle - widthOf(text) / 2, y, argb, text);
    }

    /** The game's name, {@code size} times the height of text, in the two colours that stand for the two renderers. */
    void logo(int x, int y, int size) {
        canvas.text(x * scale, y * scale, size * scale, Theme.COOL, "edge");
        canvas.text((x + (widthOf("edge") + 1) * size) * scale, y * scale, size * scale, Theme.ACCENT, "pair");
    }

    /** One line on a backing of its own, centred. */
    void tag(int middle, int y, int backing, int argb, String text) {
        int width = widthOf(text) + 10;
        int x = Math.max(0, Math.min(width() - width, middle - width / 2));
        panel(new Rect(x, y, width, LINE + 3), backing);
        text(x + 5, y + 3, argb, text);
    }

    static int widthOf(String text) {
        return Canvas.textWidth(1, text);
    }

    /** Breaks text into lines: at a space where there is one, and anywhere in a long path. */
    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (!rest.isEmpty()) {
            int end = 1;
            while (end < rest.length() && widthOf(rest.substring(0, end + 1)) <= width) {
                end++;
            }
            int space = rest.lastIndexOf(' ', end);
            end = end < rest.length() && space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }
}
