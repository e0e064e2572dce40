package dev.edgepair.demo.internal.hud;

import dev.edgepair.demo.internal.window.Key;
import java.util.List;
import java.util.function.Supplier;

/** The pause menu. It keeps to one side and dims nothing, so that each change can be watched as it is made. */
public final class Menu implements Screen {
    /** Its rows are asked for afresh each time, and so always show the present values. */
    public record Page(String title, Supplier<List<MenuRow>> rows) {}

    private static final int WIDTH = 232;
    private static final int MARGIN = 6;
    private static final int PADDING = 8;
    private static final int TABS_TOP = 34;
    private static final int ROWS_TOP = 56;
    private static final int DESCRIPTION_LINES = 3;
    private static final int FOOT = DESCRIPTION_LINES * Ui.LINE + PADDING + 2;
    private static final int TIGHT_ROW = 13;
    private static final int LOOSE_ROW = 20;
    private static final int VALUE_WIDTH = 112;
    private static final int TRACK_WIDTH = 70;

    private final List<Page> pages;
    private int page;
    private int chosen;
    private int firstShown;
    private boolean sliding;

    public Menu(List<Page> pages) {
        this.pages = List.copyOf(pages);
    }

    /** Where everything goes, for the present page at the present size. */
    private final class Layout {
        final List<MenuRow> rows = rows();
        final Rect panel;
        final int rowHeight;
        final int shown;

        Layout(Ui ui) {
            int room = ui.height() - 2 * MARGIN - ROWS_TOP - FOOT;
            rowHeight = Math.max(TIGHT_ROW, Math.min(LOOSE_ROW, room / rows.size()));
            shown = Math.max(1, Math.min(rows.size(), room / rowHeight));
            firstShown = Math.min(Math.max(firstShown, chosen - shown + 1), Math.min(chosen, rows.size() - shown));
            panel = new Rect(MARGIN, MARGIN, WIDTH, ROWS_TOP + shown * rowHeight + FOOT);
        }

        Rect tab(int index) {
            int width = (WIDTH - 2 * PADDING) / pages.size();
            return new Rect(panel.x() + PADDING + index * width, panel.y() + TABS_TOP, width, 16);
        }

        Rect row(int index) {
            int top = panel.y() + ROWS_TOP + (index - firstShown) * rowHeight;
            return new Rect(panel.x() + PADDING, top, WIDTH - 2 * PADDING, rowHeight - 1);
        }

        Rect track(int index) {
            Rect row = row(index);
            return new Rect(row.right() - VALUE_WIDTH, row.y() + row.height() / 2 - 1, TRACK_WIDTH, 2);
        }

        int rowAt(int x, int y) {
            for (int i = firstShown; i < firstShown + shown; i++) {
                if (row(i).contains(x, y)) {
                    return i;
                }
            }
            return -1;
        }
    }

    private List<MenuRow> rows() {
        List<MenuRow> rows = pages.get(page).rows().get();
        chosen = Math.min(chosen, rows.size() - 1);
        return rows;
    }

    @Override
    public void draw(Ui ui) {
        var layout = new Layout(ui);
        Rect panel = layout.panel;
        ui.panel(panel, Theme.PANEL);
        ui.logo(panel.x() + PADDING, panel.y() + PADDING, 2);
        ui.textRight(panel.right() - PADDING, panel.y() + PADDING + 7, Theme.FAINT, "paused");
        for (int i = 0; i < pages.size(); i++) {
            Rect tab = layout.tab(i);
            ui.textCentred(
                    tab.middleX(),
                    tab.y() + 4,
                    i == page ? Theme.INK : Theme.FAINT,
                    pages.get(i).title());
            ui.fill(tab.x(), tab.bottom(), tab.width(), 1, i == page ? Theme.ACCENT : Theme.HOVER);
        }
        for (int i = firstShown; i < firstShown + layout.shown; i++) {
            drawRow(ui, layout, i);
        }
        if (layout.shown < layout.rows.size()) {
            int length = layout.shown * layout.rowHeight;
            int top = panel.y() + ROWS_TOP + length * firstShown / layout.rows.size();
            ui.fill(panel.right() - 5, top, 2, length * layout.shown / layout.rows.size(), Theme.FAINT);
        }
        List<String> lines = Ui.wrap(layout.rows.get(chosen).description(), WIDTH - 2 * PADDING);
        for (int i = 0; i < Math.min(lines.size(), DESCRIPTION_LINES); i++) {
            ui.text(panel.x() + PADDING, panel.bottom() - FOOT + 6 + i * Ui.LINE, Theme.FAINT, lines.get(i));
        }
    }

