package dev.edgepair.demo.internal.hud;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The F3 panel: a graph of the latest frames' times, over a table of facts. */
public final class Statistics {
    private static final int FRAMES = 200;
    private static final int GRAPH_HEIGHT = 34;
    private static final double GRAPH_MILLIS = 50;
    private static final double SIXTY_A_SECOND = 1000.0 / 60;
    private static final int PADDING = 6;

    private final double[] millis = new double[FRAMES];
    private int count;
    private double interval = SIXTY_A_SECOND;

    /** Notes how long a frame's work took, and the time since the frame before, which includes any wait. */
    public void record(double workMillis, double intervalMillis) {
        millis[count++ % FRAMES] = workMillis;
        count -= count >= 2 * FRAMES ? FRAMES : 0;
        interval += (intervalMillis - interval) / 10;
    }

    public void draw(Ui ui, List<Map.Entry<String, String>> others) {
        double[] sorted = Arrays.copyOf(millis, Math.max(1, Math.min(count, FRAMES)));
        Arrays.sort(sorted);
        String times = String.format(
                Locale.ROOT, "%.0f ms, at worst %.0f", sorted[sorted.length / 2], sorted[sorted.length - 1]);
        List<Map.Entry<String, String>> facts = new ArrayList<>(others);
        facts.add(0, Map.entry("Each takes", times));
        int height = (facts.size() + 1) * Ui.LINE + GRAPH_HEIGHT + 2 * PADDING + 3;
        ui.place(new HudBox(Ui.MARGIN, Ui.MARGIN, FRAMES + 2 * PADDING, height))
                .ifPresent(panel -> draw(ui, panel, facts));
    }

    private void draw(Ui ui, HudBox panel, List<Map.Entry<String, String>> facts) {
        HudBox inner = panel.inset(PADDING);
        ui.panel(panel, Theme.PANEL);
        ui.text(inner.x(), inner.y(), Theme.ACCENT, Math.round(1000 / interval) + " frames a second");
        graph(ui, new HudBox(inner.x(), inner.y() + Ui.LINE, FRAMES, GRAPH_HEIGHT));
        int top = inner.y() + Ui.LINE + GRAPH_HEIGHT + 5;
        for (Map.Entry<String, String> fact : facts) {
            int room = inner.width() - Ui.widthOf(fact.getKey()) - PADDING;
            ui.text(inner.x(), top, Theme.FAINT, fact.getKey());
            ui.textRight(inner.right(), top, Theme.INK, Ui.shortened(fact.getValue(), room));
            top += Ui.LINE;
        }
    }

    private void graph(Ui ui, HudBox box) {
        ui.fill(box.x(), box.y(), box.width(), box.height(), Theme.WELL);
        for (int i = 0; i < FRAMES; i++) {
            double time = millis[(count + i) % FRAMES];
            int colour = time <= SIXTY_A_SECOND ? Theme.COOL : time <= 2 * SIXTY_A_SECOND ? Theme.ACCENT : Theme.ALARM;
            ui.fill(box.x() + i, box.bottom() - heightOf(time), 1, heightOf(time), colour);
        }
        ui.fill(box.x(), box.bottom() - heightOf(SIXTY_A_SECOND), box.width(), 1, Theme.HOVER);
        ui.fill(box.x(), box.bottom() - heightOf(2 * SIXTY_A_SECOND), box.width(), 1, Theme.HOVER);
    }

    private static int heightOf(double time) {
        return (int) Math.ceil(Math.min(1, time / GRAPH_MILLIS) * GRAPH_HEIGHT);
    }
}
