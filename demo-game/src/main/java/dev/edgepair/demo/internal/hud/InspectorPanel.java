package dev.edgepair.demo.internal.hud;

import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.render.Inspection;
import java.util.ArrayList;
import java.util.List;

/** A backend's account of one pixel. */
public final class InspectorPanel {
    private static final int PADDING = 5;
    private static final int LINE = 10;
    private static final String INDENT = "  ";

    private InspectorPanel() {}

    /** Draw them before any panel. */
    public static void drawStrokes(Ui ui, Inspection inspection) {
        inspection.strokes().forEach(line -> ui.canvas().line(line.x0(), line.y0(), line.x1(), line.y1(), line.argb()));
    }

    /** Its letters are equally wide, since the lines may hold a table. */
    public static void drawText(Ui ui, Inspection inspection) {
        int top = Ui.MARGIN + 17;
        List<String> lines = folded(inspection.lines(), (ui.roomAt(top) - 2 * PADDING) / Canvas.MONO_ADVANCE);
        int width = lines.stream().mapToInt(String::length).max().orElse(0) * Canvas.MONO_ADVANCE + 2 * PADDING;
        ui.place(new HudBox(ui.width() - Ui.MARGIN - width, top, width, lines.size() * LINE + 2 * PADDING - 2))
                .ifPresent(panel -> {
                    ui.panel(panel, Theme.PANEL);
                    for (int i = 0; i < lines.size(); i++) {
                        int x = (panel.x() + PADDING) * ui.scale();
                        int y = (panel.y() + PADDING + i * LINE) * ui.scale();
                        ui.canvas().monoText(x, y, ui.scale(), Theme.INK, lines.get(i));
                    }
                });
    }

    private static List<String> folded(List<String> lines, int columns) {
        int most = Math.max(4 * INDENT.length(), columns);
        List<String> folded = new ArrayList<>();
        for (String line : lines) {
            String rest = line.stripTrailing();
            while (rest.length() > most) {
                int space = rest.lastIndexOf(' ', most);
                int end = space > INDENT.length() ? space : most;
                folded.add(rest.substring(0, end));
                rest = INDENT + rest.substring(end).strip();
            }
            folded.add(rest);
        }
        return folded;
    }
}
