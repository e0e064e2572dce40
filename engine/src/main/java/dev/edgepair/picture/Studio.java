package dev.edgepair.picture;

import dev.edgepair.image.AnimationWriter;
import dev.edgepair.image.Image;
import dev.edgepair.image.PngWriter;
import dev.edgepair.internal.level.WorldAccess;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.DoubleConsumer;

/**
 * Takes pictures of any size with a {@link Renderer}, tile by tile. It belongs to the renderer's thread, and encodes
 * files on a thread of its own.
 *
 * <pre>{@code
 * try (World world = World.open(Path.of("house.schem"));
 *         Renderer renderer = Renderer.open("soft");
 *         WorldView view = WorldView.of(renderer, world);
 *         Studio studio = Studio.of(renderer)) {
 *     studio.write(Subject.of(view), Shot.of(1280, 720).photo(), Path.of("house.png"));
 * }
 * }</pre>
 */
public final class Studio implements AutoCloseable {
    /** The share of a picture's progress that loading stands for. */
    private static final double LOADING = 0.5;

    /** Takes the strips of a picture, from the top, on the darkroom's thread. */
    private interface StripSink {
        void accept(Image strip) throws IOException;
    }

    private final Renderer renderer;
    private final Darkroom darkroom = new Darkroom();
    private final Map<String, Long> counters = new TreeMap<>();
    private DoubleConsumer progress = share -> {};
    private boolean closed;

    private Studio(Renderer renderer) {
        this.renderer = renderer;
    }

    public static Studio of(Renderer renderer) {
        return new Studio(Objects.requireNonNull(renderer, "renderer"));
    }

    /** The frame that a shot is drawn as, at its supersampled size, before any brightening or backdrop. */
    public static Frame frame(Subject subject, Shot shot) {
        return Staging.frame(subject, shot, shot.supersample());
    }

    /**
     * Lights and meshes what a shot of a world will show, on any thread and with no renderer. The next view of that world
     * takes the meshes over, so one picture can be prepared while another is drawn.
     *
     * @param distance the view's distance in chunks, or empty if it will show the world whole
     */
    public static void prepare(World world, Viewfinder viewfinder, Shot shot, OptionalInt distance) {
        WorldAccess.loaded(world).prepare(Staging.sketch(viewfinder.aim(shot)), distance.orElse(0));
    }

    /** {@code listener} hears how far along each picture or animation is, from 0 to 1, on this thread. */
    public void onProgress(DoubleConsumer listener) {
        progress = Objects.requireNonNull(listener, "listener");
    }

    /** A picture in memory. */
    public Image take(Subject subject, Shot shot) {
        requireOpen();
        try (var switches = new SwitchKeeper(renderer, shot.switches)) {
            Retouch retouch = loaded(subject, shot, progress);
            var picture = new Image(shot.width(), shot.height());
            List<Frame> tiles = Tiling.tiles(retouch.frame(), shot.supersample(), 0, shot.height());
            for (int i = 0; i < tiles.size(); i++) {
                Frame tile = tiles.get(i);
                draw(subject, tile);
                if (shot.isOneFrame()) {
                    renderer.readColor(picture.pixels());
                } else {
                    var samples = new Image(tile.width(), tile.height());
                    renderer.readColor(samples.pixels());
                    place(samples, tile, shot.supersample(), picture, 0);
                }
                progress.accept(LOADING + (1 - LOADING) * (i + 1) / tiles.size());
            }
            return retouch.applyTo(picture, 0);
        }
    }

    /** Writes a PNG, never holding more than a few strips of it. If that fails, the file is left as it was. */
    public void write(Subject subject, Shot shot, Path file) throws IOException {
        await(writeLater(subject, shot, file));
    }

    /**
     * As {@link #write}, but returns once the picture is drawn, so that the next can be drawn while this one is encoded.
     *
     * @return completes when the file is in place, or with what went wrong; files complete in order
     */
    public CompletableFuture<Void> writeLater(Subject subject, Shot shot, Path file) throws IOException {
        requireOpen();
        try (var switches = new SwitchKeeper(renderer, shot.switches)) {
            Retouch retouch = loaded(subject, shot, progress);
            int rows = Tiling.stripRows(shot.width(), shot.supersample());
            var png = PngWriter.open(file, shot.width(), shot.height(), retouch.isSeeThrough());
            Darkroom.Job job = darkroom.newJob();
            return complete(job, png::close, () -> {
                expose(subject, retouch, shot, rows, job, png::write, progress);
                job.then(png::finish);
            });
        }
    }

