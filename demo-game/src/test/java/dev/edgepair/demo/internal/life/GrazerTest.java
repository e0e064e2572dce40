package dev.edgepair.demo.internal.life;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.world.Block;
import dev.edgepair.world.World;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class GrazerTest {
    private static final double STEP_SECONDS = 0.05;

    private static Grazer grazerIn(World world) {
        return new Grazer(world, Bestiary.TUFTLE, new Pasture(world, 1, 0, 1), new Luck(3), 1);
    }

    @Test
    void itWandersTurnsAndSwingsItsLegsButKeepsOutOfWallsAndWater() {
        try (World world = World.empty()) {
            world.fill(0, -1, 0, 15, -1, 15, Block.of("grass_block"));
            world.fill(7, 0, 0, 7, 2, 11, Block.of("stone"));
            world.fill(10, -1, 4, 13, -1, 8, Block.of("water"));
            Grazer grazer = grazerIn(world);
            List<Grazer.Bearing> life = IntStream.range(0, 6000)
                    .mapToObj(step -> grazer.bearingAt(step * STEP_SECONDS))
                    .toList();

            for (int step = 1; step < life.size(); step++) {
                Vector3dc feet = life.get(step).feet();
                double turn = life.get(step).heading() - life.get(step - 1).heading();
                assertThat(Pasture.canStand(world, (int) feet.x(), 0, (int) feet.z()))
                        .isTrue();
                assertThat(feet.distance(life.get(step - 1).feet())).isLessThan(0.2);
                assertThat(Math.IEEEremainder(turn, 2 * Math.PI)).isBetween(-0.5, 0.5);
            }
            assertThat(life)
                    .anyMatch(bearing -> bearing.feet().x() < 7)
                    .anyMatch(bearing -> bearing.feet().x() > 8)
                    .anyMatch(bearing -> bearing.stride() > 0.9)
                    .anyMatch(bearing -> bearing.stride() < -0.9)
                    .anyMatch(bearing -> bearing.stoop() == 1);
            // No history is needed, which is what lets a screenshot's command draw it again.
            assertThat(grazerIn(world).bearingAt(5000 * STEP_SECONDS)).isEqualTo(life.get(5000));
        }
    }
}
