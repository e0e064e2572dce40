package dev.edgepair.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** Up to 255 colours for a picture. The group of its colours that spreads most is cut in two, over and over. */
final class GifPalette {
    /** The index that shows what lies behind. */
    static final int CLEAR = 255;

    /** Colours are counted in cells of six bits a channel. */
    private static final int CELLS = 1 << 18;

    /** Some cells of {@link #used}, their mean colour, and the channel along which they spread most. */
    private record Group(int from, int end, int rgb, int shift, double spread) {}

    private final Image image;
    private final int leastAlpha;
    private final int[] counts = new int[CELLS];

    /** A colour in each cell, so that a flat background keeps its exact colour. Later, the cell's index. */
    private final int[] colors = new int[CELLS];

    private final byte[] table = new byte[3 * 256];
    private int[] used = new int[1024];
    private int usedCount;

    GifPalette(Image image, boolean alpha) {
        this.image = image;
        leastAlpha = alpha ? 128 : 0;
        for (int y = 0; y < image.height(); y++) {
            countRow(y);
        }
        List<Group> groups = divide();
        for (int index = 0; index < groups.size(); index++) {
            Group group = groups.get(index);
            for (int channel = 0; channel < 3; channel++) {
                table[3 * index + channel] = (byte) (group.rgb >> 16 - 8 * channel);
            }
            for (int i = group.from; i < group.end; i++) {
                colors[used[i]] = index;
            }
        }
    }

    /** Red, green and blue of each of 256 entries. */
    byte[] table() {
        return table;
    }

    void indexRow(int y, byte[] indices) {
        int[] pixels = image.pixels();
        for (int i = y * image.width(), end = i + image.width(); i < end; i++) {
            indices[i] = (byte) (pixels[i] >>> 24 < leastAlpha ? CLEAR : colors[cell(pixels[i])]);
        }
    }

    private static int cell(int rgb) {
        return rgb >> 6 & 0x3F000 | rgb >> 4 & 0xFC0 | rgb >> 2 & 0x3F;
    }

    private void countRow(int y) {
        int[] pixels = image.pixels();
        for (int i = y * image.width(), end = i + image.width(); i < end; i++) {
            int cell = cell(pixels[i]);
            if (pixels[i] >>> 24 >= leastAlpha && counts[cell]++ == 0) {
                if (usedCount == used.length) {
                    used = Arrays.copyOf(used, 2 * usedCount);
                }
                used[usedCount++] = cell;
                colors[cell] = pixels[i];
            }
        }
    }

    private List<Group> divide() {
        var groups = new PriorityQueue<Group>((a, b) -> Double.compare(b.spread, a.spread));
        if (usedCount > 0) {
            groups.add(group(0, usedCount));
        }
        while (!groups.isEmpty() && groups.size() < CLEAR && groups.element().spread > 0) {
            Group widest = groups.remove();
            int middle = partition(widest);
            groups.add(group(widest.from, middle));
            groups.add(group(middle, widest.end));
        }
        return new ArrayList<>(groups);
    }

    private Group group(int from, int end) {
        int rgb = 0;
        int widestShift = 0;
        double widest = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double weight = 0;
            double sum = 0;
            double squares = 0;
            for (int i = from; i < end; i++) {
                double count = counts[used[i]];
                int value = colors[used[i]] >> shift & 0xFF;
                weight += count;
                sum += count * value;
                squares += count * value * value;
            }
            rgb |= (int) Math.round(sum / weight) << shift;
            // The eye is keenest on green.
            double spread = (squares - sum * sum / weight) * (shift == 8 ? 2 : 1);
            if (spread > widest && spread > 0.25) {
                widest = spread;
                widestShift = shift;
            }
        }
        return new Group(from, end, rgb, widestShift, widest);
    }

    /** Moves the cells that lie below the group's mean to its front, and returns where the others start. */
    private int partition(Group group) {
        int least = 0xFF;
        for (int i = group.from; i < group.end; i++) {
            least = Math.min(least, colors[used[i]] >> group.shift & 0xFF);
        }
        int cut = Math.max(least + 1, group.rgb >> group.shift & 0xFF);
        int middle = group.from;
        for (int i = group.from; i < group.end; i++) {
            int cell = used[i];
            if ((colors[cell] >> group.shift & 0xFF) < cut) {
                used[i] = used[middle];
                used[middle++] = cell;
            }
        }
        return middle;
    }
}
