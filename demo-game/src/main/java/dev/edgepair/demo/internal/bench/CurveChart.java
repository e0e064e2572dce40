package dev.edgepair.demo.internal.bench;

import static dev.edgepair.demo.internal.bench.Chart.FAINT;
import static dev.edgepair.demo.internal.bench.Chart.GRID;
import static dev.edgepair.demo.internal.bench.Chart.INK;
import static dev.edgepair.demo.internal.bench.Chart.MARGIN;
import static dev.edgepair.demo.internal.bench.Chart.SCALE;

import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.image.Image;
import java.util.Map;

/** Draws loops' frame times against the seconds since their first frames. */
public final class CurveChart {
    private static final int LEFT = 84;
    private static final int TOP = 100;
    private static final int WIDTH = 860;
    private static final int HEIGHT = 300;
    private static final int[] COLOURS = {Chart.PEER, 0xFFE39A3B, Chart.OURS};

    private CurveChart() {}

    public static Image of(Map<String, Curve> curves) {
        var image = new Image(LEFT + WIDTH + MARGIN, TOP + HEIGHT + 52);
        var canvas = new Canvas(image);
        canvas.fill(0, 0, image.width(), image.height(), Chart.PAPER);
        canvas.text(MARGIN, 24, SCALE, INK, "Milliseconds a frame, by seconds since the first. Lower is faster.");
        int seconds = 1;
        double slowest = 0;
        for (Curve curve : curves.values()) {
            seconds = Math.max(seconds, curve.msBySecond().length);
            // A first frame may be far longer than the rest, and is cut off.
            slowest = Math.max(slowest, 2 * curve.fullSpeedMs());
        }
        double step = Chart.gridStep(slowest);
        int lines = (int) Math.ceil(slowest / step);
        drawGrid(canvas, seconds, lines, step);
        int legend = MARGIN;
        int index = COLOURS.length - curves.size();
        for (Map.Entry<String, Curve> curve : curves.entrySet()) {
            int colour = COLOURS[Math.floorMod(index++, COLOURS.length)];
            canvas.fill(legend, 62, 24, 4, colour);
            canvas.text(legend + 32, 57, SCALE, INK, curve.getKey());
            legend += 64 + Canvas.textWidth(SCALE, curve.getKey());
            drawLine(canvas, curve.getValue().msBySecond(), (double) WIDTH / seconds, HEIGHT / (lines * step), colour);
        }
        return image;
    }

    private static void drawGrid(Canvas canvas, int seconds, int lines, double step) {
        for (int line = 0; line <= lines; line++) {
            int y = TOP + HEIGHT - line * HEIGHT / lines;
            String label = Standings.format(step < 1 ? "%.2f" : "%.0f", line * step);
            canvas.fill(LEFT, y, WIDTH, 1, GRID);
            canvas.text(LEFT - 12 - Canvas.textWidth(SCALE, label), y - Canvas.CAP_HEIGHT, SCALE, FAINT, label);
        }
        for (int second = 0; second <= seconds; second += (int) Math.max(1, Chart.gridStep(seconds))) {
            int x = LEFT + second * WIDTH / seconds;
            String label = second + " s";
            canvas.fill(x, TOP, 1, HEIGHT, GRID);
            canvas.text(x - Canvas.textWidth(SCALE, label) / 2, TOP + HEIGHT + 12, SCALE, FAINT, label);
        }
    }

    private static void drawLine(Canvas canvas, double[] ms, double pixelsPerSecond, double pixelsPerMs, int colour) {
        for (int x = 0; x < ms.length * pixelsPerSecond; x++) {
            int from = heightAt(ms, x / pixelsPerSecond, pixelsPerMs);
            int to = heightAt(ms, (x + 1) / pixelsPerSecond, pixelsPerMs);
            if (Math.min(from, to) < HEIGHT) {
                canvas.fill(LEFT + x - 1, TOP + HEIGHT - Math.max(from, to) - 1, 3, Math.abs(to - from) + 3, colour);
            }
        }
    }

    /** Each second's figure stands at its middle. */
    private static int heightAt(double[] ms, double seconds, double pixelsPerMs) {
        double place = Math.max(0, Math.min(ms.length - 1, seconds - 0.5));
        int before = (int) place;
        double value = ms[before] + (place - before) * (ms[Math.min(before + 1, ms.length - 1)] - ms[before]);
        return (int) Math.min(HEIGHT, Math.round(value * pixelsPerMs));
    }
}
