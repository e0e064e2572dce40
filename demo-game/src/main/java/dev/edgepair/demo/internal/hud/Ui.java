package dev.edgepair.demo.internal.hud;

import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Draws one frame's HUD in units of one font pixel. A unit is a whole number of the picture's pixels, so every edge is
 * crisp. Panels take their room in the order in which they are drawn, and so never overlap.
 */
public final class Ui {
    static final int LINE = Canvas.LINE_HEIGHT;

    /** The gap between a panel and the edge of the screen. */
    static final int MARGIN = 6;

    private static final int GAP = 3;

    /** Every panel fits in this many units. */
    private static final int LEAST_WIDTH = 480;

    private static final int LEAST_HEIGHT = 300;

    private final Image picture;
    private final Canvas canvas;
    private final int scale;
    private final List<HudBox> taken = new ArrayList<>();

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

    HudBox centred(int width, int height) {
        return new HudBox((width() - width) / 2, (height() - height) / 2, width, height);
    }

    /** Takes room that is known to be free. */
    HudBox take(HudBox box) {
        taken.add(box);
        return box;
    }

    /** Takes the free room nearest to {@code wanted}. If there is none, the panel must be left out. */
    Optional<HudBox> place(HudBox wanted) {
        List<Integer> lefts = new ArrayList<>(List.of(wanted.x(), MARGIN, width() - MARGIN - wanted.width()));
        List<Integer> tops = new ArrayList<>(List.of(wanted.y()));
        for (HudBox other : taken) {
            lefts.addAll(List.of(other.right() + GAP, other.x() - GAP - wanted.width()));
            tops.addAll(List.of(other.bottom() + GAP, other.y() - GAP - wanted.height()));
        }
        HudBox nearest = null;
        int leastMove = Integer.MAX_VALUE;
        for (int left : lefts) {
            for (int top : tops) {
                var box = new HudBox(left, top, wanted.width(), wanted.height());
                int move = Math.abs(left - wanted.x()) + 2 * Math.abs(top - wanted.y());
                if (move < leastMove && isFree(box)) {
                    nearest = box;
                    leastMove = move;
                }
            }
        }
        return Optional.ofNullable(nearest).map(this::take);
    }

    boolean isFree(HudBox box) {
        return box.x() >= 0
                && box.y() >= 0
                && box.right() <= width()
                && box.bottom() <= height()
                && taken.stream().noneMatch(box::overlaps);
    }

    /** The widest that a panel can be, beside whatever stands at the left of the screen from {@code top} down. */
    int roomAt(int top) {
        int left = taken.stream()
                .filter(box -> box.x() <= MARGIN && box.contains(MARGIN, top))
                .mapToInt(box -> box.right() + GAP)
                .max()
                .orElse(MARGIN);
        return width() - MARGIN - left;
    }

    void fill(int x, int y, int width, int height, int argb) {
        canvas.fill(x * scale, y * scale, width * scale, height * scale, argb);
    }

    /** A rectangle with its corners nicked off. */
    void panel(HudBox box, int argb) {
        fill(box.x() + 1, box.y(), box.width() - 2, 1, argb);
        fill(box.x(), box.y() + 1, box.width(), box.height() - 2, argb);
        fill(box.x() + 1, box.bottom() - 1, box.width() - 2, 1, argb);
    }

    void border(HudBox box, int argb) {
        fill(box.x() + 1, box.y(), box.width() - 2, 1, argb);
        fill(box.x() + 1, box.bottom() - 1, box.width() - 2, 1, argb);
        fill(box.x(), box.y() + 1, 1, box.height() - 2, argb);
        fill(box.right() - 1, box.y() + 1, 1, box.height() - 2, argb);
    }

    void bar(HudBox box, double share) {
        fill(box.x(), box.y(), box.width(), box.height(), Theme.HOVER);
        fill(box.x(), box.y(), (int) Math.round(box.width() * share), box.height(), Theme.ACCENT);
    }

    /** @param icon a picture made for this scale */
    void icon(Image icon, HudBox cell) {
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

    /** One line on a backing of its own, as near to a place as there is room. */
    void tag(int middle, int y, int backing, int argb, String text) {
        int width = widthOf(text) + 10;
        place(new HudBox(middle - width / 2, y, width, LINE + 3)).ifPresent(box -> {
            panel(box, backing);
            text(box.x() + 5, box.y() + 3, argb, text);
        });
    }

    /** As much of a text as fits, with dots for the rest. */
    static String shortened(String text, int width) {
        int end = text.length();
        while (end > 0 && widthOf(text.substring(0, end) + (end < text.length() ? "..." : "")) > width) {
            end--;
        }
        return end < text.length() ? text.substring(0, end) + "..." : text;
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
