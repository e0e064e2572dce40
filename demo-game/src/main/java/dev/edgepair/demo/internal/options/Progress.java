package dev.edgepair.demo.internal.options;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar that appears once work has taken a while, on a terminal only, and leaves no trace. It takes shares from 0 to 1. */
public final class Progress implements DoubleConsumer, AutoCloseable {
    private static final int COLUMNS = 72;
    private static final int MAX_TASK_LENGTH = 28;
    private static final int STEPS = 100;
    private static final long PATIENCE_NANOS = 400_000_000;

    private final PrintWriter err;
    private final String task;
    private final long start = System.nanoTime();
    private @Nullable Boolean visible;
    private @Nullable ProgressBar bar;
    private boolean onScreen;
    private boolean closed;

    Progress(PrintWriter err, String task) {
        this.err = err;
        String plain = Terminal.oneLine(task);
        this.task = plain.length() > MAX_TASK_LENGTH ? plain.substring(0, MAX_TASK_LENGTH - 3) + "..." : plain;
    }

    @Override
    public void accept(double done) {
        if (visible == null && System.nanoTime() - start > PATIENCE_NANOS) {
            visible = isOnTerminal();
        }
        if (visible != null && visible) {
            if (bar == null) {
                bar = new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(STEPS)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(150)
                        .hideEta()
                        .setConsumer(new DelegatingProgressBarConsumer(this::show, COLUMNS))
                        .build();
            }
            bar.stepTo(Math.round(done * STEPS));
        }
    }

    private synchronized void show(String line) {
        if (!closed) {
            err.print('\r' + line);
            err.flush();
            onScreen = true;
        }
    }

    /** Makes way for a line of text. The bar returns under it. */
    synchronized void erase() {
        if (onScreen) {
            err.print('\r' + " ".repeat(COLUMNS) + '\r');
            err.flush();
            onScreen = false;
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            erase();
            closed = true;
        }
        if (bar != null) {
            bar.close();
        }
    }

    /** Java tells only whether input and output are a terminal; Linux tells of standard error itself. */
    private static boolean isOnTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            Console console = System.console();
            return console != null && isTerminal(console);
        }
    }

    /** Java 22 to 24 give a console even to a pipe. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }
}
