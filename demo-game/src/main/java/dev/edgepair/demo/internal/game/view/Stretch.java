package dev.edgepair.demo.internal.game.view;

import dev.edgepair.image.Image;

/**
 * Enlarges pictures onto the screen. By a whole factor each pixel is repeated, and stays crisp. By any other, where
 * repeating some pixels and not others would make textures crawl, neighbours are blended.
 */
public final class Stretch {
    private static final int ONE = 256;

    private int[] upper = new int[0];
    private int[] lower = new int[0];

    /** Fills the pane of {@code paneWidth} that starts at {@code left}, but only the columns {@code from} to {@code to}. */
    public void show(Image picture, Image onto, int left, int paneWidth, int from, int to) {
        if (paneWidth % picture.width() == 0 && onto.height() % picture.height() == 0) {
            repeat(picture, onto, left, paneWidth / picture.width(), from, to);
        } else {
            blend(picture, onto, left, paneWidth, from, to);
        }
    }

    private static void repeat(Image picture, Image onto, int left, int across, int from, int to) {
        int[] source = picture.pixels();
        int[] target = onto.pixels();
        int down = onto.height() / picture.height();
        for (int y = 0; y < onto.height(); y++) {
            int at = y * onto.width();
            int row = y / down * picture.width();
            if (y % down > 0) {
                System.arraycopy(target, at - onto.width() + from, target, at + from, to - from);
            } else if (across == 1) {
                System.arraycopy(source, row + from - left, target, at + from, to - from);
            } else {
                for (int x = from; x < to; x++) {
                    target[at + x] = source[row + (x - left) / across];
                }
            }
        }
    }

    private void blend(Image picture, Image onto, int left, int paneWidth, int from, int to) {
        if (upper.length < to) {
            upper = new int[onto.width()];
            lower = new int[onto.width()];
        }
        int upperRow = -2;
        for (int y = 0; y < onto.height(); y++) {
            int place = (int) Math.max(0, (2L * y + 1) * picture.height() * ONE / (2 * onto.height()) - ONE / 2);
            int row = place / ONE;
            if (row == upperRow + 1) {
                int[] spare = upper;
                upper = lower;
                lower = spare;
            } else if (row != upperRow) {
                widen(picture, row, upper, left, paneWidth, from, to);
            }
            if (row != upperRow) {
                widen(picture, Math.min(row + 1, picture.height() - 1), lower, left, paneWidth, from, to);
                upperRow = row;
            }
            mixRows(upper, lower, place % ONE, from, to, onto.pixels(), y * onto.width());
        }
    }

    private static void widen(Image picture, int row, int[] into, int left, int paneWidth, int from, int to) {
        int[] source = picture.pixels();
        int start = row * picture.width();
        int last = picture.width() - 1;
        long step = ((long) picture.width() << 32) / paneWidth;
        long place = (from - left) * step + step / 2 - (1L << 31);
        for (int x = from; x < to; x++, place += step) {
            int column = (int) (place >> 32);
            int share = (int) (place >> 24) & ONE - 1;
            into[x] = mix(source[start + Math.max(column, 0)], source[start + Math.min(column + 1, last)], share);
        }
    }

    private static void mixRows(int[] above, int[] below, int share, int from, int to, int[] target, int at) {
        for (int x = from; x < to; x++) {
            target[at + x] = mix(above[x], below[x], share);
        }
    }

    private static int mix(int first, int second, int share) {
        int redAndBlue = (first & 0xFF00FF) * (ONE - share) + (second & 0xFF00FF) * share;
        int green = (first & 0xFF00) * (ONE - share) + (second & 0xFF00) * share;
        return 0xFF000000 | (redAndBlue & 0xFF00FF00 | green & 0xFF0000) >>> 8;
    }
}
