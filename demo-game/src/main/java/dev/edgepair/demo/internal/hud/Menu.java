package dev.edgepair.demo.internal.hud;

import dev.edgepair.demo.internal.window.InputKey;
import java.util.List;
import java.util.function.Supplier;

/** The pause menu. It keeps to one side and dims nothing, so that each change can be watched as it is made. */
public final class Menu implements Screen {
    /** Its rows are asked for afresh each time, and so always show the present values. */
    public record Page(String title, Supplier<List<MenuRow>> rows) {}

    private static final int WIDTH = 252;
    private static final int PADDING = 8;
    private static final int TABS_TOP = 27;
    private static final int ROWS_TOP = 48;
    /** The strip along the foot of the screen: a line that explains the chosen row, and one for why it is dimmed. */
    private static final int FOOT = 2 * Ui.LINE + 6;

    private static final int TIGHT_ROW = 13;
    private static final int LOOSE_ROW = 18;
    private static final int VALUE_WIDTH = 116;
    private static final int TRACK_WIDTH = 52;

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
        final HudBox panel;
        final int rowHeight;
        final int shown;

        Layout(Ui ui) {
            int room = ui.height() - 3 * Ui.MARGIN - ROWS_TOP - PADDING / 2 - FOOT;
            rowHeight = Math.max(TIGHT_ROW, Math.min(LOOSE_ROW, room / rows.size()));
            shown = Math.max(1, Math.min(rows.size(), room / rowHeight));
            int withHeading = shown > 1 && chosen > 0 && !canChoose(rows.get(chosen - 1)) ? chosen - 1 : chosen;
            firstShown = Math.min(Math.max(firstShown, chosen - shown + 1), Math.min(withHeading, rows.size() - shown));
            panel = new HudBox(Ui.MARGIN, Ui.MARGIN, WIDTH, ROWS_TOP + shown * rowHeight + PADDING / 2);
        }

        HudBox tab(int index) {
            int width = (WIDTH - 2 * PADDING) / pages.size();
            return new HudBox(panel.x() + PADDING + index * width, panel.y() + TABS_TOP, width, 16);
        }

        HudBox row(int index) {
            int top = panel.y() + ROWS_TOP + (index - firstShown) * rowHeight;
            return new HudBox(panel.x() + PADDING, top, WIDTH - 2 * PADDING, rowHeight - 1);
        }

        HudBox track(int index) {
            HudBox row = row(index);
            return new HudBox(row.right() - VALUE_WIDTH, row.y() + row.height() / 2 - 1, TRACK_WIDTH, 2);
        }

