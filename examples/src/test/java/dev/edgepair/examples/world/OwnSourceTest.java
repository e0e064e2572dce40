package dev.edgepair.examples.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.BlockBox;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldSource;
import dev.edgepair.world.WorldView;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whatever an application's source does, a view gives a picture, a hole or a clear error, and never hangs. */
@Timeout(60)
class OwnSourceTest {
    private static final Camera ABOVE = Camera.at(8, 20, 8, 0, 90);
    private static final Block SAND = Block.of("sand");
    private static final Packs PACKS = Packs.builtIn();

    private final Renderer renderer = Renderer.open("soft");
    private final CountDownLatch entered = new CountDownLatch(1);
    private final CompletableFuture<Void> released = new CompletableFuture<>();

    /** Waits in a way that no interrupt ends. */
    private final WorldSource stuck = chunk -> {
        entered.countDown();
        released.join();
        chunk.fillLayers(0, 0, SAND);
    };

    @AfterEach
    void close() {
        released.complete(null);
        renderer.close();
    }

    private WorldView view(World world) {
        WorldView view = WorldView.of(renderer, world);
        view.setDistance(3);
        return view;
    }

    @Test
    void aChangeShowsOnceTheWorldIsToldOfIt() {
        var top = new AtomicReference<>(SAND);
        try (World world = World.builder().packs(PACKS).of(chunk -> chunk.fillLayers(0, 0, top.get()));
                WorldView view = view(world)) {
            int before = view.render(ABOVE, 9, 9).get(4, 4);
            top.set(Block.of("blue_wool"));
            assertThat(view.render(ABOVE, 9, 9).get(4, 4)).isEqualTo(before);
            world.changed(new BlockBox(8, 0, 8, 8, 0, 8));
            int after = view.render(ABOVE, 9, 9).get(4, 4);
            assertThat(after & 0xFF).isGreaterThan(2 * (after >> 16 & 0xFF));
        }
    }

    @Test
    void aSourceCanLieUnderTheNethersSky() {
        try (World world =
                        World.builder().packs(PACKS).dimension("nether").of(chunk -> chunk.setBiome("crimson_forest"));
                WorldView view = view(world)) {
            int sky = view.render(ABOVE, 9, 9).get(4, 4);
            assertThat(sky >> 16 & 0xFF).isGreaterThan(2 * (sky & 0xFF));
            assertThat(world.biome(3, 70, -3)).isEqualTo("minecraft:crimson_forest");
        }
    }

    @Test
    void aSourceThatThrowsFailsARenderAndLeavesAHoleInALiveView() throws Exception {
        var broken = new AtomicBoolean(true);
        WorldSource source = chunk -> {
            if (chunk.minX() == 32 && chunk.minZ() == 0 && broken.get()) {
                throw new IOException("disk on fire");
            }
            chunk.fillLayers(0, 0, SAND);
        };
        try (World world = World.builder().packs(PACKS).of(source);
                WorldView view = view(world)) {
            assertThatThrownBy(() -> view.render(ABOVE, 64, 32))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("x 32, z 0")
                    .hasRootCauseMessage("disk on fire");
            while (view.progress() < 1) {
                view.update(ABOVE);
                Thread.sleep(1);
            }
            assertThat(world.warnings()).singleElement().asString().contains("disk on fire", "hole");
            Frame frame = view.frame(ABOVE, 64, 32);
            Image holed = renderer.render(frame, view.draws(frame));
            broken.set(false);
            Image mended = view.render(frame);
            assertThat(holed.get(32, 16)).isEqualTo(mended.get(32, 16));
            assertThat(holed.get(12, 16)).isNotEqualTo(mended.get(12, 16));
        }
    }

    @Test
    void aSourceThatBlocksIsGivenUpOn() {
        try (World world = World.builder()
                        .packs(PACKS)
                        .patience(Duration.ofMillis(50))
                        .of(stuck);
                WorldView view = view(world)) {
            assertThatThrownBy(() -> view.render(ABOVE, 9, 9)).hasMessageContaining("gave no answer");
            assertThatThrownBy(() -> world.get(99, 0, 0)).hasMessageContaining("still stuck");
        }
    }

    @Test
    void aLiveViewNeitherWaitsForAStuckSourceNorHangsOnClosing() throws InterruptedException {
        try (World world = World.builder()
                        .packs(PACKS)
                        .patience(Duration.ofHours(1))
                        .of(stuck);
                WorldView view = view(world)) {
            view.update(ABOVE);
            entered.await();
            world.set(8, 1, 8, SAND);
            view.update(ABOVE);
            assertThat(view.draws(view.frame(ABOVE, 9, 9))).isNotNull();
            assertThat(view.progress()).isZero();
        }
    }

    @Test
    void closingTheWorldEndsAWaitingRender() {
        World world = World.builder().packs(PACKS).patience(Duration.ofHours(1)).of(chunk -> {
            released.complete(null);
            new CountDownLatch(1).await();
        });
        released.thenRun(world::close);
        try (WorldView view = view(world)) {
            assertThatThrownBy(() -> view.render(ABOVE, 9, 9)).hasMessage("this world is closed");
        }
    }
}
