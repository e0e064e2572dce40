package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.ViewMode;
import dev.edgepair.demo.internal.hud.BlockIcons;
import dev.edgepair.demo.internal.hud.Loading;
import dev.edgepair.demo.internal.hud.Ui;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.save.Setting;
import dev.edgepair.demo.internal.window.Display;
import dev.edgepair.image.Image;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Renderer;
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

    private static final int ICON_SIDE = 64;
    private static final Size REHEARSAL = new Size(256, 144);

    private final Session session;
    private final Display display;
    private final List<Plane> planes;
    private final Consumer<String> out;
    private final BlockIcons icons;
    private final Overlay overlay;
    private final Screenshots screenshots;
    private final Controls controls;
    private Image screen = new Image(1, 1);
    private boolean started;

    Game(Session session, Display display, List<Path> packs, List<Plane> planes, Consumer<String> out) {
        this.session = session;
        this.display = display;
        this.planes = planes;
        this.out = out;
        icons = new BlockIcons(session.stage.looks());
        overlay = new Overlay(session, icons);
        screenshots = new Screenshots(session, packs, out);
        controls = new Controls(session, overlay, display, screenshots, () -> new Ui(screen));
    }

    void run() {
        long previous = System.nanoTime();
        while (!session.isOver()) {
            long start = System.nanoTime();
            boolean drew = frame((start - previous) / 1e9);
            previous = start;
            long due = start + 1_000_000_000L / (drew ? session.preferences.get(Setting.FRAME_CAP) : IDLE_FRAME_RATE);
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
        boolean inWorld = session.visited().isEmpty();
        if (!inWorld || session.level.isPlayable()) {
            controls.advance(Math.min(elapsedSeconds, LONGEST_STEP_SECONDS));
        }
        if (inWorld) {
            session.level.stream();
        }
        if (inWorld && !session.level.isPlayable()) {
            Loading.drawScreen(new Ui(screen), session.level.progress());
            display.present(screen);
            rehearse();
            return false;
        }
        draw();
        display.present(screen);
        display.captureMouse(overlay.screen().isEmpty());
        display.setTitle(title());
        overlay.recordFrame((System.nanoTime() - start) / 1e9, elapsedSeconds);
        if (!started) {
            started = true;
            welcome();
        }
        return true;
    }

    /** Draws a small frame that nobody sees, so that the JIT has met the renderer before the first large one. */
    private void rehearse() {
        Frame frame = session.level.frame(REHEARSAL);
        Renderer renderer = session.stage.renderer();
        renderer.draw(renderer.plan(frame, session.level.scene().draws(frame)));
    }

    private void draw() {
        Place place = session.place();
        Size size = session.viewport.fit(screen, session.preferences.get(Setting.RENDER_SCALE));
        Frame frame = place.frame(size).withPlanes(planes);
        session.viewport.draw(session.stage.renderer().plan(frame, place.scene().draws(frame)), screen);
        overlay.draw(screen);
        screenshots.takeIfRequested(frame);
    }

    private String title() {
        ViewMode mode = session.viewport.mode();
        return "edgepair - " + session.viewport.inUse().label()
                + (mode == ViewMode.SINGLE ? "" : " - " + mode.label())
                + (overlay.isPaused() ? " - paused" : "");
    }

    private void welcome() {
        double seconds = ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0;
        out.accept(String.format(
                Locale.ROOT, "Playing after %.1f s. F1 lists the keys. Saving to %s", seconds, session.folder.path()));
        display.setIcon(icons.of(BlockState.parse("grass_block[snowy=false]"), ICON_SIDE));
    }

    @Override
    public void close() {
        screenshots.close();
        icons.close();
    }
}
