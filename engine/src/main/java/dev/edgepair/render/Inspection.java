package dev.edgepair.render;

import java.util.List;

/**
 * How one pixel came about: lines of ASCII text, and strokes to draw over the picture, in order. Any thread may use it.
 */
public record Inspection(List<String> lines, List<Stroke> strokes) {
    public Inspection {
        lines = List.copyOf(lines);
        strokes = List.copyOf(strokes);
    }

    /** A line in pixel coordinates. Its ends may lie outside the picture. */
    public record Stroke(float x0, float y0, float x1, float y1, int argb) {}
}