    private void drawRow(Ui ui, Layout layout, int index) {
        MenuRow row = layout.rows.get(index);
        Rect box = layout.row(index);
        int top = box.y() + (box.height() - 7) / 2;
        int right = box.right() - 5;
        ui.panel(box, index == chosen ? Theme.HOVER : Theme.WELL);
        ui.text(box.x() + 5, top, index == chosen ? Theme.ACCENT : Theme.INK, row.label());
        if (row instanceof MenuRow.Button button) {
            ui.textRight(right, top, Theme.FAINT, button.note());
        } else if (row instanceof MenuRow.Choice choice) {
            int left = box.right() - VALUE_WIDTH;
            ui.text(left, top, Theme.FAINT, "<");
            ui.textCentred((left + right) / 2, top, Theme.INK, choice.value());
            ui.textRight(right, top, Theme.FAINT, ">");
        } else if (row instanceof MenuRow.Slider slider) {
            Rect track = layout.track(index);
            ui.bar(track, slider.share());
            int knob = track.x() + (int) Math.round(slider.share() * (track.width() - 3));
            ui.fill(knob, track.y() - 3, 3, 8, Theme.INK);
            ui.textRight(right, top, Theme.INK, slider.shown());
        }
    }

    @Override
    public void point(Ui ui, int x, int y, boolean dragging) {
        var layout = new Layout(ui);
        sliding &= dragging;
        if (sliding && layout.rows.get(chosen) instanceof MenuRow.Slider slider) {
            Rect track = layout.track(chosen);
            slider.slideTo(((double) x / ui.scale() - track.x()) / track.width());
        } else {
            int under = layout.rowAt(x / ui.scale(), y / ui.scale());
            chosen = under >= 0 ? under : chosen;
        }
    }

    @Override
    public boolean click(Ui ui, int x, int y) {
        var layout = new Layout(ui);
        int unitX = x / ui.scale();
        int unitY = y / ui.scale();
        int under = layout.rowAt(unitX, unitY);
        sliding = false;
        if (under >= 0) {
            chosen = under;
            int intoValue = unitX - layout.track(under).x();
            if (layout.rows.get(under) instanceof MenuRow.Slider) {
                sliding = intoValue >= -PADDING && intoValue <= TRACK_WIDTH + PADDING;
                point(ui, x, y, true);
            } else {
                activate(layout.rows.get(under), Math.abs(intoValue) <= 2 * PADDING ? -1 : 1);
            }
        }
        for (int i = 0; i < pages.size(); i++) {
            if (layout.tab(i).contains(unitX, unitY)) {
                turnTo(i);
            }
        }
        return layout.panel.contains(unitX, unitY);
    }

    @Override
    public void press(Key key) {
        List<MenuRow> rows = rows();
        switch (key) {
            case UP -> chosen = Math.floorMod(chosen - 1, rows.size());
            case DOWN -> chosen = (chosen + 1) % rows.size();
            case LEFT -> rows.get(chosen).step(-1);
            case RIGHT -> rows.get(chosen).step(1);
            case ENTER -> activate(rows.get(chosen), 1);
            case TAB -> turnTo((page + 1) % pages.size());
            default -> {}
        }
    }

    @Override
    public void scroll(int notches) {
        chosen = Math.max(0, Math.min(rows().size() - 1, chosen - notches));
    }

    private static void activate(MenuRow row, int direction) {
        if (row instanceof MenuRow.Button button) {
            button.action().run();
        } else {
            row.step(direction);
        }
    }

    /** Shows a page, from its first row. */
    public void turnTo(int newPage) {
        page = newPage;
        chosen = 0;
        sliding = false;
    }
}
