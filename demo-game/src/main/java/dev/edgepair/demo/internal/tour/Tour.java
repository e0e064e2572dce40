package dev.edgepair.demo.internal.tour;

import static dev.edgepair.demo.internal.tour.Board.LINE;
import static dev.edgepair.demo.internal.tour.Board.MARGIN;

import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.demo.internal.tour.Stop.Figure;
import dev.edgepair.image.Image;
import dev.edgepair.world.Packs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tour as the game plays it: give it the time that passes and a picture to fill. Each stop shows its technique off
 * and on in a wipe, and then at work. It belongs to the thread that opened it.
 */
public final class Tour implements AutoCloseable {
    static final double STOP_SECONDS = 2 * Stop.ACT_SECONDS;

    // In the board's units.
    static final int CAPTION_HEIGHT = 70;
    static final int FIGURE_WIDTH = 168;

    private static final List<Technique> STOPS = List.of(Technique.values());
    private static final double FADE_SECONDS = 0.4;
    private static final double MEASURES_A_SECOND = 2;

    /** A slow frame, as while a stop opens, takes no more than this from the time to read. */
    private static final double LONGEST_STEP = 0.5;

    private final Packs packs = Packs.builtIn();
    private int index;
    private double seconds;
    private boolean paused;
    private @Nullable Stop stop;

    private Board scene = new Board(new Image(1, 1), 1);
    private Image off = new Image(1, 1);
    private Image on = new Image(1, 1);
    private Figure figure = Figure.NONE;
    private int measuredAt = -1;

    private Tour() {}

    public static Tour open() {
        return new Tour();
    }

    public void advance(double elapsedSeconds) {
        seconds += paused ? 0 : Math.min(elapsedSeconds, LONGEST_STEP);
        if (seconds >= STOP_SECONDS) {
            goTo(index + 1, 0);
        }
    }

    /** Goes on to this stop's working, or from there to the next stop. */
    public void next() {
        if (seconds < Stop.ACT_SECONDS) {
            goTo(index, Stop.ACT_SECONDS);
        } else {
            goTo(index + 1, 0);
        }
    }

    /** The reverse of {@link #next}. */
    public void previous() {
        if (seconds >= Stop.ACT_SECONDS || index == 0) {
            goTo(index, 0);
        } else {
            goTo(index - 1, Stop.ACT_SECONDS);
        }
    }

    public void togglePause() {
        paused = !paused;
    }

    public boolean hasEnded() {
        return index == STOPS.size();
    }

    private void goTo(int newIndex, double newSeconds) {
        if (newIndex != index) {
            close();
        }
        index = Math.min(newIndex, STOPS.size());
        seconds = newSeconds;
        paused = false;
        measuredAt = -1;
    }

    /** Fills a picture, in which everything fits from 640×360 up. */
    public void draw(Image into) {
        var screen = new Board(into, Math.max(1, Math.min(into.width() / 640, into.height() / 360)));
        int top = Math.max(into.height() / screen.scale - CAPTION_HEIGHT, 1);
        screen.canvas.fill(0, hasEnded() ? 0 : top * screen.scale, into.width(), into.height(), Board.NIGHT);
        if (hasEnded()) {
            return;
        }
        fit(into.width(), top * screen.scale, screen.scale);
        Technique technique = STOPS.get(index);
        if (stop == null) {
            stop = technique.open(packs);
        }
        if (seconds < Stop.ACT_SECONDS) {
            drawWipe(technique, stop);
        } else {
            figure = stop.explain(scene, seconds - Stop.ACT_SECONDS);
        }
        System.arraycopy(scene.image.pixels(), 0, into.pixels(), 0, scene.image.pixels().length);
        double dark = paused ? 0 : 1 - seconds % Stop.ACT_SECONDS / FADE_SECONDS;
        if (dark > 0) {
            screen.canvas.fill(
                    0, 0, into.width(), scene.image.height(), (int) (0xFF * dark) << 24 | Board.NIGHT & 0xFFFFFF);
        }
        drawCaption(screen, top, technique);
    }

    private void fit(int width, int height, int scale) {
        if (off.width() != width || off.height() != height || scene.scale != scale) {
            scene = new Board(new Image(width, height), scale);
            off = new Image(width, height);
            on = new Image(width, height);
        }
    }

    private void drawWipe(Technique technique, Stop shown) {
        Spot spot = shown.contrast(off, on, seconds);
        // A figure that changed with every frame could not be read.
        if (measuredAt != (int) (seconds * MEASURES_A_SECOND)) {
            measuredAt = (int) (seconds * MEASURES_A_SECOND);
            figure = shown.measure(off, on, seconds);
        }
        scene.wipe(off, on, 0.5 + 0.2 * Stop.sway(1.5 * seconds));
        scene.ring(spot, shown.magnification());
        scene.magnifier(true, off, spot, shown.magnification(), "Off: " + technique.off);
        scene.magnifier(false, on, spot, shown.magnification(), "On: " + technique.on);
    }

    private void drawCaption(Board screen, int top, Technique technique) {
        int span = screen.width() - 2 * MARGIN + 4;
        for (int i = 0; i < STOPS.size(); i++) {
            int left = MARGIN + span * i / STOPS.size();
            int length = span / STOPS.size() - 4;
            double done = i == index ? seconds / STOP_SECONDS : i < index ? 1 : 0;
            screen.fill(left, top + 4, length, 2, Board.WELL);
            screen.fill(left, top + 4, (int) (done * length), 2, Board.ACCENT);
        }
        screen.heading(MARGIN, top + 12, Board.ACCENT, Integer.toString(index + 1));
        screen.heading(MARGIN + 18, top + 12, Board.INK, technique.title);
        String words = seconds < Stop.ACT_SECONDS ? technique.overWipe : technique.overWorking;
        screen.paragraph(MARGIN, top + 33, wordsWidth(screen.width()), Board.INK, words);
        String keys = "Left: back     Right: skip     Space: " + (paused ? "go on" : "pause") + "     Esc: leave";
        screen.text(MARGIN, top + CAPTION_HEIGHT - LINE, Board.FAINT, keys);

        int left = screen.width() - MARGIN - FIGURE_WIDTH;
        screen.fill(left - MARGIN, top + 12, 1, CAPTION_HEIGHT - 12 - MARGIN / 2, Board.WELL);
        screen.heading(left, top + 12, Board.BLUE, figure.value());
        screen.paragraph(left, top + 12 + 3 * Canvas.CAP_HEIGHT, FIGURE_WIDTH, Board.FAINT, figure.meaning());
    }

    static int wordsWidth(int screenWidth) {
        return screenWidth - FIGURE_WIDTH - 4 * MARGIN;
    }

    /** Frees the present stop. */
    @Override
    public void close() {
        if (stop != null) {
            stop.close();
            stop = null;
        }
    }
}
