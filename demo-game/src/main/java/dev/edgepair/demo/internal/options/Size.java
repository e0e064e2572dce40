package dev.edgepair.demo.internal.options;

import dev.edgepair.picture.Shot;

/** A picture's size in pixels. */
public record Size(int width, int height) {
    public static final int MAX_SIDE = Shot.MAX_SIDE;

    public static final Size USUAL = new Size(1280, 720);

    public double aspect() {
        return (double) width / height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }

    /** Reads {@code WxH}. */
    public static Size parse(String text) {
        String[] sides = text.replace('X', 'x').replace('\u00d7', 'x').split("x", -1);
        if (sides.length != 2) {
            throw Numbers.expected("WxH, such as 1280x720", text);
        }
        return new Size(Numbers.whole(sides[0], 1, MAX_SIDE), Numbers.whole(sides[1], 1, MAX_SIDE));
    }
}
