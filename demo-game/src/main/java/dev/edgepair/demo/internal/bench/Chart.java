package dev.edgepair.demo.internal.bench;

import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.image.Image;
import java.util.List;

/** Draws standings as bars of frame time, each with a whisker out to its 99th percentile. */
public final class Chart {
    static final int SCALE = 2;
    static final int MARGIN = 28;
    private static final int TOP = 96;
    private static final int ROW = 48;
    private static final int BAR = 28;
    private static final int PLOT_WIDTH = 640;
    private static final int FIGURES_WIDTH = 230;
    static final int PAPER = 0xFFFFFFFF;
    static final int INK = 0xFF1C2330;
    static final int FAINT = 0xFF6A7484;
    static final int GRID = 0xFFE3E7ED;
    static final int PEER = 0xFF9AA5B5;
    static final int OURS = 0xFF2F80D8;

    private Chart() {}

    public static Image of(Standings standings) {
        List<Result> results = standings.results();
        int left = 2 * MARGIN
                + results.stream()
                        .mapToInt(result -> width(result.name()))
                        .max()
                        .orElse(0);
        int bottom = TOP + ROW * results.size();
        var image = new Image(
                Math.max(left + PLOT_WIDTH + FIGURES_WIDTH, width(standings.title()) + 2 * MARGIN), bottom + 52);
        var canvas = new Canvas(image);
        canvas.fill(0, 0, image.width(), image.height(), PAPER);
        canvas.text(MARGIN, 24, SCALE, INK, standings.title());
        canvas.text(MARGIN, 52, SCALE, FAINT, "Milliseconds a frame: median and 99th percentile. Shorter is faster.");

        double longest = results.stream().mapToDouble(Result::p99Ms).max().orElseThrow();
        double step = gridStep(longest);
        int lines = (int) Math.ceil(longest / step);
        double pixelsPerMs = PLOT_WIDTH / (lines * step);
        for (int line = 0; line <= lines; line++) {
            int x = left + line * PLOT_WIDTH / lines;
            String label = Standings.format(step < 1 ? "%.2f" : "%.0f", line * step);
            canvas.fill(x, TOP, 1, bottom - TOP, GRID);
            canvas.text(x - width(label) / 2, bottom + 10, SCALE, FAINT, label);
        }
        for (int i = 0; i < results.size(); i++) {
            Result result = results.get(i);
            int middle = TOP + ROW * i + ROW / 2;
            int textTop = middle - Canvas.CAP_HEIGHT * SCALE / 2;
            int median = (int) Math.round(result.medianMs() * pixelsPerMs);
            int p99 = (int) Math.round(result.p99Ms() * pixelsPerMs);
            canvas.text(MARGIN, textTop, SCALE, INK, result.name());
            canvas.fill(left, middle - BAR / 2, median, BAR, i == 0 ? PEER : OURS);
            canvas.fill(left + median, middle - 1, p99 - median, 2, INK);
            canvas.fill(left + p99 - 1, middle - 6, 2, 12, INK);
            String figures = Standings.format("%.1f ms  %.2fx", result.medianMs(), standings.speedOf(result));
            canvas.text(image.width() - MARGIN - width(figures), textTop, SCALE, INK, figures);
        }
        return image;
    }

    /** The least of 1, 2 and 5 times a power of ten that needs at most eight lines. */
    static double gridStep(double longest) {
        double power = Math.pow(10, Math.floor(Math.log10(longest / 8)));
        double needed = longest / 8 / power;
        return power * (needed <= 2 ? 2 : needed <= 5 ? 5 : 10);
    }

    private static int width(String text) {
        return Canvas.textWidth(SCALE, text);
    }
}
