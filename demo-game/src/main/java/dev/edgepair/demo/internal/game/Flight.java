package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.hud.Notices;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.options.WorldOptions;
import dev.edgepair.demo.internal.save.DataFolder;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.save.StoredSettings;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldBuilder;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Vector3d;

/**
 * The game's own loop, flown by an {@link Autopilot} over new terrain and timed.
 *
 * @param blocks how far
 * @param swaps how many times R is pressed on the way
 * @param lifeless whether to leave out the creatures and the held block, to see what they cost
 */
public record Flight(
        int blocks, int swaps, Size size, boolean lifeless, WorldOptions terrain, Map<String, String> switches) {
    /** The game's clock runs this much faster than the wall's, so the world must stream faster than any player flies. */
    private static final double PACE = 1.5;

    private static final int READINGS = 10;
    private static final double START_ABOVE_SPAWN = 12;
    private static final double PITCH = 15;

    public void run(Consumer<String> out, Consumer<String> warnings) throws IOException {
        Packs packs = Packs.open(terrain.packs(), warnings);
        WorldBuilder worlds = World.builder().packs(packs).warnings(warnings);
        Path scratch = Files.createTempDirectory("edgepair-flight");
        var data = new DataFolder(scratch);
        var choice = WorldChoice.of(Optional.empty(), terrain.seed(), Optional.of(scratch), data);
        try (Renderer renderer = Renderer.open(Backends.SOFTWARE)) {
            if (swaps > 0) {
                // Where there is nothing to swap to, this says so before the flight and not after.
                renderer.use(Backends.REFERENCE);
                renderer.use(Backends.SOFTWARE);
            }
            HeldWorld held = HeldWorld.open(choice, Optional.empty(), worlds, warnings);
            Vector3d spawn = held.world().spawn();
            Camera eye = Camera.at(spawn.x, spawn.y + START_ABOVE_SPAWN, spawn.z, 0, PITCH);
            var setup = new Session.Setup(renderer, packs, worlds, data, scratch, new Notices(warnings), size);
            try (var session = new Session(setup, held, preferences(), Optional.of(eye))) {
                session.techniques.setSoftware(switches);
                var pilot = new Autopilot(session.level(), size);
                try (var game = new Game(session, pilot, List.of(), line -> {})) {
                    fly(session, game, pilot, out);
                }
            }
        } finally {
            delete(scratch);
        }
    }

    private Preferences preferences() {
        var preferences = new Preferences(StoredSettings.STANDARD
                .with(Preference.HOLD_FRAME_RATE, 0)
                .with(Preference.TOUR_OFFERED, 1)
                .with(Preference.CREATURES, lifeless ? 0 : 1));
        terrain.distance().ifPresent(chunks -> preferences.override(Preference.DISTANCE, chunks));
        return preferences;
    }

    private void fly(Session session, Game game, Autopilot pilot, Consumer<String> out) {
        session.level().load();
        double start = session.level().camera().z();
        var log = new FlightLog();
        out.accept("blocks  swaps  live heap MB  OpenGL objects  least loaded");
        int swapped = 0;
        double seconds = 0;
        for (int reading = 1; reading <= READINGS; reading++) {
            double leastLoaded = 1;
            double flown;
            do {
                long before = System.nanoTime();
                game.frame(PACE * seconds);
                seconds = (System.nanoTime() - before) / 1e9;
                log.add(session.viewport.inUse().label(), 1000 * seconds);
                leastLoaded = Math.min(leastLoaded, session.level().progress());
                flown = session.level().camera().z() - start;
                if (swapped < swaps && flown >= (swapped + 0.5) * blocks / swaps) {
                    pilot.swap();
                    swapped++;
                }
            } while (flown < (double) blocks * reading / READINGS);
            out.accept(String.format(
                    Locale.ROOT,
                    "%6.0f %6d %13d %15d %12.0f%%",
                    flown,
                    swapped,
                    liveHeap() >> 20,
                    glObjects(session),
                    100 * leastLoaded));
        }
        out.accept("");
        log.table().forEach(out);
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private long glObjects(Session session) {
        if (swaps == 0) {
            return 0;
        }
        return session.backends
                .on(Backends.REFERENCE, session.renderer::counters)
                .getOrDefault("glObjects", 0L);
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
