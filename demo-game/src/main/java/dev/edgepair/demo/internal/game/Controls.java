package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.HudOverlay.Panel;
import dev.edgepair.demo.internal.game.player.Hotbar;
import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.game.view.ViewMode;
import dev.edgepair.demo.internal.hud.Screen;
import dev.edgepair.demo.internal.hud.Ui;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.window.Display;
import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.demo.internal.window.InputListener;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What each key and button does. */
final class Controls implements InputListener {
    private static final double DEGREES_A_COUNT = 0.15;
    private static final double WIPE_A_COUNT = 0.001;
    private static final double WIPE_A_SECOND = 0.5;
    private static final Set<InputKey> REPEATING =
            EnumSet.of(InputKey.LEFT, InputKey.RIGHT, InputKey.UP, InputKey.DOWN, InputKey.BACKSPACE);

    private final Session session;
    private final HudOverlay overlay;
    private final Display display;
    private final Screenshots screenshots;
    private final Supplier<Ui> ui;
    private final Keyboard keys = new Keyboard();
    private final LoneTap loneTap = new LoneTap(keys);
    private int pointerX;
    private int pointerY;
    private boolean dragging;

    /** @param ui the HUD as it was last drawn, which is what the pointer is over */
    Controls(Session session, HudOverlay overlay, Display display, Screenshots screenshots, Supplier<Ui> ui) {
        this.session = session;
        this.overlay = overlay;
        this.display = display;
        this.screenshots = screenshots;
        this.ui = ui;
    }

    /** Acts on the keys that are held. */
    void advance(double elapsedSeconds) {
        loneTap.advance(elapsedSeconds);
        if (overlay.screen().isPresent()) {
            keys.releaseAll();
        }
        if (!overlay.isPaused()) {
            session.place().advance(elapsedSeconds, keys);
        }
        int toward = (keys.isDown(InputKey.RIGHT) ? 1 : 0) - (keys.isDown(InputKey.LEFT) ? 1 : 0);
        if (session.viewport.mode() == ViewMode.WIPE) {
            session.viewport.moveWipe(toward * WIPE_A_SECOND * elapsedSeconds);
        }
    }

    @Override
    public void pressed(InputKey key, long millis) {
        if (overlay.tour.isTaken() && key != InputKey.F11) {
            overlay.tour.press(key);
            return;
        }
        Optional<InputKey> shared = display.layout().shortcutOn(key);
        if (shared.isPresent() && overlay.screen().isPresent()) {
            pressed(shared.get(), millis);
            return;
        }
        if (loneTap.pressed(key, millis, shared.isPresent())) {
            return;
        }
        switch (key) {
            case G -> overlay.startTour();
            case R -> session.backends.cycle();
            case V -> session.viewport.setMode(session.viewport.mode().next());
            case P -> nextPreset();
            case T -> overlay.toggleMenu(Menus.TECHNIQUES_PAGE, overlay.isPaused());
            case E -> overlay.togglePicker();
            case I -> overlay.toggle(Panel.INSPECTOR);
            case F1 -> overlay.toggle(Panel.HELP);
            case F2 -> screenshots.request();
            case F3 -> overlay.toggle(Panel.STATISTICS);
            case F11 -> display.toggleFullScreen();
            case ESCAPE -> overlay.escape();
            default -> overlay.screen().ifPresentOrElse(screen -> pressedOn(screen, key), () -> play(key, millis));
        }
    }

    private boolean isAtPlay() {
        return overlay.screen().isEmpty() && !overlay.tour.isTaken();
    }

    private void nextPreset() {
        String preset = session.techniques.nextPreset();
        if (session.viewport.mode() == ViewMode.SINGLE
                && !session.renderer.backend().equals(Backends.SOFTWARE)) {
            session.notices.tell("The software renderer will draw in " + preset + " when you swap to it.");
        }
    }

    @Override
    public boolean typed(char character) {
        return overlay.screen().map(screen -> screen.type(character)).orElse(false);
    }

    private void pressedOn(Screen screen, InputKey key) {
        if (key != InputKey.MOUSE_LEFT) {
            screen.press(key);
        } else if (screen.click(ui.get(), pointerX, pointerY)) {
            dragging = true;
        } else {
            overlay.closeScreen();
        }
    }

    private void play(InputKey key, long millis) {
        boolean twice = keys.press(key, millis);
        level().ifPresent(level -> {
            if (key == InputKey.F || (key == InputKey.SPACE && twice)) {
                level.player().toggleFlying();
            } else if (key == InputKey.MOUSE_LEFT || key == InputKey.MOUSE_MIDDLE || key == InputKey.MOUSE_RIGHT) {
                level.click(key);
            } else if (key == InputKey.M) {
                session.marker.mark(level);
            } else if (key.digit() > 0) {
                level.player().hotbar().select(key.digit() - 1);
            }
        });
    }

    private Optional<PlayedWorld> level() {
        return Optional.of(session.level()).filter(level -> session.visited().isEmpty() && level.isPlayable());
    }

    @Override
    public void repeated(InputKey key) {
        if (REPEATING.contains(key)) {
            overlay.screen().ifPresent(screen -> screen.press(key));
        }
    }

    @Override
    public void released(InputKey key, long millis) {
        boolean shortcutMeant = loneTap.released(key, millis);
        keys.release(key);
        if (shortcutMeant) {
            display.layout().shortcutOn(key).ifPresent(shortcut -> pressed(shortcut, millis));
        }
        dragging &= key != InputKey.MOUSE_LEFT;
    }

    @Override
    public void pointed(int x, int y) {
        pointerX = x;
        pointerY = y;
        overlay.screen().ifPresent(screen -> screen.point(ui.get(), x, y, dragging));
    }

    @Override
    public void turned(double right, double down) {
        if (keys.isDown(InputKey.TAB) && session.viewport.mode() == ViewMode.WIPE) {
            session.viewport.moveWipe(right * WIPE_A_COUNT);
        } else if (isAtPlay()) {
            double degrees = DEGREES_A_COUNT * session.preferences.get(Preference.SENSITIVITY) / 100;
            session.place().turn(right * degrees, down * degrees);
        }
    }

    @Override
    public void scrolled(int notches) {
        Hotbar hotbar = session.level().player().hotbar();
        if (isAtPlay()) {
            hotbar.select(hotbar.slot() - notches);
        }
        overlay.screen().ifPresent(screen -> screen.scroll(notches));
    }

    @Override
    public void dropped(Path path) {
        session.want(path);
        overlay.tour.close();
        overlay.closeScreen();
    }

    @Override
    public void lostFocus() {
        if (isAtPlay()) {
            overlay.toggleMenu(Menus.GAME_PAGE, false);
        }
    }

    @Override
    public void closeRequested() {
        overlay.tour.close();
        session.quit();
    }
}
