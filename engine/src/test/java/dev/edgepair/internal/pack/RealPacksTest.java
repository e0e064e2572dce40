package dev.edgepair.internal.pack;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.edgepair.internal.format.Formats;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Census;
import dev.edgepair.support.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealPacksTest extends PackFixture {
    @ParameterizedTest
    @ValueSource(strings = {"farmers-delight-slice.zip", "pixel-perfection-ce.zip"})
    void everyBlockstateOfARealPackBakes(String name) throws IOException {
        Path pack = Needs.corpus("packs/" + name);
        BlockLooks looks = open(pack);
        List<BlockState> states = States.inPack(pack);
        assertThat(states)
                .isNotEmpty()
                .anyMatch(state -> !looks.of(state).quadsAt(0, 0, 0).isEmpty());
        states.forEach(looks::of);
        assertThat(looks.unknownBlocks()).isEmpty();
    }

    @Test
    void withNoPackUnderOneBlockInAHundredIsAVanillaStandIn() throws IOException {
        JsonObject corpus = JsonParser.parseString(Files.readString(Needs.corpus("expected.json")))
                .getAsJsonObject();
        BlockLooks looks = open(new Path[0]);
        for (String name : corpus.keySet()) {
            BlockSource source = Formats.open(Needs.corpus(name), warnings::add);
            var census = new Census();
            source.chunks().forEach(pos -> census.add(source.chunk(pos)));
            census.states().forEach(looks::of);
            long standIns = census.byName().stream()
                    .filter(kind -> kind.getKey().startsWith("minecraft:"))
                    .filter(kind -> looks.unknownBlocks().contains(kind.getKey()))
                    .mapToLong(Map.Entry::getValue)
                    .sum();
            assertThat(100 * standIns)
                    .as("%s, with %s unknown", name, looks.unknownBlocks())
                    .isLessThan(census.blocks());
        }
        assertThat(looks.missingTextures()).isEmpty();
    }
}
