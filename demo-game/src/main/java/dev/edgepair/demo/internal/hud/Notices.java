package dev.edgepair.demo.internal.hud;

import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;

/** Messages that show for a few seconds. Any thread may post one. */
public final class Notices {
    private static final int MOST = 3;
    private static final int WIDTH = 420;
    private static final int TOP = 44;

    private record Notice(String text, boolean alarming, long untilNanos) {}

    private final Deque<Notice> showing = new ConcurrentLinkedDeque<>();
    private final Consumer<String> alarmLog;
    private volatile Optional<String> pinned = Optional.empty();

    /** @param alarmLog told of each alarm, so that it can be read after it has left the screen */
    public Notices(Consumer<String> alarmLog) {
        this.alarmLog = alarmLog;
    }

    /** Replaces the last such message, which it makes stale. */
    public void tell(String text) {
        showing.removeIf(notice -> !notice.alarming());
        post(text, false, Duration.ofMillis(2500L + 40L * text.length()));
    }

    public void alarm(String text) {
        if (!showing.removeIf(notice -> notice.text().equals(text))) {
            alarmLog.accept(text);
        }
        post(text, true, Duration.ofSeconds(10));
    }

    private void post(String text, boolean alarming, Duration time) {
        showing.addLast(new Notice(text, alarming, System.nanoTime() + time.toNanos()));
        if (showing.size() > MOST) {
            showing.pollFirst();
        }
    }

    /** Shows an alarm until it is pinned again as nothing. */
    public void pin(Optional<String> alarm) {
        pinned = alarm;
    }

    public void draw(Ui ui) {
        showing.removeIf(notice -> System.nanoTime() - notice.untilNanos() > 0);
        pinned.ifPresent(text -> draw(ui, Theme.ALARM, text));
        for (Notice notice : showing) {
            draw(ui, notice.alarming() ? Theme.ALARM : Theme.PANEL, notice.text());
        }
    }

    private static void draw(Ui ui, int backing, String text) {
        List<String> lines = Ui.wrap(text, Math.min(WIDTH, ui.roomAt(TOP) - 12));
        int width = lines.stream().mapToInt(Ui::widthOf).max().orElse(0) + 12;
        ui.place(new HudBox((ui.width() - width) / 2, TOP, width, lines.size() * Ui.LINE + 5))
                .ifPresent(box -> {
                    ui.panel(box, backing);
                    for (int i = 0; i < lines.size(); i++) {
                        ui.textCentred(box.middleX(), box.y() + 4 + i * Ui.LINE, Theme.INK, lines.get(i));
                    }
                });
    }
}
