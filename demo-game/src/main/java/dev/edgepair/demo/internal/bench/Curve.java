package dev.edgepair.demo.internal.bench;

import java.util.Arrays;

/** The time of each frame of a loop, from its very first. */
public final class Curve {
    /** Where a process that ran the loop reports its frames. */
    public static final String FIELD = "frameMs";

    /** Full speed is that of the last seconds, up to this many. */
    private static final int SETTLED_SECONDS = 5;

    private static final double NEAR_FULL_SPEED = 1.3;

    private final double[] frameMs;

    public Curve(double[] frameMs) {
        this.frameMs = frameMs;
    }

    /** The mean time of a frame during each whole second. A frame that spans seconds counts in each by its share. */
    public double[] msBySecond() {
        double[] frames = new double[Math.max(1, (int) (Arrays.stream(frameMs).sum() / 1000))];
        double start = 0;
        for (double ms : frameMs) {
            for (int second = (int) (start / 1000); second < frames.length && second * 1000 < start + ms; second++) {
                frames[second] += (Math.min(start + ms, (second + 1) * 1000) - Math.max(start, second * 1000)) / ms;
            }
            start += ms;
        }
        double span = Math.min(1000, start);
        return Arrays.stream(frames).map(count -> span / count).toArray();
    }

    public double fullSpeedMs() {
        double[] ms = msBySecond();
        return median(Arrays.copyOfRange(ms, Math.max(0, ms.length - SETTLED_SECONDS), ms.length));
    }

    /** How many seconds pass before the first one whose frames take at most 30% longer than at full speed. */
    public int secondsToSpeed() {
        double[] ms = msBySecond();
        double near = NEAR_FULL_SPEED * fullSpeedMs();
        int second = 0;
        while (ms[second] > near) {
            second++;
        }
        return second;
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
