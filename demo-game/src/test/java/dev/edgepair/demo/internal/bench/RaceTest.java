package dev.edgepair.demo.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.render.Backend;
import dev.edgepair.render.BackendProvider;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Switch;
import dev.edgepair.render.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RaceTest {
    private static final int MEGABYTE = 1_000_000;

    /** Notes each frame. In mode b it allocates a megabyte on the caller's thread and two on its own. */
    private static final class Fake implements Backend, BackendProvider {
        final List<String> drawn = new ArrayList<>();
        final List<byte[]> kept = new ArrayList<>();
        final ExecutorService worker = Executors.newSingleThreadExecutor();
        String mode = "a";

        @Override
        public void draw(FramePlan plan) {
            drawn.add(mode + plan.frame().width());
            if (mode.equals("b")) {
                kept.add(new byte[MEGABYTE]);
                kept.add(CompletableFuture.supplyAsync(() -> new byte[2 * MEGABYTE], worker)
                        .join());
            }
        }

        @Override
        public Map<String, Long> stageNanos() {
            kept.add(new byte[MEGABYTE]);
            return Map.of("walk", 2_000_000L);
        }

        @Override
        public List<Switch> switches() {
            return List.of(new Switch("mode", "", List.of("a", "b"), mode));
        }

        @Override
        public void set(String name, String value) {
            mode = value;
        }

        @Override
        public String name() {
            return "fake";
        }

        @Override
        public Backend open() {
            return this;
        }

        @Override
        public String description() {
            return mode;
        }

        @Override
        public void uploadTexture(int slot, Texture texture) {}

        @Override
        public void releaseTexture(int slot) {}

        @Override
        public void uploadMesh(int slot, Quads quads, int[] textureSlots) {}

        @Override
        public void releaseMesh(int slot) {}

        @Override
        public void readColor(int[] pixels) {
            throw new AssertionError("a benchmark reads nothing back");
        }

        @Override
        public void readDepth(float[] distances) {
            throw new AssertionError("a benchmark reads nothing back");
        }

        @Override
        public void close() {
            worker.shutdown();
        }
    }

    private final Fake fake = new Fake();

    private List<Result> race(int frames) {
        try (Renderer renderer = Renderer.open(fake)) {
            List<FramePlan> plans = Stream.of(1, 2)
                    .map(width -> renderer.plan(Frame.of(Camera.at(0, 0, 0, 0, 0), width, 1), new DrawList()))
                    .toList();
            var contestants = List.of(
                    new Contestant("plain", "fake", Map.of()), new Contestant("b", "fake", Map.of("mode", "b")));
            return new Race(renderer, contestants, plans).run(frames, done -> {});
        }
    }

    @Test
    void contestantsTakeTurnsAtTheSamePlansEachAfterAnUntimedFrame() {
        race(5);
        assertThat(String.join(" ", fake.drawn)).isEqualTo("a2 a1 a2 b2 b1 b2 b2 b1 b2 a2 a1 a2 a2 a1 b2 b1");
    }

    @Test
    void allocationsCountEveryThreadOfTheBackendButNotTheBenchmarksOwn() {
        List<Result> results = race(4);
        assertThat(results.get(0).allocatedBytesPerFrame()).isLessThan(MEGABYTE / 2);
        assertThat(results.get(1).allocatedBytesPerFrame()).isBetween(3L * MEGABYTE, 7L * MEGABYTE / 2);
        assertThat(results.get(1).stageMs()).containsExactly(Map.entry("walk", 2.0));
    }
}
