package dev.edgepair.demo.internal.hud;

import java.time.Duration;
import java.util.List;

/** The row of slots at the foot of the screen. */
public final class HotbarView<T> {
    static final int CELL = 26;
    static final int ICON = 20;
    /** The units that it and the held thing's name take, up from the foot of the screen. */
    static final int HEIGHT = CELL + 26;

    private static final long NAME_NANOS = Duration.ofSeconds(2).toNanos();

    private final Shelf<T> shelf;
    private T named;
    private long nameUntil = System.nanoTime();

    public HotbarView(Shelf<T> shelf) {
        this.shelf = shelf;
        named = shelf.slots().get(shelf.slot());
    }

    public void draw(Ui ui) {
        List<T> things = shelf.slots();
        HudBox first = slot(ui, 0);
        ui.panel(ui.take(new HudBox(first.x(), first.y(), things.size() * CELL, CELL).inset(-1)), Theme.GLASS);
        for (int i = 0; i < things.size(); i++) {
            ui.panel(slot(ui, i).inset(1), i == shelf.slot() ? Theme.HOVER : Theme.WELL);
            ui.icon(shelf.iconOf(things.get(i), ICON * ui.scale()), slot(ui, i));
        }
        ui.border(slot(ui, shelf.slot()), Theme.ACCENT);
        if (!things.get(shelf.slot()).equals(named)) {
            named = things.get(shelf.slot());
            nameUntil = System.nanoTime() + NAME_NANOS;
        }
        if (System.nanoTime() - nameUntil < 0) {
            ui.tag(ui.width() / 2, first.y() - 18, Theme.GLASS, Theme.INK, shelf.nameOf(named));
        }
    }

    HudBox slot(Ui ui, int index) {
        int left = (ui.width() - shelf.slots().size() * CELL) / 2;
        return new HudBox(left + index * CELL, ui.height() - CELL - 5, CELL, CELL);
    }
}
