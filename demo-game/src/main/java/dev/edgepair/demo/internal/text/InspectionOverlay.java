package dev.edgepair.demo.internal.text;

import dev.edgepair.image.Image;
import dev.edgepair.render.Inspection;
import java.util.List;

/** Shows an {@link Inspection} on the picture that it explains. */
public final class InspectionOverlay {
    private static final int PANEL = 0xD0101420;
    private static final int INK = 0xFFF0F4FA;
    private static final int MARGIN = 5;

    private InspectionOverlay() {}

    /** Draws the strokes, and the text in the corner that is farthest from them. */
    public static void draw(Image picture, Inspection inspection) {
        var canvas = new Canvas(picture);
        double meanX = 0;
        double meanY = 0;
        for (Inspection.Stroke stroke : inspection.strokes()) {
            canvas.line(stroke.x0(), stroke.y0(), stroke.x1(), stroke.y1(), stroke.argb());
            meanX += (stroke.x0() + stroke.x1()) / 2 / inspection.strokes().size();
            meanY += (stroke.y0() + stroke.y1()) / 2 / inspection.strokes().size();
        }
        panel(canvas, inspection.lines(), meanX < picture.width() / 2.0, meanY < picture.height() / 2.0);
    }

    private static void panel(Canvas canvas, List<String> lines, boolean onRight, boolean atBottom) {
        int width = lines.stream().mapToInt(String::length).max().orElse(0) * Canvas.MONO_ADVANCE + 2 * MARGIN;
        int height = lines.size() * Canvas.LINE_HEIGHT + 2 * MARGIN - 2;
        int scale = Math.max(1, Math.min(canvas.width() * 2 / 3 / width, canvas.height() / 2 / height));
        scale = Math.min(scale, Math.max(1, canvas.height() / 360));
        int left = onRight ? Math.max(0, canvas.width() - (width + MARGIN) * scale) : MARGIN * scale;
        int top = atBottom ? Math.max(0, canvas.height() - (height + MARGIN) * scale) : MARGIN * scale;
        canvas.fill(left, top, width * scale, height * scale, PANEL);
        for (int i = 0; i < lines.size(); i++) {
            canvas.monoText(
                    left + MARGIN * scale, top + (MARGIN + i * Canvas.LINE_HEIGHT) * scale, scale, INK, lines.get(i));
        }
    }
}
