package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.hud.Notices;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.options.WorldOptions;
import dev.edgepair.demo.internal.save.Edits;
import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.demo.internal.save.SaveFolder;
import dev.edgepair.demo.internal.save.Setting;
import dev.edgepair.demo.internal.save.Settings;
import dev.edgepair.demo.internal.save.Snapshot;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code edgepair flight}: the game's own loop, flown by an {@link Autopilot}. */
@Command(
        name = "flight",
        description = "Time the game as it flies over new terrain, swapping renderers. It needs no display.",
        footer = {"  JAVA_OPTS=-Xmx1g edgepair flight", "  edgepair flight --blocks 1000 --swaps 0 --preset match"})
public final class FlightCommand implements Callable<Integer> {
    /** The game's clock runs this much faster than the wall's, so the world must stream faster than any player flies. */
    private static final double PACE = 1.5;

    private static final int READINGS = 10;
    private static final int MAX_COUNT = 1_000_000;
    private static final double START_ABOVE_SPAWN = 12;
    private static final double PITCH = 15;

    @Spec
    private CommandSpec command;

    @Option(names = "--blocks", paramLabel = "N", converter = Count.class, description = "How far. Default: 5000.")
    private int blocks = 5000;

    @Option(names = "--swaps", paramLabel = "N", converter = Count.class, description = "Presses of R. Default: 200.")
    private int swaps = 200;

    @Option(names = "--size", paramLabel = "WxH", converter = Size.Converter.class, description = "Default: 1280x720.")
    private Size size = new Size(1280, 720);

    @Mixin
    private WorldOptions worldOptions;

    @Mixin
    private TechniqueOptions techniques;

    @Override
    public Integer call() throws IOException {
        BlockLooks looks = BlockLooks.open(worldOptions.packs(), this::warn);
        Origin origin = Origin.terrain(worldOptions.seed().orElse(TerrainGenerator.DEFAULT_SEED));
        BlockSource terrain = origin.open(this::warn);
        var preferences = new Preferences(Settings.STANDARD);
        worldOptions.distance().ifPresent(chunks -> preferences.override(Setting.DISTANCE, chunks));
        Path scratch = Files.createTempDirectory("edgepair-flight");
        try (Renderer renderer = Renderer.open(Backends.SOFTWARE);
                SaveFolder folder = SaveFolder.open(scratch, scratch, this::warn);
                var session = new Session(
                        renderer,
                        looks,
                        folder,
                        terrain,
                        inTheAir(origin, terrain),
                        preferences,
                        new Notices(this::warn))) {
            session.techniques.setSoftware(techniques.given());
            if (swaps > 0) {
                // Where there is nothing to swap to, this says so before the flight and not after.
                renderer.use(Backends.REFERENCE);
                renderer.use(Backends.SOFTWARE);
            }
            var pilot = new Autopilot(session.level, size);
            try (var game = new Game(session, pilot, List.of(), List.of(), line -> {})) {
                fly(session, game, pilot);
            }
        } finally {
            delete(scratch);
        }
        return Exit.DONE;
    }

    private static Snapshot inTheAir(Origin origin, BlockSource terrain) {
        Vec3 spawn = terrain.spawn();
        Camera eye = Camera.at(spawn.x(), spawn.y() + START_ABOVE_SPAWN, spawn.z(), 0, PITCH);
        return new Snapshot(origin, 0, NewWorld.on(origin, terrain).player().flyingAt(eye), new Edits());
    }

    private void fly(Session session, Game game, Autopilot pilot) {
        session.level.scene().loadAround(session.level.camera(), share -> {});
        double start = session.level.camera().z();
        var log = new FlightLog();
        say("blocks  swaps  live heap MB  OpenGL objects  least loaded");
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
                leastLoaded = Math.min(leastLoaded, session.level.progress());
                flown = session.level.camera().z() - start;
                if (swapped < swaps && flown >= (swapped + 0.5) * blocks / swaps) {
                    pilot.swap();
                    swapped++;
                }
            } while (flown < (double) blocks * reading / READINGS);
            say(String.format(
                    Locale.ROOT,
                    "%6.0f %6d %13d %15d %12.0f%%",
                    flown,
                    swapped,
                    liveHeap() >> 20,
                    glObjects(session),
                    100 * leastLoaded));
        }
        say("");
        log.table().forEach(this::say);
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
                .on(Backends.REFERENCE, session.stage.renderer()::counters)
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

    private void say(String line) {
        command.commandLine().getOut().println(line);
    }

    private void warn(String warning) {
        Terminal.complain(command.commandLine().getErr(), "warning: " + warning);
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Numbers.whole(text, 0, MAX_COUNT);
        }
    }
}
