package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.game.view.Side;
import dev.edgepair.demo.internal.game.view.ViewMode;
import dev.edgepair.demo.internal.game.view.Viewport;
import dev.edgepair.demo.internal.hud.Aim;
import dev.edgepair.demo.internal.hud.BlockPicker;
import dev.edgepair.demo.internal.hud.Help;
import dev.edgepair.demo.internal.hud.HotbarView;
import dev.edgepair.demo.internal.hud.InspectorPanel;
import dev.edgepair.demo.internal.hud.Loading;
import dev.edgepair.demo.internal.hud.Menu;
import dev.edgepair.demo.internal.hud.Screen;
import dev.edgepair.demo.internal.hud.Statistics;
import dev.edgepair.demo.internal.hud.Ui;
import dev.edgepair.demo.internal.hud.ViewLabels;
import dev.edgepair.demo.internal.hud.ViewLabels.Timing;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.demo.internal.window.KeyLayout;
import dev.edgepair.image.Image;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Inspection;
import dev.edgepair.world.Block;
import dev.edgepair.world.BlockBox;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Which parts of the HUD are showing, what each is handed, and the order in which they take their room. */
final class HudOverlay implements AutoCloseable {
    /** The panels that keys turn on and off while play goes on. */
    enum Panel {
        HELP,
        STATISTICS,
        INSPECTOR
    }

    private static final double HINT_SECONDS = 45;

    final TourSeat tour = new TourSeat();

    private final Session session;
    private final FramePresenter presenter;
    private final Supplier<KeyLayout> layout;
    private final BlockIcons icons;
    private final Statistics statistics = new Statistics();
    private final HotbarView<Block> hotbarView;
    private final BlockPicker<Block> picker;
    private final Menus menus;
    private final Menu menu;
    private final Set<Panel> panels = EnumSet.noneOf(Panel.class);
    private Optional<Screen> screen = Optional.empty();
    private boolean offersTour;
    private double hintSeconds;

    HudOverlay(Session session, FramePresenter presenter, Supplier<KeyLayout> layout) {
        this.session = session;
        this.presenter = presenter;
        this.layout = layout;
        icons = new BlockIcons(session.packs);
        var shelf = new BlockShelf(session, icons);
        hotbarView = new HotbarView<>(shelf);
        picker = new BlockPicker<>(shelf, hotbarView);
        menus = new Menus(session, this);
        menu = menus.menu();
        offersTour = !session.preferences.isOn(Preference.TOUR_OFFERED);
        hintSeconds = offersTour || session.level().isNew() ? HINT_SECONDS : 0;
    }

    BlockIcons icons() {
        return icons;
    }

