package dev.edgepair.internal.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.render.Vec3;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BlockStoreTest {
    private static final BlockState STONE = BlockState.parse("stone");

    @Property(tries = 40, seed = "1")
    void aSectionAgreesWithAPlainArrayThroughAnyEdits(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int kinds, @ForAll boolean fewPlaces) {
        var random = new Random(seed);
        var section = new Section();
        int[] expected = new int[Section.VOLUME];
        for (int edit = 0; edit < 3000; edit++) {
            int at = random.nextInt(fewPlaces ? 3 : Section.VOLUME);
            int kind = random.nextInt(kinds);
            BlockState state = kind == 0 ? BlockState.AIR : BlockState.parse("test:block" + kind);
            section.set(at & 15, at >> 8, at >> 4 & 15, state);
            expected[at] = state.id();
        }
        int[] actual = new int[Section.VOLUME];
        section.copy().copyIds(actual);
        assertThat(actual).isEqualTo(expected);
        assertThat(section.isEmpty()).isEqualTo(Arrays.stream(expected).allMatch(id -> id == 0));
    }

    @Test
    void boundsFollowEditsOnBothSidesOfTheOrigin() {
        var store = new BlockStore();
        store.set(5, 70, 2, STONE);
        store.set(-17, -33, 3, STONE);
        assertThat(store.bounds()).contains(new Box(-17, -33, 2, 6, 71, 4));
        store.set(5, 70, 2, BlockState.AIR);
        assertThat(store.bounds()).contains(new Box(-17, -33, 3, -16, -32, 4));
        assertThat(store.spawn()).isEqualTo(new Vec3(-16.5, -32, 3.5));
    }

    @Test
    void theCallerOwnsAChunk() {
        var store = new BlockStore();
        store.set(0, 0, 0, STONE);
        store.chunk(new ChunkPos(0, 0)).set(0, 0, 0, BlockState.AIR);
        assertThat(store.get(0, 0, 0)).isSameAs(STONE);
    }
}
