package dev.edgepair.demo.internal.hud;

import dev.edgepair.demo.internal.game.player.Hotbar;
import dev.edgepair.internal.world.BlockState;
import java.time.Duration;
import java.util.List;

/** The row of blocks at the foot of the screen. */
public final class HotbarView {
    static final int CELL = 26;
    static final int ICON = 20;

    /** The units that it and the held block's name take, up from the foot of the screen. */
    static final int HEIGHT = CELL + 26;

    private static final long NAME_NANOS = Duration.ofSeconds(2).toNanos();

    private final Hotbar hotbar;
    private final BlockIcons icons;
    private BlockState named;
    private long nameUntil = System.nanoTime();

    public HotbarView(Hotbar hotbar, BlockIcons icons) {
        this.hotbar = hotbar;
        this.icons = icons;
        named = hotbar.held();
    }

    public void draw(Ui ui) {
        List<BlockState> blocks = hotbar.blocks();
        Rect first = slot(ui, 0);
        ui.panel(new Rect(first.x(), first.y(), blocks.size() * CELL, CELL).inset(-1), Theme.GLASS);
        for (int i = 0; i < blocks.size(); i++) {
            ui.panel(slot(ui, i).inset(1), i == hotbar.slot() ? Theme.HOVER : Theme.WELL);
            ui.icon(icons.of(blocks.get(i), ICON * ui.scale()), slot(ui, i));
        }
        ui.border(slot(ui, hotbar.slot()), Theme.ACCENT);
        if (hotbar.held() != named) {
            named = hotbar.held();
            nameUntil = System.nanoTime() + NAME_NANOS;
        }
        if (System.nanoTime() - nameUntil < 0) {
            ui.tag(ui.width() / 2, first.y() - 18, Theme.GLASS, Theme.INK, BlockIcons.nameOf(named));
        }
    }

    Rect slot(Ui ui, int index) {
        int left = (ui.width() - hotbar.blocks().size() * CELL) / 2;
        return new Rect(left + index * CELL, ui.height() - CELL - 5, CELL, CELL);
    }
}
