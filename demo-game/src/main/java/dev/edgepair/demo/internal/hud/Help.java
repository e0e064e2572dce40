package dev.edgepair.demo.internal.hud;

import java.util.List;

/** The keys: all of them on a panel, and the few that a newcomer needs on one line. */
public final class Help {
    private record Binding(String keys, String does) {}

    private static final List<Binding> PLAYING = List.of(
            new Binding("W A S D", "move"),
            new Binding("Space", "jump, swim or fly up"),
            new Binding("Shift", "sneak, dive or fly down"),
            new Binding("Ctrl", "sprint; or W twice"),
            new Binding("F", "fly; or Space twice"),
            new Binding("Left click", "break"),
            new Binding("Right click", "place; open a door"),
            new Binding("Middle click", "pick"),
            new Binding("1-9, wheel", "choose from the hotbar"),
            new Binding("E", "all the blocks"));

    private static final List<Binding> COMPARING = List.of(
            new Binding("R", "swap the renderer"),
            new Binding("V", "side by side, wipe, heat map"),
            new Binding("Tab, arrows", "hold to move the wipe"),
            new Binding("P", "next preset"),
            new Binding("T", "switch each technique"),
            new Binding("I", "inspect the middle pixel"),
            new Binding("F2", "screenshot, or whole diff"),
            new Binding("F3", "statistics"),
            new Binding("F11", "full screen"),
            new Binding("Esc", "menu"));

    private static final List<Binding> FIRST = List.of(
            new Binding("W A S D", "move"),
            new Binding("E", "blocks"),
            new Binding("R", "swap renderer"),
            new Binding("V", "compare"),
            new Binding("F1", "help"),
            new Binding("Esc", "menu"));

    private static final int ROW = 16;
    private static final int COLUMN = 222;
    private static final int KEY_COLUMN = 70;
    private static final int CAP_PADDING = 4;
    private static final int GAP = 12;

    private Help() {}

    public static void drawPanel(Ui ui) {
        Rect panel = ui.centred(2 * COLUMN + GAP, PLAYING.size() * ROW + 40);
        ui.panel(panel, Theme.PANEL);
        column(ui, panel.x() + GAP, panel.y() + GAP, "Playing", PLAYING);
        column(ui, panel.x() + COLUMN + GAP / 2, panel.y() + GAP, "Renderers", COMPARING);
    }

    private static void column(Ui ui, int x, int y, String heading, List<Binding> bindings) {
        ui.text(x, y, Theme.ACCENT, heading);
        for (int i = 0; i < bindings.size(); i++) {
            int top = y + 20 + i * ROW;
            keyCap(ui, x, top, bindings.get(i).keys());
            ui.text(
                    x + KEY_COLUMN + CAP_PADDING,
                    top,
                    Theme.FAINT,
                    bindings.get(i).does());
        }
    }

    public static void drawHint(Ui ui) {
        int width = FIRST.stream().mapToInt(Help::widthOf).sum();
        var strip = new Rect((ui.width() - width) / 2, ui.height() - HotbarView.HEIGHT - 20, width, 19);
        ui.panel(strip, Theme.GLASS);
        int x = strip.x() + CAP_PADDING;
        for (Binding binding : FIRST) {
            int capWidth = keyCap(ui, x, strip.y() + 6, binding.keys());
            ui.text(x + capWidth + CAP_PADDING, strip.y() + 6, Theme.INK, binding.does());
            x += widthOf(binding);
        }
    }

    private static int widthOf(Binding binding) {
        return Ui.widthOf(binding.keys()) + 3 * CAP_PADDING + Ui.widthOf(binding.does()) + GAP;
    }

    private static int keyCap(Ui ui, int x, int y, String keys) {
        int width = Ui.widthOf(keys) + 2 * CAP_PADDING;
        ui.panel(new Rect(x, y - 3, width, 13), Theme.HOVER);
        ui.text(x + CAP_PADDING, y, Theme.INK, keys);
        return width;
    }
}
