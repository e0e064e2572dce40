package dev.edgepair.examples.minestom;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Draws a world on a thread of its own, since a renderer belongs to the thread that opened it. Any thread may call it. */
final class Photographer implements AutoCloseable {
    private static final int DISTANCE = 8;

    /** The game's day starts at sunrise, and lasts 24,000 ticks of a twentieth of a second. */
    private static final double SUNRISE_SECONDS = 1050;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("photographer").daemon().factory());
    private final CompletableFuture<Renderer> renderer =
            CompletableFuture.supplyAsync(() -> Renderer.open("soft"), thread);
    private final CompletableFuture<WorldView> view;

    Photographer(World world) {
        view = renderer.thenApplyAsync(opened -> WorldView.of(opened, world), thread);
    }

    CompletableFuture<Image> take(Camera camera, long ticks, int width, int height) {
        return view.thenApplyAsync(
                opened -> {
                    opened.setDistance(DISTANCE);
                    opened.setTime(SUNRISE_SECONDS + ticks / 20.0);
                    return opened.render(camera, width, height);
                },
                thread);
    }

    /** Finishes the photographs that were asked for. */
    @Override
    public void close() {
        view.thenAcceptAsync(WorldView::close, thread)
                .thenCompose(closed -> renderer.thenAcceptAsync(Renderer::close, thread))
                .join();
        thread.close();
    }
}
