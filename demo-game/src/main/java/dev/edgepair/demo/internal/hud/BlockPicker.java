package dev.edgepair.demo.internal.hud;

import static dev.edgepair.demo.internal.hud.HotbarView.CELL;

import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.image.Image;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Every block on offer, to be searched and put in the hotbar. */
public final class BlockPicker<T> implements Screen {
    private static final int COLUMNS = 12;
    private static final int ROWS = 6;
    private static final int PADDING = 8;
    private static final int HEAD = 24;
    private static final int FOOT = 31;
    /** A frame spends no longer than this on icons that it has not shown before. The rest follow in later frames. */
    private static final long ICON_NANOS = 15_000_000;

    private final Shelf<T> shelf;
    private final HotbarView<T> hotbar;
    private final TypedText search = new TypedText("type to search");
    private final Map<T, Image> icons = new HashMap<>();
    private List<T> found = List.of();
    private boolean typing;
    private int chosen;
    private int firstRow;

    public BlockPicker(Shelf<T> shelf, HotbarView<T> hotbar) {
        this.shelf = shelf;
        this.hotbar = hotbar;
    }

    /** Shows everything again, ready for a search. */
    public void reset() {
        search.clear();
        typing = true;
        find();
    }

    /** Keeps what has every typed word in its name. A whole name comes first, and then names that start so. */
    private void find() {
        String wanted = search.text().replace('_', ' ').strip();
        String[] words = wanted.split("[ -]+");
        found = shelf.catalogue().stream()
                .filter(thing -> Arrays.stream(words).allMatch(searchName(thing)::contains))
                .sorted(Comparator.comparing((T thing) -> !searchName(thing).equals(wanted))
                        .thenComparing(thing -> !searchName(thing).startsWith(wanted)))
                .toList();
        chosen = 0;
        firstRow = 0;
    }

    private String searchName(T thing) {
        return shelf.nameOf(thing).toLowerCase(Locale.ROOT);
    }

    private static HudBox panel(Ui ui) {
        HudBox box = ui.centred(COLUMNS * CELL + 2 * PADDING, ROWS * CELL + HEAD + FOOT);
        return new HudBox(box.x(), box.y() - HotbarView.HEIGHT / 3, box.width(), box.height());
    }

    private HudBox cell(Ui ui, int index) {
        HudBox panel = panel(ui);
        int top = panel.y() + HEAD + (index / COLUMNS - firstRow) * CELL;
        return new HudBox(panel.x() + PADDING + index % COLUMNS * CELL, top, CELL, CELL);
    }

    private int endShown() {
        return Math.min(found.size(), (firstRow + ROWS) * COLUMNS);
    }

    private int rowCount() {
        return (found.size() + COLUMNS - 1) / COLUMNS;
    }

    @Override
    public void draw(Ui ui) {
        HudBox panel = ui.take(panel(ui));
        ui.panel(panel, Theme.PANEL);
        search.draw(ui, new HudBox(panel.x() + PADDING + 1, panel.y() + 6, 150, 14), typing);
        String count = String.format(Locale.ROOT, "%,d block%s", found.size(), found.size() == 1 ? "" : "s");
        ui.textRight(panel.right() - PADDING - 1, panel.y() + 9, Theme.FAINT, count);
        drawCells(ui);
        if (rowCount() > ROWS) {
            int length = Math.max(6, ROWS * CELL * ROWS / rowCount());
            int top = panel.y() + HEAD + (ROWS * CELL - length) * firstRow / (rowCount() - ROWS);
            ui.fill(panel.right() - 5, top, 2, length, Theme.FAINT);
        }
        String name = found.isEmpty() ? "No block has that in its name" : shelf.nameOf(found.get(chosen));
        ui.textCentred(panel.middleX(), panel.bottom() - FOOT + 5, Theme.ACCENT, name);
        String help = "Click or Enter holds it, 1-9 fills that slot, Esc closes";
        ui.textCentred(panel.middleX(), panel.bottom() - FOOT + 6 + Ui.LINE, Theme.FAINT, help);
    }

    private void drawCells(Ui ui) {
        long start = System.nanoTime();
        int side = HotbarView.ICON * ui.scale();
        for (int i = firstRow * COLUMNS; i < endShown(); i++) {
            ui.panel(cell(ui, i).inset(1), i == chosen ? Theme.HOVER : Theme.WELL);
            Image icon = icons.get(found.get(i));
            if ((icon == null || icon.width() != side) && (i == chosen || System.nanoTime() - start < ICON_NANOS)) {
                icon = shelf.iconOf(found.get(i), side);
                icons.put(found.get(i), icon);
            }
            if (icon != null && icon.width() == side) {
                ui.icon(icon, cell(ui, i));
            }
            if (i == chosen) {
                ui.border(cell(ui, i), Theme.ACCENT);
            }
        }
    }

    private int indexAt(Ui ui, int x, int y) {
        for (int i = firstRow * COLUMNS; i < endShown(); i++) {
            if (cell(ui, i).contains(x / ui.scale(), y / ui.scale())) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public void point(Ui ui, int x, int y, boolean dragging) {
        int under = indexAt(ui, x, y);
        chosen = under >= 0 ? under : chosen;
    }

    @Override
    public boolean click(Ui ui, int x, int y) {
        for (int slot = 0; slot < shelf.slots().size(); slot++) {
            if (hotbar.slot(ui, slot).contains(x / ui.scale(), y / ui.scale())) {
                shelf.select(slot);
                return true;
            }
        }
        int under = indexAt(ui, x, y);
        typing = under < 0;
        if (under >= 0) {
            shelf.put(found.get(under));
        }
        return panel(ui).contains(x / ui.scale(), y / ui.scale());
    }

    /** Digits fill slots. Once the player has turned from typing to choosing, E closes the picker as it opened it. */
    @Override
    public boolean type(char character) {
        if (Character.isDigit(character) || (character == 'e' && !typing)) {
            return false;
        }
        if (!typing) {
            search.clear();
        }
        typing = true;
        search.add(character);
        find();
        return true;
    }

    @Override
    public void press(InputKey key) {
        switch (key) {
            case LEFT -> move(-1);
            case RIGHT -> move(1);
            case UP -> move(-COLUMNS);
            case DOWN -> move(COLUMNS);
            case ENTER -> hold(shelf.slot());
            case BACKSPACE -> {
                typing = true;
                search.erase();
                find();
            }
            default -> {
                if (key.digit() > 0) {
                    hold(key.digit() - 1);
                }
            }
        }
    }

    private void hold(int slot) {
        if (!found.isEmpty()) {
            typing = false;
            shelf.select(slot);
            shelf.put(found.get(chosen));
        }
    }

    private void move(int by) {
        typing = false;
        chosen = Math.max(0, Math.min(found.size() - 1, chosen + by));
        firstRow = Math.min(Math.max(firstRow, chosen / COLUMNS - ROWS + 1), chosen / COLUMNS);
    }

    @Override
    public void scroll(int notches) {
        int row = Math.max(0, Math.min(rowCount() - ROWS, firstRow - notches));
        chosen = Math.max(0, Math.min(found.size() - 1, chosen + (row - firstRow) * COLUMNS));
        firstRow = row;
    }
}
