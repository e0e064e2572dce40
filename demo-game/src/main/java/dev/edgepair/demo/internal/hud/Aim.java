package dev.edgepair.demo.internal.hud;

import dev.edgepair.image.Image;
import dev.edgepair.render.Inspection.Stroke;
import java.util.List;

/** The crosshair, and the outlines of what the player aims at or has marked. */
public final class Aim {
    private static final int ARM = 4;

    private Aim() {}

    /** Dark on a bright picture and bright on a dark one. */
    public static void drawCrosshair(Ui ui, int x, int y) {
        Image picture = ui.picture();
        int size = ui.scale();
        for (int row = -ARM * size; row < (ARM + 1) * size; row++) {
            int reach = row >= 0 && row < size ? ARM * size : 0;
            for (int column = -reach; column < reach + size; column++) {
                int atX = x + column - size / 2;
                int atY = y + row - size / 2;
                if (atX >= 0 && atY >= 0 && atX < picture.width() && atY < picture.height()) {
                    picture.set(atX, atY, (picture.get(atX, atY) >> 8 & 0xFF) > 0xC0 ? Theme.NIGHT : Theme.INK);
                }
            }
        }
    }

    /** Draws lines one unit wide, in a pane that is {@code width} pixels wide and starts at the column {@code left}. */
    public static void drawLines(Ui ui, int left, int width, List<Stroke> lines) {
        int size = ui.scale();
        for (Stroke line : lines) {
            double across = line.x1() - line.x0();
            double down = line.y1() - line.y0();
            int steps = 1 + (int) Math.min(Math.max(Math.abs(across), Math.abs(down)), 4.0 * width);
            for (int step = 0; step < steps; step++) {
                int x = (int) Math.round(line.x0() + across * step / steps - size / 2.0);
                int y = (int) Math.round(line.y0() + down * step / steps - size / 2.0);
                if (x >= 0 && x + size <= width) {
                    ui.canvas().fill(left + x, y, size, size, line.argb());
                }
            }
        }
    }
}
