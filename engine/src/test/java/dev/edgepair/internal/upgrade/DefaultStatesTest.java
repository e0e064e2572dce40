package dev.edgepair.internal.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultStatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            oak_stairs[facing=east] | oak_stairs[facing=east,half=bottom,shape=straight,waterlogged=false]
            observer                | observer[facing=south,powered=false]
            tube_coral              | tube_coral[waterlogged=true]
            red_banner              | red_banner[rotation=8]
            poplar_log              | poplar_log[axis=y]
            oak_log[axis=w,age=3]   | oak_log[axis=w,age=3]
            create:oak_log          | create:oak_log
            """)
    void fillsInWhatIsMissingAndKeepsTheRest(String given, String whole) {
        assertThat(DefaultStates.complete(BlockState.parse(given))).isSameAs(BlockState.parse(whole));
    }

    @Test
    void listsEachValueOnceWithTheDefaultFirst() {
        assertThat(DefaultStates.allowed("minecraft:oak_leaves").get("distance"))
                .containsExactly("7", "1", "2", "3", "4", "5", "6");
        assertThat(DefaultStates.isKnown("stone")).isTrue();
        assertThat(DefaultStates.isKnown("mod:stone")).isFalse();
    }
}
