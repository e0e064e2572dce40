package dev.edgepair.demo.internal.hud;

import static dev.edgepair.demo.internal.hud.HotbarView.CELL;

import dev.edgepair.demo.internal.game.player.Catalogue;
import dev.edgepair.demo.internal.game.player.Hotbar;
import dev.edgepair.demo.internal.window.Key;
import dev.edgepair.internal.world.BlockState;
import java.util.List;

/** Every block on offer, to be put in the hotbar. */
public final class Picker implements Screen {
    private static final List<BlockState> BLOCKS = Catalogue.BLOCKS;
    private static final int COLUMNS = 12;
    private static final int MARGIN = 8;
    private static final int BAND = 22;

    private final Hotbar hotbar;
    private final HotbarView hotbarView;
    private final BlockIcons icons;
    private int chosen;

    public Picker(Hotbar hotbar, HotbarView hotbarView, BlockIcons icons) {
        this.hotbar = hotbar;
        this.hotbarView = hotbarView;
        this.icons = icons;
    }

    private static Rect panel(Ui ui) {
        int rows = (BLOCKS.size() + COLUMNS - 1) / COLUMNS;
        Rect box = ui.centred(COLUMNS * CELL + 2 * MARGIN, rows * CELL + 2 * BAND);
        return new Rect(box.x(), box.y() - HotbarView.HEIGHT / 3, box.width(), box.height());
    }

    private static Rect cell(Ui ui, int index) {
        Rect panel = panel(ui);
        return new Rect(
                panel.x() + MARGIN + index % COLUMNS * CELL, panel.y() + BAND + index / COLUMNS * CELL, CELL, CELL);
    }

    @Override
    public void draw(Ui ui) {
        Rect panel = panel(ui);
        ui.panel(panel, Theme.PANEL);
        ui.text(panel.x() + MARGIN + 1, panel.y() + MARGIN, Theme.INK, "Blocks");
        ui.textRight(
                panel.right() - MARGIN - 1, panel.y() + MARGIN, Theme.ACCENT, BlockIcons.nameOf(BLOCKS.get(chosen)));
        for (int i = 0; i < BLOCKS.size(); i++) {
            ui.panel(cell(ui, i).inset(1), i == chosen ? Theme.HOVER : Theme.WELL);
            ui.icon(icons.of(BLOCKS.get(i), HotbarView.ICON * ui.scale()), cell(ui, i));
        }
        ui.border(cell(ui, chosen), Theme.ACCENT);
        String help = "Click to hold a block, or press 1-9 to put it in that slot";
        ui.textCentred(panel.middleX(), panel.bottom() - BAND + 7, Theme.FAINT, help);
    }

    private static int blockAt(Ui ui, int x, int y) {
        for (int i = 0; i < BLOCKS.size(); i++) {
            if (cell(ui, i).contains(x / ui.scale(), y / ui.scale())) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public void point(Ui ui, int x, int y, boolean dragging) {
        int under = blockAt(ui, x, y);
        chosen = under >= 0 ? under : chosen;
    }

    @Override
    public boolean click(Ui ui, int x, int y) {
        for (int slot = 0; slot < hotbar.blocks().size(); slot++) {
            if (hotbarView.slot(ui, slot).contains(x / ui.scale(), y / ui.scale())) {
                hotbar.select(slot);
                return true;
            }
        }
        int under = blockAt(ui, x, y);
        if (under >= 0) {
            hotbar.put(BLOCKS.get(under));
        }
        return panel(ui).contains(x / ui.scale(), y / ui.scale());
    }

    @Override
    public void press(Key key) {
        if (key.digit() > 0) {
            hotbar.select(key.digit() - 1);
        }
        if (key.digit() > 0 || key == Key.ENTER) {
            hotbar.put(BLOCKS.get(chosen));
        }
        int step =
                switch (key) {
                    case LEFT -> -1;
                    case RIGHT -> 1;
                    case UP -> -COLUMNS;
                    case DOWN -> COLUMNS;
                    default -> 0;
                };
        chosen = Math.floorMod(chosen + step, BLOCKS.size());
    }

    @Override
    public void scroll(int notches) {
        hotbar.select(hotbar.slot() - notches);
    }
}
