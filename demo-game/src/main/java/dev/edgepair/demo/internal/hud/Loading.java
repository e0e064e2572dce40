package dev.edgepair.demo.internal.hud;

/** How far the world has loaded: the whole screen until play can start, and then a small bar. */
public final class Loading {
    private static final int LOGO_SIZE = 4;

    private Loading() {}

    public static void drawScreen(Ui ui, double share) {
        ui.canvas().fill(0, 0, ui.picture().width(), ui.picture().height(), Theme.NIGHT);
        HudBox box = ui.centred(Ui.widthOf("edgepair") * LOGO_SIZE, 72);
        ui.logo(box.x(), box.y(), LOGO_SIZE);
        ui.bar(new HudBox(box.x(), box.y() + 50, box.width(), 3), share);
        ui.textCentred(box.middleX(), box.y() + 62, Theme.FAINT, "Loading the world");
    }

    public static void drawCorner(Ui ui, double share) {
        ui.place(new HudBox(ui.width() - 96, ui.height() - 26, 90, 22)).ifPresent(box -> {
            ui.panel(box, Theme.GLASS);
            ui.text(box.x() + 5, box.y() + 4, Theme.FAINT, "Loading");
            ui.textRight(box.right() - 5, box.y() + 4, Theme.INK, (int) (100 * share) + "%");
            ui.bar(new HudBox(box.x() + 5, box.y() + 15, box.width() - 10, 2), share);
        });
    }
}
