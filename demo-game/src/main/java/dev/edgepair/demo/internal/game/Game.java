package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.game.view.ScaleGovernor;
import dev.edgepair.demo.internal.game.view.ViewMode;
import dev.edgepair.demo.internal.hud.Loading;
import dev.edgepair.demo.internal.hud.Ui;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.window.Display;
import dev.edgepair.image.Image;
import dev.edgepair.render.Frame;
import dev.edgepair.world.Block;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** The loop: input, movement, streaming, drawing, the HUD, and a rest until the next frame is due. */
final class Game implements AutoCloseable {
    /** After a longer stall the world skips the time, where catching up would fling the player on. */
    private static final double LONGEST_STEP_SECONDS = 0.25;

    /** While there is only a loading screen or nothing to see, the cores are better left to others. */
    private static final int IDLE_FRAME_RATE = 20;

    /** The frame rate is never bought with a picture lower than this. */
    private static final double FEWEST_ROWS = 360;

    private static final int ICON_SIDE = 64;
    private static final Size REHEARSAL = new Size(256, 144);

    final FramePresenter presenter;

    private final Session session;
    private final Display display;
    private final Consumer<String> out;
    private final ScaleGovernor governor = new ScaleGovernor();
    private final HudOverlay overlay;
    private final Screenshots screenshots;
    private final Controls controls;
    private Image screen = new Image(1, 1);
    private boolean started;

    Game(Session session, Display display, List<Path> packs, Consumer<String> out) {
        this.session = session;
        this.display = display;
        this.out = out;
        presenter = new FramePresenter(session);
        overlay = new HudOverlay(session, presenter, display::layout);
        screenshots = new Screenshots(session, packs, out);
        controls = new Controls(session, overlay, display, screenshots, () -> new Ui(screen));
    }

    void run() {
        long previous = System.nanoTime();
        while (!session.isOver()) {
            long start = System.nanoTime();
            boolean drew = frame((start - previous) / 1e9);
            previous = start;
            long due =
                    start + 1_000_000_000L / (drew ? session.preferences.get(Preference.FRAME_CAP) : IDLE_FRAME_RATE);
            for (long now = System.nanoTime(); now - due < 0; now = System.nanoTime()) {
                LockSupport.parkNanos(due - now);
            }
        }
    }

    /** Plays one frame, and returns whether it showed the world. */
    boolean frame(double elapsedSeconds) {
        long start = System.nanoTime();
        display.poll(controls);
        session.autosave();
        if (display.width() == 0 || display.height() == 0) {
            return false;
        }
        if (screen.width() != display.width() || screen.height() != display.height()) {
            screen = new Image(display.width(), display.height());
        }
        overlay.tour.advance(elapsedSeconds);
        if (overlay.tour.draw(screen, display.scale())) {
            show(false, "edgepair - " + Backends.SOFTWARE + " - tour");
            return true;
        }
        double step = Math.min(elapsedSeconds, LONGEST_STEP_SECONDS);
        session.openWanted(() -> showLoading(0));
        if (session.place().isPlayable()) {
            controls.advance(step);
        }
        Size size = session.viewport.fit(screen, scale());
        if (!presenter.repeatAfterSwap(screen) && !draw(size)) {
            return false;
        }
        overlay.draw(screen);
        show(overlay.screen().isEmpty(), title());
        presenter.advance(step);
        record((System.nanoTime() - start) / 1e9, elapsedSeconds);
        if (!started) {
            started = true;
            welcome();
        }
        return true;
    }

    /** Draws the place as it is now, or the loading screen and returns false. */
    private boolean draw(Size size) {
        Whereabouts place = session.place();
        presenter.forget();
        place.stream();
        if (!place.isPlayable()) {
            showLoading(session.level().progress());
            rehearse();
            return false;
        }
        if (screenshots.isDue()) {
            screenshots.take(screen, ceiling());
            session.viewport.fit(screen, scale());
        }
        Frame frame = place.frame(size).withPlanes(session.planes());
        presenter.show(session.renderer.plan(frame, place.draws(frame)), screen, isRunning());
        return true;
    }

    private void show(boolean captureMouse, String title) {
        display.present(screen);
        display.captureMouse(captureMouse);
        display.setTitle(title);
    }

    private void showLoading(double share) {
        Loading.drawScreen(new Ui(screen), share);
        display.present(screen);
    }

    /** Draws a small frame that nobody sees, so that the JIT has met the renderer before the first large one. */
    private void rehearse() {
        Frame frame = session.level().frame(REHEARSAL);
        session.renderer.draw(session.renderer.plan(frame, session.level().draws(frame)));
    }

    /** Whether the player is at play, and not studying a picture. */
    private boolean isRunning() {
        return !overlay.isPaused() && !overlay.isInspecting() && session.viewport.mode() == ViewMode.SINGLE;
    }

    private double ceiling() {
        return session.preferences.get(Preference.RENDER_SCALE) / 100.0;
    }

    private double scale() {
        if (!session.preferences.isOn(Preference.HOLD_FRAME_RATE)) {
            return ceiling();
        }
        double held = Math.max(governor.scale(display.scale()), FEWEST_ROWS / screen.height());
        return Math.min(ceiling(), isRunning() ? held : Math.max(held, 1 / display.scale()));
    }

    private void record(double workSeconds, double elapsedSeconds) {
        overlay.recordFrame(workSeconds, elapsedSeconds);
        // The frames that a swap reports on must all be of one size.
        if (session.preferences.isOn(Preference.HOLD_FRAME_RATE)
                && isRunning()
                && presenter.swap().isEmpty()) {
            double drawing = session.viewport.inUse().latestMillis() / 1000;
            governor.record(workSeconds, drawing, display.scale(), session.preferences.get(Preference.FRAME_CAP));
        }
    }

    private String title() {
        ViewMode mode = session.viewport.mode();
        return "edgepair - " + session.viewport.label()
                + (mode == ViewMode.SINGLE ? "" : " - " + mode.label())
                + (overlay.isPaused() ? " - paused" : "");
    }

    private void welcome() {
        double seconds = ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0;
        out.accept(String.format(
                Locale.ROOT,
                "Playing after %.1f s. F1 lists the keys. Saving to %s",
                seconds,
                session.level().folder()));
        display.setIcon(overlay.icons().of(Block.of("grass_block"), ICON_SIDE));
    }

    @Override
    public void close() {
        screenshots.close();
        overlay.close();
    }
}