    /**
     * Writes shots of one size, such as a {@linkplain Viewfinder#turntable turntable}'s, as one looping file. A GIF
     * gets no backdrop, and no ground shadow if it is transparent.
     *
     * @param seconds the length of the loop
     */
    public void animate(Subject subject, List<Shot> shots, Path file, AnimationWriter.Format format, double seconds)
            throws IOException {
        requireOpen();
        boolean alpha = shots.stream().anyMatch(Shot::isSeeThrough);
        var animation = AnimationWriter.open(file, format, shots.size(), seconds, alpha);
        Darkroom.Job job = darkroom.newJob();
        await(complete(job, animation::close, () -> {
            for (int i = 0; i < shots.size() && !job.hasFailed(); i++) {
                int done = i;
                Shot shot = format == AnimationWriter.Format.GIF ? forGif(shots.get(i)) : shots.get(i);
                DoubleConsumer part = share -> progress.accept((done + share) / shots.size());
                try (var switches = new SwitchKeeper(renderer, shot.switches)) {
                    expose(subject, loaded(subject, shot, part), shot, shot.height(), job, animation::write, part);
                }
            }
            job.then(animation::finish);
        }));
    }

    /** The depth, normal and block at the centre of each pixel of a shot. */
    public Passes passes(Subject subject, Shot shot) {
        requireOpen();
        try (var switches = new SwitchKeeper(renderer, shot.switches)) {
            // Aimed first, since a shadow moves the framing.
            Shot unlit = subject.viewfinder().aim(shot).withShadows(false).withWarmLight(false);
            Frame frame = Staging.frame(subject, unlit, 1);
            subject.load(frame, progress);
            var passes = new Passes(shot.width(), shot.height());
            for (Frame tile : Tiling.tiles(frame, 1, 0, shot.height())) {
                renderer.draw(renderer.plan(tile, subject.draws(tile)));
                passes.read(renderer, subject, tile);
            }
            return passes;
        }
    }

    /** The backend's {@linkplain Renderer#counters counters}, summed over every tile of every picture so far. */
    public Map<String, Long> counters() {
        return Collections.unmodifiableMap(new TreeMap<>(counters));
    }

    /** A GIF has too few colours for a backdrop, and no half-clear pixels for a shadow. */
    private static Shot forGif(Shot shot) {
        return shot.withBackdrop(false).withGroundShadow(shot.groundShadow && !shot.isSeeThrough());
    }

    private static Retouch loaded(Subject subject, Shot shot, DoubleConsumer progress) {
        var retouch =
                new Retouch(frame(subject, shot), shot, subject.viewfinder().standsAlone());
        subject.load(retouch.frame(), share -> progress.accept(LOADING * share));
        return retouch;
    }

    /** Gives a job its steps, and its last step even if that fails. */
    private static CompletableFuture<Void> complete(Darkroom.Job job, Darkroom.Step cleanUp, Runnable steps) {
        CompletableFuture<Void> done;
        try {
            steps.run();
        } finally {
            done = job.atLast(cleanUp);
        }
        return done;
    }

    private void expose(
            Subject subject,
            Retouch retouch,
            Shot shot,
            int rows,
            Darkroom.Job job,
            StripSink sink,
            DoubleConsumer done) {
        int factor = shot.supersample();
        for (int y = 0; y < shot.height() && !job.hasFailed(); y += rows) {
            int top = y;
            int height = Math.min(rows, shot.height() - top);
            List<Frame> tiles = Tiling.tiles(retouch.frame(), factor, top, height);
            StripSink finish = strip -> sink.accept(retouch.applyTo(strip, top));
            if (tiles.size() == 1) {
                develop(subject, tiles.get(0), job, samples -> finish.accept(samples.averagedDown(factor)));
            } else {
                var strip = new Image(shot.width(), height);
                for (Frame tile : tiles) {
                    develop(subject, tile, job, samples -> place(samples, tile, factor, strip, top));
                }
                job.then(() -> finish.accept(strip));
            }
            done.accept(LOADING + (1 - LOADING) * (top + height) / shot.height());
        }
    }

    private void develop(Subject subject, Frame tile, Darkroom.Job job, StripSink sink) {
        draw(subject, tile);
        int[] samples = darkroom.borrow(tile.width() * tile.height());
        try {
            renderer.readColor(samples);
            job.then(() -> sink.accept(new Image(tile.width(), tile.height(), samples)));
        } finally {
            job.thenReturn(samples);
        }
    }

    private void draw(Subject subject, Frame tile) {
        FramePlan plan = renderer.plan(tile, subject.draws(tile));
        renderer.draw(plan);
        Map<String, Long> counted = new TreeMap<>(renderer.counters());
        counted.putIfAbsent("quads", (long) plan.quads());
        counted.forEach((name, count) -> counters.merge(name, count, Long::sum));
    }

    /** Averages a tile into the strip that begins at row {@code top} of the picture. */
    private static void place(Image samples, Frame tile, int factor, Image strip, int top) {
        Image small = samples.averagedDown(factor);
        for (int y = 0; y < small.height(); y++) {
            int at = (tile.top() / factor - top + y) * strip.width() + tile.left() / factor;
            System.arraycopy(small.pixels(), y * small.width(), strip.pixels(), at, small.width());
        }
    }

    private static void await(CompletableFuture<Void> file) throws IOException {
        try {
            file.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException mistake ? mistake : e;
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("this studio is closed");
        }
    }

    /** Waits until every file is written. The renderer stays open. Closing twice is harmless. */
    @Override
    public void close() {
        closed = true;
        darkroom.close();
    }
}
