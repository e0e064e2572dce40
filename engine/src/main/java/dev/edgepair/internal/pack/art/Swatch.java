package dev.edgepair.internal.pack.art;

import java.util.Arrays;

/** A texture being painted. Coordinates wrap, so whatever leaves one edge enters at the other and leaves no seam. */
final class Swatch {
    static final int SIZE = 16;
    static final int AREA = SIZE * SIZE;

    /** A rectangle of pixels. */
    record Area(int x, int y, int width, int height) {
        static final Area WHOLE = new Area(0, 0, SIZE, SIZE);
    }

    private final Ink[] pixels = new Ink[AREA];

    Swatch() {
        Arrays.fill(pixels, Ink.CLEAR);
    }

    static int index(int x, int y) {
        return (y & SIZE - 1) * SIZE + (x & SIZE - 1);
    }

    Ink get(int x, int y) {
        return pixels[index(x, y)];
    }

    void put(int x, int y, Ink ink) {
        pixels[index(x, y)] = ink.covers() ? ink : get(x, y).lighter(ink.tone());
    }

    void shade(int x, int y, double tones) {
        put(x, y, Ink.shading(tones));
    }

    void fill(Area area, Ink ink) {
        for (int i = 0; i < area.width * area.height; i++) {
            put(area.x + i % area.width, area.y + i / area.width, ink);
        }
    }

    void frame(Area area, Ink ink) {
        edges(area, ink, ink);
        put(area.x + area.width - 1, area.y, ink);
        put(area.x, area.y + area.height - 1, ink);
    }

    /** Raises an area towards a light at the top left, or with negative tones sinks it. */
    void bevel(Area area, double tones) {
        edges(area, Ink.shading(tones), Ink.shading(-tones));
    }

    private void edges(Area area, Ink topLeft, Ink bottomRight) {
        fill(new Area(area.x, area.y, area.width - 1, 1), topLeft);
        fill(new Area(area.x, area.y + 1, 1, area.height - 2), topLeft);
        fill(new Area(area.x + 1, area.y + area.height - 1, area.width - 1, 1), bottomRight);
        fill(new Area(area.x + area.width - 1, area.y + 1, 1, area.height - 2), bottomRight);
    }

    /** Swaps rows and columns, which keeps the light at the top left. */
    void transpose() {
        Ink[] before = pixels.clone();
        for (int i = 0; i < AREA; i++) {
            pixels[i] = before[index(i / SIZE, i % SIZE)];
        }
    }

    void scrollDown(int rows) {
        Ink[] before = pixels.clone();
        for (int i = 0; i < AREA; i++) {
            pixels[i] = before[index(i % SIZE, i / SIZE - rows)];
        }
    }
}
