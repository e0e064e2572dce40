package dev.edgepair.internal.level;

import static dev.edgepair.support.Fixtures.STONE;
import static dev.edgepair.support.Fixtures.fill;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SectionSweepTest {
    private static final Vec3 POCKET = new Vec3(2, 2, 2);

    private final Ledger ledger = new Ledger();
    private final BlockStore rock = fill(new BlockStore(), new Box(0, 0, 0, 80, 80, 80), STONE);
    private final LoadedWorld world = Ledger.world(rock);

    /** The sections that are drawn, by their numbers. */
    private Set<Vec3> drawn(WorldMeshes view, Frame frame) {
        Camera eye = frame.camera();
        Set<Vec3> sections = new HashSet<>();
        ledger.draws(frame, view::addTo)
                .forEach(draw ->
                        sections.add(section(eye.x() + draw.x() + 8, eye.y() + draw.y() + 8, eye.z() + draw.z() + 8)));
        return sections;
    }

    private static Vec3 section(double x, double y, double z) {
        return new Vec3(Math.floor(x / 16), Math.floor(y / 16), Math.floor(z / 16));
    }

    @Test
    void aSealedCaveIsLeftOutUnlessTheViewCanSeeIntoRock() {
        fill(rock, new Box(36, 36, 36, 44, 44, 44), BlockState.AIR);
        try (var view = ledger.meshesOf(world)) {
            view.loadAround(Camera.at(0, 0, 0, 0, 0), share -> {});
            Camera outside = Camera.at(40, 40, -30, 0, 0);
            assertThat(drawn(view, Frame.of(outside, 99, 99))).isNotEmpty().doesNotContain(POCKET);
            assertThat(drawn(view, Frame.of(Camera.at(40, 40, 3, 0, 0), 99, 99)))
                    .contains(POCKET);
            assertThat(drawn(view, Frame.of(Camera.at(40, 40, -0.01, 0, 0), 99, 99)))
                    .contains(POCKET);
            assertThat(drawn(view, Frame.of(outside.withNear(35), 99, 99))).contains(POCKET);
            assertThat(drawn(view, Frame.of(Camera.at(40, 40, 3, 0, 0).orthographic(99), 99, 99)))
                    .contains(POCKET);
            assertThat(drawn(view, Frame.of(outside, 99, 99).withPlanes(List.of(new Plane(0, 0, 1, -40)))))
                    .contains(POCKET);
        }
    }

    @Test
    void whateverARayHitsIsDrawn() {
        var random = new Random(4);
        List<Camera> cameras = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            int x = random.nextInt(76);
            int y = random.nextInt(76);
            int z = random.nextInt(76);
            var tunnel = new Box(0, 0, 0, i % 3 == 0 ? 50 : 4, i % 3 == 1 ? 50 : 4, i % 3 == 2 ? 50 : 4);
            fill(rock, tunnel.moved(x, y, z), BlockState.AIR);
            fill(
                    rock,
                    tunnel.moved(x + 4 - tunnel.maxX(), y + 4 - tunnel.maxY(), z + 4 - tunnel.maxZ()),
                    BlockState.AIR);
            Camera inside = Camera.at(x + 2, y + 2, z + 2, random.nextInt(360), random.nextInt(181) - 90);
            Vec3 back = new Vec3(x, y, z).plus(inside.forward(), -140);
            cameras.add(inside.withFov(110));
            cameras.add(Camera.at(back.x(), back.y(), back.z(), inside.yaw(), inside.pitch())
                    .withFov(20));
        }
        int hits = 0;
        try (var view = ledger.meshesOf(world)) {
            view.loadAround(Camera.at(0, 0, 0, 0, 0), share -> {});
            for (Camera camera : cameras) {
                Frame frame = Frame.of(camera, 30, 20);
                Set<Vec3> seen = new HashSet<>();
                for (int pixel = 0; pixel < 600; pixel++) {
                    Vec3 ray = camera.forward()
                            .plus(camera.right(), (pixel % 30 - 14.51) / frame.scale())
                            .plus(camera.up(), (Math.floorDiv(pixel, 30) - 9.49) / frame.scale());
                    Optional<RayHit> hit = world.raycast(new Vec3(camera.x(), camera.y(), camera.z()), ray, 260);
                    hit.ifPresent(block -> seen.add(section(block.x(), block.y(), block.z())));
                }
                hits += seen.size();
                assertThat(drawn(view, frame).containsAll(seen))
                        .as("%s", camera)
                        .isTrue();
            }
        }
        assertThat(hits).isGreaterThan(1000);
    }
}
