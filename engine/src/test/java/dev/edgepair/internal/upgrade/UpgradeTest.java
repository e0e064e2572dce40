package dev.edgepair.internal.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockState;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpgradeTest {
    private static String upgraded(int version, String... palette) {
        BlockState[] states = Arrays.stream(palette).map(BlockState::parse).toArray(BlockState[]::new);
        return Upgrade.judged(version, states).block(states[0]).toString().replace("minecraft:", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1343 | stone[variant=smooth_diorite] | polished_diorite
            0    | wool[color=silver]            | light_gray_wool
            1343 | grass                         | grass_block[snowy=false]
            0    | grass[snowy=false]            | grass_block[snowy=false]
            2586 | grass                         | short_grass
            1631 | stone_slab[type=top]          | smooth_stone_slab[type=top,waterlogged=false]
            1976 | stone_slab[type=top]          | stone_slab[type=top,waterlogged=false]
            1631 | cauldron[level=2]             | water_cauldron[level=2]
            1631 | sign[rotation=3]              | oak_sign[rotation=3,waterlogged=false]
            2230 | brick_wall[north=true]        | brick_wall[east=none,north=low,south=none,up=true,waterlogged=false,west=none]
            4671 | observer                      | observer[facing=south,powered=false]
            4671 | tube_coral                    | tube_coral[waterlogged=true]
            1343 | mod:grass[variant=x]          | mod:grass[variant=x]
            """)
    void goesByTheDataVersion(int version, String stored, String today) {
        assertThat(upgraded(version, stored)).isEqualTo(today);
    }

    @Test
    void thePaletteOverrulesAWrongVersion() {
        assertThat(upgraded(1343, "grass", "oak_planks")).isEqualTo("short_grass");
        assertThat(upgraded(2586, "grass", "planks[variant=oak]")).startsWith("grass_block");
        assertThat(upgraded(1631, "stone_slab", "deepslate")).startsWith("stone_slab");
    }

    @Test
    void everyIdOfTheGameIsAKnownBlockWithAnyData() {
        var numbers = new NumericIds(Map.of());
        for (int code = 0; code < 256 << 4; code++) {
            String name = numbers.state(code >> 4, code & 15).name();
            assertThat(DefaultStates.isKnown(name)).as(name).isEqualTo(code >> 4 != 253 && code >> 4 != 254);
        }
    }
}
