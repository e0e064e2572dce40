package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.player.Hotbar;
import dev.edgepair.demo.internal.game.view.Viewport;
import dev.edgepair.demo.internal.hud.Aim;
import dev.edgepair.demo.internal.hud.BlockIcons;
import dev.edgepair.demo.internal.hud.Help;
import dev.edgepair.demo.internal.hud.HotbarView;
import dev.edgepair.demo.internal.hud.Loading;
import dev.edgepair.demo.internal.hud.Menu;
import dev.edgepair.demo.internal.hud.Picker;
import dev.edgepair.demo.internal.hud.Screen;
import dev.edgepair.demo.internal.hud.Statistics;
import dev.edgepair.demo.internal.hud.Ui;
import dev.edgepair.demo.internal.hud.ViewLabels;
import dev.edgepair.demo.internal.text.InspectionOverlay;
import dev.edgepair.image.Image;
import dev.edgepair.internal.level.Hit;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Inspection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which parts of the HUD are showing, and the order in which they are drawn. */
final class Overlay {
    /** The panels that keys turn on and off while play goes on. */
    enum Panel {
        HELP,
        STATISTICS,
        INSPECTOR
    }

    private static final double HINT_SECONDS = 45;

    private final Session session;
    private final Statistics statistics = new Statistics();
    private final HotbarView hotbarView;
    private final Picker picker;
    private final Menu menu;
    private final Set<Panel> panels = EnumSet.noneOf(Panel.class);
    private Optional<Screen> screen = Optional.empty();
    private double hintSeconds;

    Overlay(Session session, BlockIcons icons) {
        this.session = session;
        Hotbar hotbar = session.level.player().hotbar();
        hotbarView = new HotbarView(hotbar, icons);
        picker = new Picker(hotbar, hotbarView, icons);
        menu = Menus.of(session, this::closeScreen);
        hintSeconds = session.folder.saved().isEmpty() ? HINT_SECONDS : 0;
    }

    void toggle(Panel panel) {
        if (!panels.remove(panel)) {
            panels.add(panel);
        }
    }

    /** The menu or the picker, if one is open. */
    Optional<Screen> screen() {
        return screen;
    }

    boolean isPaused() {
        return screen.equals(Optional.of(menu));
    }

    /** Shuts the topmost thing that is open, or else opens the menu. */
    void escape() {
        if (!panels.remove(Panel.HELP)) {
            toggleMenu(Menus.GAME_PAGE, screen.isPresent());
        }
    }

    void toggleMenu(int page, boolean shut) {
        if (shut) {
            closeScreen();
        } else {
            menu.turnTo(page);
            screen = Optional.of(menu);
            session.save();
        }
    }

    void togglePicker() {
        screen = screen.isPresent() || session.visited().isPresent() ? Optional.empty() : Optional.of(picker);
    }

    void closeScreen() {
        screen = Optional.empty();
    }

    void recordFrame(double workSeconds, double intervalSeconds) {
        statistics.record(1000 * workSeconds, 1000 * intervalSeconds);
        hintSeconds -= intervalSeconds;
    }

    /** Call it straight after the viewport has drawn, while the renderer still has that frame. */
    void draw(Image picture) {
        var ui = new Ui(picture);
        boolean inWorld = session.visited().isEmpty();
        boolean inspecting = panels.contains(Panel.INSPECTOR);
        aim(ui, inWorld && !inspecting ? session.level.target() : Optional.empty());
        ViewLabels.draw(ui, session.viewport);
        if (inWorld && !isPaused()) {
            hotbarView.draw(ui);
        }
        if (inWorld && !session.level.isFilled()) {
            Loading.drawCorner(ui, session.level.progress());
        }
        if (inspecting) {
            InspectionOverlay.draw(picture, session.viewport.inspectMiddle().orElseGet(this::nothingToInspect));
        } else if (hintSeconds > 0 && screen.isEmpty() && !panels.contains(Panel.HELP)) {
            Help.drawHint(ui);
        }
        if (panels.contains(Panel.STATISTICS) && !isPaused()) {
            statistics.draw(ui, Facts.of(session));
        }
        screen.ifPresent(open -> open.draw(ui));
        if (panels.contains(Panel.HELP)) {
            Help.drawPanel(ui);
        }
        session.notices.draw(ui);
    }

    private void aim(Ui ui, Optional<Hit> target) {
        Viewport viewport = session.viewport;
        Frame pane = Frame.of(
                session.place().camera(), viewport.paneWidth(), ui.picture().height());
        for (int left : viewport.paneLefts()) {
            target.ifPresent(
                    hit -> Aim.drawOutline(ui, left, pane, session.level.scene().world(), hit));
            Aim.drawCrosshair(ui, left + pane.width() / 2, pane.height() / 2);
        }
    }

    private Inspection nothingToInspect() {
        String backend = session.viewport.inUse().backend();
        return new Inspection(
                List.of(backend + " has nothing to say of this pixel.", "R swaps the renderer."), List.of());
    }
}
