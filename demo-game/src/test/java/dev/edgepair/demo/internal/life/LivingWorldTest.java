package dev.edgepair.demo.internal.life;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Water and sand, on a stone floor whose top is at y = 0. */
class LivingWorldTest {
    private static final Packs PACKS = Packs.builtIn();

    private final Renderer renderer = Renderer.open("soft");
    private final World world = floored();
    private LivingWorld life = new LivingWorld(renderer, world);

    private static World floored() {
        World world = World.builder().packs(PACKS).empty();
        world.fill(-20, -1, -20, 20, -1, 20, Block.of("stone"));
        return world;
    }

    @AfterEach
    void close() {
        life.close();
        world.close();
        renderer.close();
    }

    private void put(int x, int y, int z, String block) {
        world.set(x, y, z, Block.of(block));
        life.changed(x, y, z);
    }

    private void pass(int ticks) {
        IntStream.range(0, ticks).forEach(tick -> life.tick(0));
    }

    /** The water's levels eastward from x = 0, with a dot where it is dry. */
    private String levels(int y, int length) {
        var row = new StringBuilder();
        for (int x = 0; x < length; x++) {
            row.append(world.get(x, y, 0).properties().getOrDefault("level", "."));
        }
        return row.toString();
    }

    @Test
    void waterSpreadsSevenBlocksAndDriesUpWithoutItsSource() {
        put(0, 0, 0, "water");
        pass(2 * WaterFlow.TICKS_A_STEP);
        assertThat(levels(0, 9)).isEqualTo("012......");
        pass(100);
        assertThat(levels(0, 9)).isEqualTo("01234567.");
        put(0, 0, 0, "air");
        pass(200);
        assertThat(levels(0, 9)).isEqualTo(".........");
    }

    @Test
    void waterFallsOffALedgeAndSpreadsAfresh() {
        world.fill(-8, 0, -8, 1, 2, 8, Block.of("stone"));
        put(0, 3, 0, "water");
        pass(200);
        assertThat(List.of(levels(3, 5), levels(1, 5), levels(0, 5))).containsExactly("012..", "..8..", "..812");
    }

    @Test
    void aHoleInALakeFillsForGood() {
        world.fill(-20, 0, -20, 20, 0, 20, Block.of("water"));
        put(1, 0, 0, "air");
        pass(WaterFlow.TICKS_A_STEP);
        assertThat(levels(0, 3)).isEqualTo("000");
    }

    @Test
    void aStreamThatWasSavedHalfWayGoesOn() {
        put(0, 0, 0, "water");
        pass(2 * WaterFlow.TICKS_A_STEP);
        life.close();
        life = new LivingWorld(renderer, world);
        pass(100);
        assertThat(levels(0, 9)).isEqualTo("01234567.");
    }

    @Test
    void aFloodDoesBoundedWorkEachStepAndStillEnds() {
        List<BlockSpot> changed = new ArrayList<>();
        var water = new WaterFlow(world, 0, (x, y, z, block) -> changed.add(new BlockSpot(x, y, z)));
        world.fill(-20, 1, -20, 19, 1, 19, Block.of("water"));
        IntStream.range(0, 1600).forEach(i -> water.wake(new BlockSpot(i % 40 - 20, 0, i / 40 - 20)));
        for (int tick = 0; tick < 200; tick++) {
            int before = changed.size();
            water.tick();
            assertThat(changed.size() - before).isLessThanOrEqualTo(WaterFlow.CELLS_A_STEP);
        }
        assertThat(changed).filteredOn(spot -> spot.y() == 0).hasSize(1600);
    }

    @Test
    void aColumnOfSandFallsWholeWhenItsPropGoes() {
        world.fill(0, 6, 0, 0, 8, 0, Block.of("sand"));
        world.set(0, 9, 0, Block.of("gravel"));
        put(0, 5, 0, "air");
        pass(2);
        assertThat(life.isSettled()).isFalse();
        pass(60);
        assertThat(IntStream.range(0, 10).mapToObj(y -> world.get(0, y, 0).path()))
                .startsWith("sand", "sand", "sand", "gravel")
                .endsWith("air", "air", "air", "air", "air", "air");
    }

    @Test
    void fewBlocksAreInTheAirAtOnceAndASaveLosesNone() {
        IntStream.range(0, 100).forEach(i -> put(i % 10, 9, i / 10, "sand"));
        pass(10);
        assertThat(sandAt(9)).isEqualTo(100 - FallingBlocks.MOST_IN_THE_AIR);
        life.settle();
        assertThat(sandAt(9) + sandAt(0)).isEqualTo(100);
        pass(200);
        assertThat(sandAt(0)).isEqualTo(100);
    }

    private long sandAt(int y) {
        return IntStream.range(0, 100)
                .filter(i -> world.get(i % 10, y, i / 10).path().equals("sand"))
                .count();
    }
}
