package dev.edgepair.internal.level;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.BlockPos;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Sun;
import dev.edgepair.render.Vec3;
import dev.edgepair.support.Fixtures;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holds the sun's flood against rays that are marched through the blocks. */
class SightFloodTest {
    private static final int DISTANCE = 7;
    private static final double STEP = 0.25;

    private final LoadedWorld world = new LoadedWorld(new TerrainGenerator(1), Fixtures.LOOKS, 0, EditSet.NONE);
    private final Set<ChunkPos> shown = new HashSet<>(new ViewRange(new ChunkPos(0, 2), DISTANCE).nearestFirst());

    @Test
    void theSunFindsTheHighestFaceAboveEveryPointInView() {
        var random = new Random(4);
        int rays = 0;
        for (int i = 0; i < 12; i++) {
            Camera camera = Camera.at(3, 90, 40, random.nextInt(360), random.nextInt(40))
                    .withFov(20);
            Vec3 towardSun = Sun.at(30 * i, 10 + 16 * (i % 6)).toward();
            Set<BlockPos> found = sectionsFound(Frame.of(camera, 4000, 4000), towardSun);
            for (int ray = 0; ray < 300; ray++) {
                double depth = random.nextDouble(16 * DISTANCE);
                Vec3 point = new Vec3(camera.x(), camera.y(), camera.z())
                        .plus(camera.forward(), depth)
                        .plus(camera.right(), depth * random.nextDouble(-0.17, 0.17))
                        .plus(camera.up(), depth * random.nextDouble(-0.17, 0.17));
                BlockPos highest = sectionOfLastFace(point, towardSun);
                if (highest != null) {
                    assertThat(found.contains(highest))
                            .as("%s toward %s", point, towardSun)
                            .isTrue();
                    rays++;
                }
            }
            assertThat(found.size()).as("sections").isLessThan(4 * shown.size());
        }
        assertThat(rays).isGreaterThan(1000);
    }

    private Set<BlockPos> sectionsFound(Frame frame, Vec3 towardSun) {
        Set<BlockPos> found = new HashSet<>();
        SightFlood.ofSun(world, frame, shown, towardSun)
                .run(new OpenEdge(frame.camera(), DISTANCE, towardSun, (column, sections) -> {
                    ChunkPos pos = column.chunk().pos();
                    sections.stream().forEach(i -> found.add(new BlockPos(pos.x(), column.minSection() + i, pos.z())));
                }));
        return found;
    }

    private @Nullable BlockPos sectionOfLastFace(Vec3 from, Vec3 way) {
        BlockPos face = null;
        BlockPos before = null;
        boolean wasRock = false;
        for (Vec3 at = from; at.y() < 256; at = at.plus(way, STEP)) {
            int x = (int) Math.floor(at.x());
            int y = (int) Math.floor(at.y());
            int z = (int) Math.floor(at.z());
            if (!shown.contains(ChunkPos.ofBlock(x, z))) {
                break;
            }
            var section = new BlockPos(x >> 4, y >> 4, z >> 4);
            boolean isRock = world.look(x, y, z).isOpaqueCube();
            face = before == null || isRock == wasRock ? face : isRock ? section : before;
            before = section;
            wasRock = isRock;
        }
        return face;
    }
}
