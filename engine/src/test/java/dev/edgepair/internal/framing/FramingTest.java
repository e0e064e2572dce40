package dev.edgepair.internal.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class FramingTest {
    private static final BlockState STONE = BlockState.parse("stone");
    private static BlockLooks looks;

    private final BlockStore store = new BlockStore();
    private final List<Vec3> corners = new ArrayList<>();

    @BeforeAll
    static void openPack() throws IOException {
        looks = BlockLooks.open(List.of(), warning -> {});
    }

    private void place(int x, int y, int z) {
        store.set(x, y, z, STONE);
        for (int corner = 0; corner < 8; corner++) {
            corners.add(new Vec3(x + (corner & 1), y + (corner >> 1 & 1), z + (corner >> 2)));
        }
    }

    private void heap(Random random, int offset) {
        for (int z = -9; z < 9; z++) {
            for (int x = -20; x < 20; x++) {
                place(offset + x, random.nextInt(4) - Math.abs(x) / 2, z);
            }
        }
    }

    /** How far out the outermost corner lands, as a share of the way from the picture's middle to its edge. */
    private double outermost(Camera camera, int width, int height) {
        double scale = Frame.of(camera, width, height).scale();
        double outermost = 0;
        for (Vec3 corner : corners) {
            Vec3 p = corner.plus(new Vec3(camera.x(), camera.y(), camera.z()), -1);
            double depth = camera.forward().dot(p.x(), p.y(), p.z());
            assertThat(depth).isGreaterThan(camera.near());
            double pixels = scale / (camera.isOrthographic() ? 1 : depth);
            outermost = Math.max(outermost, Math.abs(camera.right().dot(p.x(), p.y(), p.z())) * pixels * 2 / width);
            outermost = Math.max(outermost, Math.abs(camera.up().dot(p.x(), p.y(), p.z())) * pixels * 2 / height);
        }
        return outermost;
    }

    @Test
    void everyLensShowsAllBlocksAndTouchesTheMarginEvenFarFromTheOrigin() {
        var random = new Random(1);
        heap(random, 30_000_000);
        Silhouette silhouette = Silhouette.of(store, looks);
        for (int i = 0; i < 40; i++) {
            int width = 100 + random.nextInt(400);
            var lens = new Lens(random.nextInt(360), random.nextInt(181) - 90, 20 + i, i % 2 == 0, width / 200.0);
            assertThat(outermost(new Framing(silhouette, lens).camera(), width, 200))
                    .as("%s", lens)
                    .isCloseTo(0.92, within(1e-6));
        }
    }

    @Test
    void aTurntableKeepsItsHeightAndNeverCutsTheBuild() {
        heap(new Random(2), 0);
        List<Camera> cameras = new Framing(Silhouette.of(store, looks), Lens.perspective(1)).turntable(12);
        assertThat(cameras).extracting(Camera::yaw).startsWith(145.0, 175.0).hasSize(12);
        assertThat(cameras).extracting(Camera::y).containsOnly(cameras.get(0).y());
        assertThat(cameras.stream()
                        .mapToDouble(camera -> outermost(camera, 200, 200))
                        .max())
                .hasValueCloseTo(0.92, within(1e-6));
    }

    @Test
    void blocksThatDrawNothingAreNotFramed() {
        place(0, 0, 0);
        store.set(0, 90, 0, BlockState.parse("barrier"));
        Camera camera = new Framing(Silhouette.of(store, looks), Lens.isometric(1)).camera();
        assertThat(outermost(camera, 100, 100)).isCloseTo(0.92, within(1e-6));
    }

    @Test
    void aBannerIsFramedToItsTop() {
        store.set(0, 0, 0, BlockState.parse("red_banner[rotation=0]"));
        assertThat(Silhouette.of(store, looks).max().y()).isBetween(1.7, 2.0);
    }

    @Test
    void whatPlanesCutAwayIsNotFramed() {
        place(0, 0, 0);
        place(3, 5, 0);
        store.set(3, 6, 0, STONE);
        store.set(-40, 2, 0, STONE);
        var planes = List.of(new Plane(0, -1, 0, 6), new Plane(1, 0, 0, 0));
        Camera camera = new Framing(Silhouette.of(store, store.chunks(), looks, planes), Lens.isometric(1)).camera();
        assertThat(outermost(camera, 100, 100)).isCloseTo(0.92, within(1e-6));
    }

    @Test
    void aRoomIsSeenFromItsOpenCorner() {
        for (int i = 0; i < 16 * 16; i++) {
            store.set(i % 16, 0, i / 16, BlockState.parse((i + i / 16) % 2 == 0 ? "bricks" : "oak_planks"));
            place(16, i / 16, i % 16);
            place(i % 16, i / 16, 16);
        }
        assertThat(BestCorner.of(store, looks, Silhouette.of(store, looks), Lens.perspective(1))
                        .yaw())
                .isEqualTo(-35);
    }
}