    String nameOf(InputKey key) {
        return layout.get().nameOf(key);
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

    boolean isInspecting() {
        return panels.contains(Panel.INSPECTOR);
    }

    /** Shuts the topmost thing that is open, or else opens the menu. */
    void escape() {
        if (!panels.remove(Panel.HELP) && (screen.isPresent() || !session.marker.cancel())) {
            toggleMenu(Menus.GAME_PAGE, screen.isPresent());
        }
    }

    void toggleMenu(int page, boolean shut) {
        if (shut) {
            closeScreen();
        } else {
            panels.remove(Panel.HELP);
            menus.refresh();
            menu.turnTo(page);
            screen = Optional.of(menu);
            session.level().save();
        }
    }

    void togglePicker() {
        if (screen.isPresent() || session.visited().isPresent()) {
            closeScreen();
        } else {
            panels.remove(Panel.HELP);
            picker.reset();
            screen = Optional.of(picker);
        }
    }

    /** The first hint comes back after it, with the keys that try its techniques in play. */
    void startTour() {
        closeScreen();
        withdrawOffer();
        hintSeconds = HINT_SECONDS;
        tour.start();
    }

    void closeScreen() {
        screen = Optional.empty();
    }

    void recordFrame(double workSeconds, double intervalSeconds) {
        statistics.record(1000 * workSeconds, 1000 * intervalSeconds);
        hintSeconds -= intervalSeconds;
        if (offersTour && hintSeconds <= 0) {
            withdrawOffer();
        }
    }

    private void withdrawOffer() {
        offersTour = false;
        session.preferences.set(Preference.TOUR_OFFERED, 1);
    }

    /** Call it straight after the viewport has drawn, while the renderer still has that frame. */
    void draw(Image picture) {
        var ui = new Ui(picture);
        boolean inWorld = session.visited().isEmpty();
        boolean helping = panels.contains(Panel.HELP);
        Optional<Inspection> inspection = isInspecting()
                ? Optional.of(session.viewport.inspectMiddle().orElseGet(this::nothingToInspect))
                : Optional.empty();
        drawOnPicture(ui, inWorld);
        inspection.ifPresent(found -> InspectorPanel.drawStrokes(ui, found));
        if (helping) {
            Help.drawPanel(ui, new KeyGuide(layout.get()).all());
        } else {
            screen.ifPresent(open -> open.draw(ui));
        }
        if (inWorld && !isPaused()) {
            hotbarView.draw(ui);
        }
        drawLabels(ui);
        session.notices.draw(ui);
        inspection.ifPresent(found -> InspectorPanel.drawText(ui, found));
        if (panels.contains(Panel.STATISTICS)) {
            statistics.draw(ui, StatusLines.of(session));
        }
        if (screen.isEmpty() && !helping) {
            drawHints(ui);
        }
        if (inWorld && !session.level().isFilled()) {
            Loading.drawCorner(ui, session.level().progress());
        }
        if (session.viewport.mode() == ViewMode.WIPE && screen.isEmpty()) {
            ViewLabels.drawHandle(ui, session.viewport.seam(), "< Tab >");
        }
    }

    private void drawOnPicture(Ui ui, boolean inWorld) {
        Viewport viewport = session.viewport;
        PlayedWorld level = session.level();
        Frame pane = Frame.of(
                viewport.inUse().frame().camera(),
                viewport.paneWidth(),
                ui.picture().height());
        var outlines = new BoxOutlines(pane);
        if (inWorld && !isInspecting()) {
            level.target().ifPresent(hit -> outlines.addAimed(level.world(), hit));
            session.marker.box(level).ifPresent(outlines::addMarked);
        }
        for (int left : viewport.paneLefts()) {
            Aim.drawLines(ui, left, pane.width(), outlines.lines());
            Aim.drawCrosshair(ui, left + pane.width() / 2, pane.height() / 2);
        }
        if (viewport.mode() == ViewMode.WIPE || viewport.mode() == ViewMode.SIDE_BY_SIDE) {
            ViewLabels.drawSeam(ui, viewport.seam());
        }
    }

    private void drawLabels(Ui ui) {
        Viewport viewport = session.viewport;
        Timing inUse = timingOf(viewport.inUse());
        if (viewport.mode() != ViewMode.SINGLE) {
            String legend = viewport.mode() == ViewMode.HEAT_MAP ? ", most where bright" : "";
            ViewLabels.drawPair(
                    ui, viewport.seam(), timingOf(viewport.other()), inUse, inWords(viewport.differing()) + legend);
        } else if (presenter.swap().isPresent()) {
            FramePresenter.Swap swap = presenter.swap().get();
            String advice = nameOf(InputKey.V) + " shows where, and " + nameOf(InputKey.G) + " explains why";
            ViewLabels.drawSwap(ui, inUse, swap.before(), inWords(swap.differing()), advice);
        } else {
            int percent = Math.round(100f * viewport.inUse().picture().width() / viewport.paneWidth());
            String unit = viewport.inUse().isOverlapped() ? " wait a frame" : " a frame";
            ViewLabels.drawBadge(ui, inUse, unit + (percent < 100 ? ", at " + percent + "% size" : ""));
        }
    }

    private static Timing timingOf(Side side) {
        return new Timing(side.name(), side.millis());
    }

    static String inWords(double differing) {
        if (differing == 0) {
            return "No visible difference";
        }
        String share = differing < 0.001
                ? "Under 0.1"
                : String.format(Locale.ROOT, differing < 0.1 ? "%.1f" : "%.0f", 100 * differing);
        return share + "% of the picture differs";
    }

    private void drawHints(Ui ui) {
        var guide = new KeyGuide(layout.get());
        Optional<BlockBox> marked = session.marker.box(session.level());
        if (marked.isPresent()) {
            BlockBox box = marked.get();
            Help.drawHint(ui, guide.marking(box.sizeX() + " x " + box.sizeY() + " x " + box.sizeZ()), true);
        } else if (hintSeconds > 0 && !isInspecting()) {
            Help.drawHint(ui, guide.firstForPlay(), false);
            Help.drawHint(ui, guide.firstForRenderers(!offersTour), false);
            if (offersTour) {
                Help.drawHint(ui, guide.tourOffer(), true);
            }
        }
    }

    private Inspection nothingToInspect() {
        String backend = Backends.inWords(session.viewport.inUse().backend());
        return new Inspection(
                List.of(
                        backend + " does not say how it drew a pixel.",
                        nameOf(InputKey.R) + " swaps to one that does."),
                List.of());
    }

    @Override
    public void close() {
        tour.close();
        icons.close();
    }
}
