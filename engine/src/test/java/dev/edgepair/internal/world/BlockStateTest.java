package dev.edgepair.internal.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockStateTest {
    @Test
    void oneStateHasOneInstanceHoweverItIsWritten() {
        BlockState stairs = BlockState.parse("oak_stairs[half=top, facing=east]");
        assertThat(stairs)
                .hasToString("minecraft:oak_stairs[facing=east,half=top]")
                .isSameAs(BlockState.of("minecraft:oak_stairs", Map.of("half", "top"))
                        .with("facing", "east"))
                .isSameAs(BlockState.byId(stairs.id()));
        assertThat(BlockState.parse("stone[]")).isSameAs(BlockState.parse("stone"));
        assertThat(BlockState.parse("void_air")).isSameAs(BlockState.byId(0)).isSameAs(BlockState.AIR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[a=b]", "stone[", "stone[a]", "stone[a=]", "sto\nne", "stone[a=b=c]"})
    void refusesTextThatWouldNotParseBack(String text) {
        assertThatThrownBy(() -> BlockState.parse(text)).isInstanceOf(IllegalArgumentException.class);
    }
}
