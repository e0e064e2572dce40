package dev.edgepair.demo.internal.game.player;

import static dev.edgepair.demo.internal.game.player.Yard.REST;
import static dev.edgepair.demo.internal.game.player.Yard.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.internal.world.Box;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.World;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayerTest {
    private static final Intent JUMP = new Intent(0, 0, true, false, false);
    private static final Intent HOP = new Intent(1, 0, true, false, false);
    private static final Intent CREEP = new Intent(1, 0, false, true, false);

    private final Yard yard = new Yard();

    @ParameterizedTest
    @CsvSource({"0, false, false, 4.317", "1, false, false, 4.317", "0, false, true, 5.612", "0, true, false, 1.295"})
    void gaitsHaveTheFamiliarSpeeds(int right, boolean sneak, boolean sprint, double blocksASecond) {
        var intent = new Intent(1, right, false, sneak, sprint);
        Vec3 from = yard.run(intent, 15);
        Vec3 to = yard.run(intent, 20);
        assertThat(Math.hypot(to.x() - from.x(), to.z() - from.z())).isCloseTo(blocksASecond, within(0.01));
    }

    @Test
    void rightIsWestWhenFacingSouth() {
        Vec3 feet = yard.run(new Intent(0, 1, false, false, false), 10);
        assertThat(feet.x()).isLessThan(-1);
        assertThat(feet.z()).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aJumpRisesABlockAndAQuarterAndLands() {
        double highest = yard.run(JUMP, 1).y();
        for (int tick = 0; tick < 15; tick++) {
            highest = Math.max(highest, yard.run(REST, 1).y());
        }
        assertThat(highest).isCloseTo(1.25, within(0.01));
        assertThat(yard.run(REST, 1).y()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "stone, false, false",
        "stone, true, true",
        "oak_slab[type=bottom], false, true",
        "'oak_stairs[facing=south,half=bottom,shape=straight]', false, true",
        "poppy, false, true",
        "oak_fence, true, false"
    })
    void whatCanBeCrossed(String block, boolean jumping, boolean crosses) {
        yard.set(0, 0, 3, block);
        assertThat(yard.run(jumping ? HOP : WALK, 60).z() > 4).isEqualTo(crosses);
    }

    @Test
    void sneakingStopsAtAnEdgeAndWalkingDoesNot() {
        yard.fill(new Box(-8, -1, 2, 8, 0, 12), "air");
        Vec3 feet = yard.run(CREEP, 80);
        assertThat(feet.y()).isZero();
        assertThat(feet.z()).isBetween(2.2, 2.3);
        assertThat(yard.run(WALK, 10).y()).isLessThan(-1);
    }

    @Test
    void aLongFallDoesNotPassThroughAThinFloor() {
        yard.player.toggleFlying();
        assertThat(yard.run(JUMP, 600).y()).isGreaterThan(200);
        yard.player.toggleFlying();
        assertThat(yard.run(REST, 200).y()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aFlierHoversAndLandingEndsTheFlight() {
        yard.player.toggleFlying();
        yard.run(JUMP, 10);
        double height = yard.run(REST, 30).y();
        assertThat(yard.run(REST, 30).y()).isGreaterThan(3).isCloseTo(height, within(1e-3));
        yard.run(new Intent(0, 0, false, true, false), 30);
        assertThat(yard.player.state().flying()).isFalse();
    }

    @Test
    void aSwimmerSinksSlowlyRisesAndClimbsOntoTheBank() {
        yard.fill(new Box(-2, -9, -2, 3, 0, 5), "stone");
        yard.fill(new Box(-1, -8, -1, 2, 0, 3), "water[level=0]");
        assertThat(yard.run(REST, 40).y()).isBetween(-4.0, -1.0);
        yard.run(HOP, 100);
        Vec3 feet = yard.run(REST, 20);
        assertThat(feet.z()).isGreaterThan(3);
        assertThat(feet.y()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aLadderIsClimbedByWalkingIntoIt() {
        yard.fill(new Box(0, 0, 2, 1, 5, 20), "stone");
        yard.fill(new Box(0, 0, 1, 1, 5, 2), "ladder[facing=north]");
        assertThat(yard.run(WALK, 70).y()).isCloseTo(5, within(1e-9));
    }

    @Test
    void whoeverFallsOutOfTheWorldIsPutBackFlying() {
        yard.set(0, -1, 0, "air");
        assertThat(yard.run(REST, 200).y()).isBetween(-1.0, 0.0);
        assertThat(yard.player.state().flying()).isTrue();
    }

    @Test
    void nobodyFallsBeforeTheGroundHasLoaded() {
        SavedPlayer start = yard.player.state();
        var player = new Player(World.builder().packs(Yard.PACKS).of(chunk -> {}), start);
        for (int tick = 0; tick < 10; tick++) {
            player.tick(REST);
        }
        assertThat(player.state()).isEqualTo(start);
    }

    @Test
    void noRunOfKeysEndsInsideABlock() {
        var random = new Random(1);
        List<String> blocks =
                List.of("stone", "oak_slab[type=top]", "oak_slab[type=bottom]", "oak_fence", "glass_pane");
        for (int i = 0; i < 250; i++) {
            yard.set(random.nextInt(-8, 24), random.nextInt(3), random.nextInt(2, 24), blocks.get(i % blocks.size()));
        }
        for (int i = 0; i < 4000; i++) {
            yard.player.head().turn(random.nextInt(-40, 41), 0);
            yard.run(new Intent(1, random.nextInt(-1, 2), i % 7 == 0, i % 50 < 9, random.nextBoolean()), 1);
            Aabb box = yard.player.body().box();
            assertThat(new Obstacles(yard.world, box, new Vec3(1, 1, 1)).leaveRoomFor(box))
                    .as("tick %d", i)
                    .isTrue();
        }
    }
}
