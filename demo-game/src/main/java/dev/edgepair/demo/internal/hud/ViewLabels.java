package dev.edgepair.demo.internal.hud;

import java.util.Locale;

/** Says which renderer drew what, how fast, and how far apart two pictures are. */
public final class ViewLabels {
    /** A renderer in plain words, and the time that it takes over a frame. */
    public record Timing(String name, double millis) {
        String time() {
            return String.format(Locale.ROOT, millis < 10 ? "%.1f ms" : "%.0f ms", millis);
        }

        String caption() {
            return name + "  " + time();
        }
    }

    private static final int GAP = 4;
    private static final int CARD_WIDTH = 213;
    private static final int CARD_PADDING = 6;
    private static final int CARD_ROW = 17;

    private ViewLabels() {}

    public static void drawBadge(Ui ui, Timing inUse, String note) {
        String text = inUse.caption() + note;
        ui.tag(ui.width() - Ui.MARGIN - halfWidth(text), Ui.MARGIN, Theme.GLASS, Theme.ACCENT, text);
    }

    /** The line between two pictures, at a column of pixels. Draw it before any panel. */
    public static void drawSeam(Ui ui, int seam) {
        ui.canvas().fill(seam - ui.scale() / 2, 0, ui.scale(), ui.picture().height(), Theme.INK);
    }

    /** Names the picture on either side of a column of pixels, over a line that says how they differ. */
    public static void drawPair(Ui ui, int seam, Timing left, Timing right, String difference) {
        int leftHalf = halfWidth(left.caption());
        int rightHalf = halfWidth(right.caption());
        int leftEdge = ui.width() - Ui.MARGIN - ui.roomAt(Ui.MARGIN);
        int middle = Math.max(seam / ui.scale(), leftEdge + 2 * leftHalf + GAP + 1);
        middle = Math.min(middle, ui.width() - Ui.MARGIN - 2 * rightHalf - GAP);
        ui.tag(middle - GAP - leftHalf, Ui.MARGIN, Theme.PANEL, Theme.COOL, left.caption());
        ui.tag(middle + GAP + rightHalf, Ui.MARGIN, Theme.PANEL, Theme.ACCENT, right.caption());
        ui.tag(middle, Ui.MARGIN + 17, Theme.PANEL, Theme.INK, difference);
    }

    /** Says how to move a seam, unless a panel covers it. */
    public static void drawHandle(Ui ui, int seam, String text) {
        int top = ui.height() * 3 / 5;
        if (ui.isFree(new HudBox(seam / ui.scale() - halfWidth(text), top, 2 * halfWidth(text) + 1, Ui.LINE + 3))) {
            ui.tag(seam / ui.scale(), top, Theme.PANEL, Theme.INK, text);
        }
    }

    /** In the badge's place, for a while after a swap: what draws now and what drew before, with bars for their times. */
    public static void drawSwap(Ui ui, Timing now, Timing before, String difference, String advice) {
        int height = 2 * CARD_ROW + 2 * Ui.LINE + 2 * CARD_PADDING - 1;
        ui.place(new HudBox(ui.width() - Ui.MARGIN - CARD_WIDTH, Ui.MARGIN, CARD_WIDTH, height))
                .ifPresent(card -> {
                    HudBox inner = card.inset(CARD_PADDING);
                    double longest = Math.max(now.millis(), before.millis());
                    ui.panel(card, Theme.PANEL);
                    drawBar(ui, inner, inner.y(), "Now", now, longest, Theme.ACCENT);
                    drawBar(ui, inner, inner.y() + CARD_ROW, "Was", before, longest, Theme.COOL);
                    ui.text(inner.x(), inner.y() + 2 * CARD_ROW + 1, Theme.INK, difference);
                    ui.text(inner.x(), inner.y() + 2 * CARD_ROW + 1 + Ui.LINE, Theme.FAINT, advice);
                });
    }

    private static void drawBar(Ui ui, HudBox inner, int top, String when, Timing timing, double longest, int colour) {
        int indent = 24;
        String time = timing.time() + " a frame";
        ui.text(inner.x(), top, Theme.FAINT, when);
        ui.text(
                inner.x() + indent,
                top,
                colour,
                Ui.shortened(timing.name(), inner.width() - indent - Ui.widthOf(time) - 3));
        ui.textRight(inner.right(), top, Theme.INK, time);
        int length = (int) Math.ceil((inner.width() - indent) * timing.millis() / longest);
        ui.fill(inner.x() + indent, top + 10, length, 2, colour);
    }

    private static int halfWidth(String caption) {
        return Ui.widthOf(caption) / 2 + 5;
    }
}
