package dev.edgepair.examples.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Block;
import dev.edgepair.world.Lighting;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Pictures through the public API, held against those of a fresh view that has meshed everything. */
@Timeout(120)
class WorldPicturesTest {
    private static final Packs PACKS = Packs.builtIn();

    private final Renderer renderer = Renderer.open("soft");

    @AfterEach
    void close() {
        renderer.close();
    }

    private int[] ofEverything(WorldView view, Frame frame) {
        view.loadAround(frame.camera(), share -> {});
        return renderer.render(frame, view.draws(frame)).pixels();
    }

    /** Rock with crooked tunnels, which have torches and fences in them. */
    private static World warren(List<Vector3d> hollows) {
        var random = new Random(3);
        World world = World.builder().packs(PACKS).empty();
        world.fill(-24, -24, -24, 39, 23, 39, Block.of("stone"));
        for (int tunnel = 0; tunnel < 14; tunnel++) {
            int[] at = {random.nextInt(64) - 24, random.nextInt(48) - 24, random.nextInt(64) - 24};
            for (int leg = 0; leg < 5; leg++) {
                int[] to = {at[0] + 2, at[1] + 2, at[2] + 2};
                int axis = random.nextInt(3);
                to[axis] += random.nextInt(41) - 20;
                world.fill(at[0], at[1], at[2], to[0], to[1], to[2], Block.AIR);
                world.set(at[0], at[1], at[2], Block.of(leg % 2 == 0 ? "torch" : "oak_fence"));
                hollows.add(new Vector3d(at[0], at[1], at[2]).add(axis == 0 ? 0.5 : 1.5, axis == 1 ? 0.5 : 1.5, 0.7));
                at[axis] = to[axis];
            }
        }
        return world;
    }

    @Test
    void meshingOnlyWhatAFrameCanShowChangesNoPixel() {
        List<Vector3d> hollows = new ArrayList<>();
        var random = new Random(5);
        try (World world = warren(hollows);
                WorldView whole = WorldView.of(renderer, world)) {
            for (int i = 0; i < 48; i++) {
                Vector3d at = hollows.get(i);
                Camera inside = Camera.at(at.x, at.y, at.z, 15 * random.nextInt(24), 15 * random.nextInt(13) - 90);
                Vec3 back = new Vec3(at.x, at.y, at.z).plus(inside.forward(), i % 8 < 6 ? -130 : -35);
                Camera outside = Camera.at(back.x(), back.y(), back.z(), inside.yaw(), inside.pitch());
                Camera camera =
                        switch (i % 4) {
                            case 0 -> inside.withFov(110).withRoll(i);
                            case 1 -> outside.withFov(25);
                            case 2 -> outside.orthographic(50);
                            default -> inside.withNear(i % 8 == 3 ? 2 : 0.05);
                        };
                Frame frame = whole.frame(camera, 96, 64);
                frame = i % 7 == 0 ? frame.withPlanes(List.of(new Plane(0, -1, 0.2, at.y))) : frame;
                try (WorldView sparing = WorldView.of(renderer, world)) {
                    assertThat(Arrays.mismatch(sparing.render(frame).pixels(), ofEverything(whole, frame)))
                            .as("the first wrong pixel from %s", camera)
                            .isNegative();
                }
            }
        }
    }

    @Test
    void aShaftThatIsOpenedOrShutChangesTheLightAtItsFoot() {
        Camera camera = Camera.at(2.5, -37.5, 2.5, -45, 20);
        try (World world = World.builder().packs(PACKS).lighting(Lighting.GAME).empty();
                WorldView view = WorldView.of(renderer, world)) {
            world.fill(0, -48, 0, 15, 20, 15, Block.of("stone"));
            world.fill(1, -40, 1, 14, -36, 14, Block.AIR);
            world.fill(6, -40, 6, 6, 19, 6, Block.AIR);
            int[] dark = ofEverything(view, view.frame(camera, 32, 32));
            world.set(6, 20, 6, Block.AIR);
            assertThat(view.render(camera, 32, 32).get(16, 20) & 0xFF).isGreaterThan(2 * (dark[20 * 32 + 16] & 0xFF));
            world.set(6, 20, 6, Block.of("stone"));
            assertThat(view.render(camera, 32, 32).pixels()).isEqualTo(dark);
        }
    }

    @Test
    void everyEditIsInTheNextPictureWithItsLight() {
        Camera camera = Camera.lookingAt(new Vector3d(30, 30, 30), new Vector3d(12, 0, 12));
        var random = new Random(9);
        String[] blocks = {"air", "glowstone", "oak_planks", "water", "air"};
        try (World world = World.builder().packs(PACKS).lighting(Lighting.GAME).empty();
                WorldView view = WorldView.of(renderer, world)) {
            view.setTime(700);
            world.fill(0, 0, 0, 31, 0, 31, Block.of("sand"));
            for (int step = 0; step < 16; step++) {
                int[] at = random.ints(3, -4, 24).toArray();
                int size = step % 5 == 4 ? 30 : random.nextInt(6);
                world.fill(at[0], at[1], at[2], at[0] + size, at[1] + size, at[2] + size, Block.of(blocks[step % 5]));
                if (step % 3 == 0) {
                    view.update(camera);
                }
                int[] picture = view.render(camera, 96, 64).pixels();
                try (WorldView fresh = WorldView.of(renderer, world)) {
                    assertThat(Arrays.mismatch(picture, ofEverything(fresh, view.frame(camera, 96, 64))))
                            .as("the first wrong pixel after step %d", step)
                            .isNegative();
                }
            }
        }
    }

    @Test
    void aViewRefusesOtherThreadsAndUseAfterClosing() {
        Camera camera = Camera.at(0, 0, 0, 0, 0);
        WorldView view = WorldView.of(renderer, World.empty());
        assertThatThrownBy(CompletableFuture.runAsync(() -> view.update(camera))::join)
                .hasMessageContaining("this view belongs to thread");
        view.world().close();
        assertThatThrownBy(() -> view.render(camera, 8, 8)).hasMessage("this world is closed");
        view.close();
        assertThatThrownBy(() -> view.render(camera, 8, 8)).hasMessage("this view is closed");
    }
}
