package dev.edgepair.examples.world;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** What the world API costs a program, on the default terrain. Each figure has its peer here. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 10, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(1)
public class WorldBenchmark {
    private static final Packs PACKS = Packs.builtIn();
    private static final Block[] BLOCKS = {Block.of("bricks"), Block.of("glowstone")};

    /** A view of the terrain about its spawn point, all loaded. */
    @State(Scope.Thread)
    public static class Loaded {
        @Param({"soft", "gl"})
        public String backend;

        World world;
        Renderer renderer;
        WorldView view;
        Camera start;
        int turn;

        @Setup
        public void open() {
            world = World.terrain(1);
            renderer = Renderer.open(backend);
            view = WorldView.of(renderer, world);
            start = world.camera();
            view.loadAround(start, share -> {});
        }

        @TearDown
        public void close() {
            view.close();
            renderer.close();
            world.close();
        }
    }

    /** Off the grid of sections, and read back so that the blocks are really laid. */
    @Benchmark
    public long fillAMillionBlocks() {
        try (World world = World.builder().packs(PACKS).empty()) {
            world.fill(3, 3, 3, 102, 102, 102, BLOCKS[0]);
            return world.contents().blocks();
        }
    }

    @Benchmark
    public Block setAMillionBlocks() {
        try (World world = World.builder().packs(PACKS).empty()) {
            for (int i = 0; i < 1_000_000; i++) {
                world.set(i % 100, i / 10_000, i / 100 % 100, BLOCKS[i & 1]);
            }
            return world.get(50, 50, 50);
        }
    }

    @Benchmark
    public Image frame(Loaded loaded) {
        return loaded.view.render(loaded.start, 640, 360);
    }

    /** The block changes the light too, and lies at the corner of four chunks. */
    @Benchmark
    public Image frameAfterAnEdit(Loaded loaded) {
        loaded.world.set(0, 80, 16, BLOCKS[loaded.turn++ & 1]);
        return frame(loaded);
    }

    @Benchmark
    public Image smallView(Loaded loaded) {
        Camera start = loaded.start;
        return loaded.view.render(Camera.at(start.x(), start.y(), start.z(), 37 * loaded.turn++ % 360, 10), 128, 128);
    }
}
