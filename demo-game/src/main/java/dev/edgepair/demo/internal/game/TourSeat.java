package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Stretch;
import dev.edgepair.demo.internal.tour.Tour;
import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.image.Image;
import org.jspecify.annotations.Nullable;

/** Plays the {@link Tour} on the game's screen. It has renderers and scenes of its own, and the player's world waits. */
final class TourSeat implements AutoCloseable {
    private static final int LEAST_WIDTH = 640;
    private static final int LEAST_HEIGHT = 360;

    private final Stretch stretch = new Stretch();
    private Image reduced = new Image(1, 1);
    private @Nullable Tour tour;

    void start() {
        close();
        tour = Tour.open();
    }

    boolean isTaken() {
        return tour != null;
    }

    void press(InputKey key) {
        if (tour != null) {
            switch (key) {
                case RIGHT, ENTER, MOUSE_LEFT -> tour.next();
                case LEFT -> tour.previous();
                case SPACE -> tour.togglePause();
                case ESCAPE, G -> close();
                default -> {}
            }
            advance(0);
        }
    }

    void advance(double seconds) {
        if (tour != null) {
            tour.advance(seconds);
            if (tour.hasEnded()) {
                close();
            }
        }
    }

    /** Fills the screen, if the tour is on, and returns whether it is. */
    boolean draw(Image screen, double displayScale) {
        if (tour == null) {
            return false;
        }
        // A stop draws two frames for each that it shows, so a dense or very large screen gets a whole fraction.
        int room = Math.min(screen.width() / LEAST_WIDTH, screen.height() / LEAST_HEIGHT);
        int factor = Math.max(1, Math.max(room / 2, Math.min(room, (int) displayScale)));
        if (factor == 1) {
            tour.draw(screen);
            return true;
        }
        if (reduced.width() != screen.width() / factor || reduced.height() != screen.height() / factor) {
            reduced = new Image(screen.width() / factor, screen.height() / factor);
        }
        tour.draw(reduced);
        stretch.show(reduced, screen, 0, screen.width(), 0, screen.width());
        return true;
    }

    /** Leaves the tour. */
    @Override
    public void close() {
        if (tour != null) {
            tour.close();
            tour = null;
        }
    }
}
