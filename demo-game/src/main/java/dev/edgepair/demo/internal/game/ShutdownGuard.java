package dev.edgepair.demo.internal.game;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C, or the end of the desktop's session, into an orderly quit: the JVM waits until this is closed. */
final class ShutdownGuard implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 10;

    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

    void onShutdown(Runnable askToQuit) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            askToQuit.run();
            closed.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        }));
    }

    @Override
    public void close() {
        closed.complete(true);
    }
}
