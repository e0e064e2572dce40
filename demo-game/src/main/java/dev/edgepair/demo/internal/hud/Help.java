package dev.edgepair.demo.internal.hud;

import java.util.List;

/** Keys and what they do: all of them on a panel, or a few on a strip. */
public final class Help {
    public record Binding(String keys, String does) {}

    public record KeyColumn(String heading, List<Binding> bindings) {}

    private static final int ROW = 15;
    private static final int COLUMN = 228;
    private static final int KEY_COLUMN = 68;
    private static final int CAP_PADDING = 4;
    private static final int GAP = 10;
    private static final int STRIP = 19;

    private Help() {}

    public static void drawPanel(Ui ui, List<KeyColumn> columns) {
        int rows = columns.stream()
                .mapToInt(column -> column.bindings().size())
                .max()
                .orElse(0);
        HudBox panel = ui.take(ui.centred(columns.size() * COLUMN + GAP, rows * ROW + 34));
        ui.panel(panel, Theme.PANEL);
        for (int i = 0; i < columns.size(); i++) {
            draw(ui, panel.x() + GAP + i * COLUMN, panel.y() + GAP, columns.get(i));
        }
    }

    private static void draw(Ui ui, int x, int y, KeyColumn column) {
        ui.text(x, y, Theme.ACCENT, column.heading());
        int top = y + 18;
        for (Binding binding : column.bindings()) {
            keyCap(ui, x, top, binding.keys());
            ui.text(x + KEY_COLUMN + CAP_PADDING, top, Theme.FAINT, binding.does());
            top += ROW;
        }
    }

    /** A strip above the hotbar, or above the strip drawn before. */
    public static void drawHint(Ui ui, List<Binding> bindings, boolean stressed) {
        int top = ui.height() - HotbarView.HEIGHT - STRIP;
        int width = bindings.stream().mapToInt(Help::widthOf).sum();
        ui.place(new HudBox((ui.width() - width) / 2, top, width, STRIP)).ifPresent(strip -> {
            ui.panel(strip, stressed ? Theme.PANEL : Theme.GLASS);
            if (stressed) {
                ui.border(strip, Theme.ACCENT);
            }
            int x = strip.x() + CAP_PADDING;
            for (Binding binding : bindings) {
                int capWidth = keyCap(ui, x, strip.y() + 6, binding.keys());
                ui.text(x + capWidth + CAP_PADDING, strip.y() + 6, stressed ? Theme.ACCENT : Theme.INK, binding.does());
                x += widthOf(binding);
            }
        });
    }

    private static int widthOf(Binding binding) {
        return Ui.widthOf(binding.keys()) + 3 * CAP_PADDING + Ui.widthOf(binding.does()) + GAP;
    }

    private static int keyCap(Ui ui, int x, int y, String keys) {
        int width = Ui.widthOf(keys) + 2 * CAP_PADDING;
        ui.panel(new HudBox(x, y - 3, width, 13), Theme.HOVER);
        ui.text(x + CAP_PADDING, y, Theme.INK, keys);
        return width;
    }
}