        int rowAt(int x, int y) {
            for (int i = firstShown; i < firstShown + shown; i++) {
                if (row(i).contains(x, y) && canChoose(rows.get(i))) {
                    return i;
                }
            }
            return -1;
        }
    }

    private List<MenuRow> rows() {
        List<MenuRow> rows = pages.get(page).rows().get();
        chosen = Math.min(chosen, rows.size() - 1);
        chosen += canChoose(rows.get(chosen)) ? 0 : 1;
        return rows;
    }

    private static boolean canChoose(MenuRow row) {
        return !(row instanceof MenuRow.SectionTitle);
    }

    private static MenuRow undimmed(MenuRow row) {
        return row instanceof MenuRow.Dimmed dimmed ? dimmed.row() : row;
    }

    /** Chooses the next row, or the one before if {@code by} is −1, going round at either end. */
    private void move(List<MenuRow> rows, int by) {
        do {
            chosen = Math.floorMod(chosen + by, rows.size());
        } while (!canChoose(rows.get(chosen)));
    }

    @Override
    public void draw(Ui ui) {
        var layout = new Layout(ui);
        HudBox panel = ui.take(layout.panel);
        ui.panel(panel, Theme.PANEL);
        ui.logo(panel.x() + PADDING, panel.y() + PADDING - 2, 2);
        ui.textRight(panel.right() - PADDING, panel.y() + PADDING + 5, Theme.FAINT, "paused");
        for (int i = 0; i < pages.size(); i++) {
            HudBox tab = layout.tab(i);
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
        explain(ui, layout.rows.get(chosen));
    }

    private static void explain(Ui ui, MenuRow row) {
        int room = ui.width() - 2 * Ui.MARGIN - 2 * PADDING;
        String line = Ui.shortened(row.description(), room);
        String reason = row instanceof MenuRow.Dimmed dimmed ? Ui.shortened(dimmed.reason(), room) : "";
        int width = Math.max(WIDTH, Math.max(Ui.widthOf(line), Ui.widthOf(reason)) + 2 * PADDING);
        int height = reason.isEmpty() ? FOOT - Ui.LINE : FOOT;
        HudBox strip = ui.take(new HudBox(Ui.MARGIN, ui.height() - Ui.MARGIN - height, width, height));
        ui.panel(strip, Theme.PANEL);
        ui.text(strip.x() + PADDING, strip.y() + 5, Theme.INK, line);
        ui.text(strip.x() + PADDING, strip.y() + 5 + Ui.LINE, Theme.ACCENT, reason);
    }

    private void drawRow(Ui ui, Layout layout, int index) {
        MenuRow row = undimmed(layout.rows.get(index));
        HudBox box = layout.row(index);
        int top = box.y() + (box.height() - 7) / 2;
        if (!canChoose(row)) {
            ui.text(box.x(), top + 1, Theme.COOL, row.label());
            return;
        }
        boolean dimmed = layout.rows.get(index) instanceof MenuRow.Dimmed;
        int ink = dimmed ? Theme.DIM : Theme.INK;
        int faint = dimmed ? Theme.DIM : Theme.FAINT;
        int left = box.right() - VALUE_WIDTH;
        int right = box.right() - 5;
        int labelEnd = left;
        ui.panel(box, index == chosen ? Theme.HOVER : Theme.WELL);
        if (row instanceof MenuRow.Button button) {
            ui.textRight(right, top, faint, button.note());
            labelEnd = right - Ui.widthOf(button.note());
        } else if (row instanceof MenuRow.Selector choice) {
            ui.text(left, top, faint, "<");
            ui.textCentred((left + right) / 2, top, ink, Ui.shortened(choice.value(), right - left - 12));
            ui.textRight(right, top, faint, ">");
        } else if (row instanceof MenuRow.Slider slider) {
            HudBox track = layout.track(index);
            ui.bar(track, slider.share());
            int knob = track.x() + (int) Math.round(slider.share() * (track.width() - 3));
            ui.fill(knob, track.y() - 3, 3, 8, ink);
            ui.textRight(right, top, ink, slider.shown());
        } else if (row instanceof MenuRow.Field field) {
            field.text().draw(ui, new HudBox(left, top - 2, right - left + 3, Ui.LINE), index == chosen);
        }
        String label = Ui.shortened(row.label(), labelEnd - box.x() - 8);
        ui.text(box.x() + 5, top, index == chosen ? Theme.ACCENT : ink, label);
    }

    @Override
    public void point(Ui ui, int x, int y, boolean dragging) {
        var layout = new Layout(ui);
        sliding &= dragging;
        if (sliding && undimmed(layout.rows.get(chosen)) instanceof MenuRow.Slider slider) {
            HudBox track = layout.track(chosen);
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
            if (undimmed(layout.rows.get(under)) instanceof MenuRow.Slider) {
                sliding = intoValue >= -PADDING && intoValue <= TRACK_WIDTH + PADDING;
                point(ui, x, y, true);
            } else if (!(layout.rows.get(under) instanceof MenuRow.Field)) {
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
    public void press(InputKey key) {
        List<MenuRow> rows = rows();
        switch (key) {
            case UP -> move(rows, -1);
            case DOWN -> move(rows, 1);
            case LEFT -> rows.get(chosen).step(-1);
            case RIGHT -> rows.get(chosen).step(1);
            case ENTER -> activate(rows.get(chosen), 1);
            case TAB -> turnTo((page + 1) % pages.size());
            case BACKSPACE -> {
                if (rows.get(chosen) instanceof MenuRow.Field field) {
                    field.text().erase();
                }
            }
            default -> {}
        }
    }

    @Override
    public void scroll(int notches) {
        List<MenuRow> rows = rows();
        chosen = Math.max(0, Math.min(rows.size() - 1, chosen - notches));
        chosen -= notches > 0 && chosen > 0 && !canChoose(rows.get(chosen)) ? 1 : 0;
    }

    @Override
    public boolean type(char character) {
        if (rows().get(chosen) instanceof MenuRow.Field field) {
            field.text().add(character);
            return true;
        }
        return false;
    }

    private static void activate(MenuRow row, int direction) {
        if (undimmed(row) instanceof MenuRow.Button button) {
            button.action().run();
        } else if (row instanceof MenuRow.Field field) {
            field.action().run();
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
