package dev.edgepair.internal.mesh;

import static dev.edgepair.support.Fixtures.SLAB;
import static dev.edgepair.support.Fixtures.STONE;
import static dev.edgepair.support.Fixtures.WATER;
import static dev.edgepair.support.Fixtures.fill;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.render.Facing;
import dev.edgepair.render.Layer;
import dev.edgepair.render.QuadsBuilder;
import java.util.List;
import java.util.TreeMap;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class FluidMesherTest {
    private static BlockStore pond() {
        return fill(fill(new BlockStore(), new Box(0, 0, 0, 12, 4, 12), STONE), new Box(1, 1, 1, 11, 4, 11), WATER);
    }

    private static List<MeshedFace> translucent(BlockStore store) {
        return MeshedFace.of(store).stream()
                .filter(face -> face.material().layer() == Layer.TRANSLUCENT)
                .toList();
    }

    @Test
    void aPondIsOneQuadThatCanBeSeenFromBelow() {
        assertThat(translucent(pond())).singleElement().satisfies(surface -> {
            assertThat(surface.facing()).isEqualTo(Facing.TWO_SIDED);
            assertThat(surface.min()).isEqualTo(new Vector3f(1, 3 + 8 / 9f, 1));
            assertThat(surface.max()).isEqualTo(new Vector3f(11, 3 + 8 / 9f, 11));
        });
    }

    @Test
    void waterAndStainedGlassStayInBlockSizedQuadsSoThatTheySort() {
        BlockStore store = fill(pond(), new Box(5, 1, 1, 6, 6, 11), BlockState.parse("red_stained_glass"));
        assertThat(translucent(store))
                .hasSizeGreaterThan(200)
                .allMatch(face -> face.area().length() <= 1.001f);
    }

    @Test
    void aStreamSlopesDownWithoutGaps() {
        BlockStore store = fill(new BlockStore(), new Box(0, 0, 0, 9, 2, 3), STONE);
        for (int level = 0; level < 7; level++) {
            store.set(1 + level, 1, 1, WATER.with("level", String.valueOf(level)));
        }
        var heightAtX = new TreeMap<Float, Float>();
        for (MeshedFace face : translucent(store)) {
            for (Vector3f corner : face.corners()) {
                assertThat(heightAtX.computeIfAbsent(corner.x, x -> corner.y)).isEqualTo(corner.y);
            }
        }
        assertThat(List.copyOf(heightAtX.descendingMap().values())).hasSize(8).isSorted();
        assertThat(heightAtX.get(4f)).isEqualTo(1 + 5.5f / 9);
    }

    @Test
    void aWaterloggedSlabJoinsThePondAndAloneKeepsClearOfItsOwnSides() {
        BlockState wet = SLAB.with("waterlogged", "true");
        BlockStore pond = pond();
        pond.set(5, 3, 5, wet);
        assertThat(translucent(pond)).hasSize(1);
        var alone = new BlockStore();
        alone.set(1, 1, 1, wet);
        List<MeshedFace> water = translucent(alone);
        assertThat(water).hasSize(5);
        assertThat(water.stream().filter(face -> face.facing() == Facing.WEST))
                .singleElement()
                .matches(face -> face.min().x > 1 && face.min().x < 1.02);
    }

    @Test
    void aWaterfallIsClosedFromBlockToBlockAndLavaGlows() {
        BlockStore fall = fill(new BlockStore(), new Box(1, 1, 1, 2, 4, 2), WATER.with("level", "8"));
        assertThat(translucent(fall).stream()
                        .filter(face -> face.facing() == Facing.EAST)
                        .map(face -> face.max().y))
                .containsExactly(2f, 3f, 3 + 8 / 9f);
        var lava = new BlockStore();
        lava.set(1, 1, 1, BlockState.parse("lava[level=0]"));
        assertThat(MeshedFace.of(lava)).hasSize(6).allMatch(face -> face.light(0) == QuadsBuilder.SELF_LIT);
    }
}
