package dev.edgepair.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.upgrade.DefaultStates;
import dev.edgepair.internal.world.Census;
import dev.edgepair.support.Needs;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealFilesTest extends ReaderFixture {
    @ParameterizedTest
    @CsvSource({
        "bedrock/8-bit_alu.mcstructure, 13, 21, 20, 1870", "bedrock/dirt_house.mcstructure, 5, 4, 5, 74",
        "bedrock/waterlogged.mcstructure, 2, 1, 1, 2", "older/9383.schematic, 14, 17, 21, 1284",
        "older/Station.schematic, 113, 121, 227, 797742", "older/hell.schematic, 64, 32, 64, 98304",
        "older/house.schematic, 40, 15, 21, 1079", "older/r.0.-1.mca, 416, 89, 80, 1751731"
    })
    void olderAndBedrockFilesAreWholeAndKnown(String name, int x, int y, int z, long blocks) throws IOException {
        Census census = Census.of(open(Needs.corpus(name)), chunk -> {});
        assertThat(List.of(
                        census.bounds().sizeX(),
                        census.bounds().sizeY(),
                        census.bounds().sizeZ()))
                .containsExactly(x, y, z);
        assertThat(census.blocks()).isEqualTo(blocks);
        assertThat(census.states()).allMatch(state -> DefaultStates.isKnown(state.name()));
        assertThat(warnings).isEmpty();
    }
}
