package dev.edgepair.demo.internal.game.view;

import java.util.Arrays;

/**
 * Chooses how many pixels to draw. It starts at one for each of the desktop's own, which on a dense display is fewer
 * than the window has. It draws all of those only if the frame cap still holds, and fewer only to hold 30 frames a second.
 */
public final class ScaleGovernor {
    private static final double SLOWEST_SECONDS = 1.0 / 30;

    /** Along a side, in the desktop's pixels. Step −1 is the window's own. */
    private static final double[] STEPS = {1, 0.75, 0.5};

    /** Frames so many times too slow, as before the JIT has compiled the renderer, go straight to the fewest pixels. */
    private static final double CRAWL = 4;

    private static final double WATCH_SECONDS = 1;
    private static final int MOST_WATCHED = 128;

    /** A larger picture must be expected to fit in this share of its time, so that the scale does not go to and fro. */
    private static final double HEADROOM = 0.85;

    private final double[] works = new double[MOST_WATCHED];
    private final double[] drawings = new double[MOST_WATCHED];
    private int watched;
    private double watchedSeconds;
    private int step;

    /** The share of the window's pixels to draw, along a side. */
    public double scale(double displayScale) {
        return scaleAt(step, displayScale);
    }

    private static double scaleAt(int step, double displayScale) {
        return step < 0 ? 1 : STEPS[step] / displayScale;
    }

    /** Notes a frame that was drawn at {@link #scale}: the seconds of all its work, and of the drawing alone. */
    public void record(double work, double drawing, double displayScale, int frameCap) {
        works[watched] = work;
        drawings[watched++] = drawing;
        watchedSeconds += Math.max(work, 1.0 / frameCap);
        if (watched == MOST_WATCHED || watchedSeconds >= WATCH_SECONDS) {
            decide(median(works), median(drawings), displayScale, frameCap);
            watched = 0;
            watchedSeconds = 0;
        }
    }

    private void decide(double work, double drawing, double displayScale, int frameCap) {
        if (work > allowedAt(step, frameCap)) {
            // Fewer pixels are no help where the time goes elsewhere.
            int steps = drawing <= work / 2 ? 0 : work > CRAWL * SLOWEST_SECONDS ? STEPS.length : 1;
            step = Math.min(STEPS.length - 1, step + steps);
        } else if (step > (displayScale > 1 ? -1 : 0)) {
            double growth = Math.pow(scaleAt(step - 1, displayScale) / scale(displayScale), 2);
            step -= work + drawing * (growth - 1) < HEADROOM * allowedAt(step - 1, frameCap) ? 1 : 0;
        }
    }

    private static double allowedAt(int step, int frameCap) {
        return step < 0 ? 1.0 / frameCap : SLOWEST_SECONDS;
    }

    private double median(double[] values) {
        Arrays.sort(values, 0, watched);
        return values[watched / 2];
    }
}
