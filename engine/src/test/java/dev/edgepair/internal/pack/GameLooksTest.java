package dev.edgepair.internal.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.internal.pack.biome.ColorMap;
import dev.edgepair.internal.world.BiomeId;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Layer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a model, a place or a biome makes of a block, as in the game. */
class GameLooksTest extends PackFixture {
    private static String plate(String texture, String more) {
        return "{'textures': {'a': " + texture + "}, 'elements': [{'from': [0, 0, 0], 'to': [16, 8, 2], " + more
                + " 'faces': {'north': {'texture': '#a'}}}]}";
    }

    @Test
    void anElementMayGlowAndTakeAnotherSidesShade() throws IOException {
        thing(plate("'mod:block/red'", "'light_emission': 9, 'shade_direction_override': 'down',"));
        ModelQuad quad = quads(open(), "mod:thing").get(0);
        assertThat(quad.light().emission()).isEqualTo(9);
        assertThat(quad.shadeSide()).isEqualTo(Direction.DOWN);
    }

    @ParameterizedTest
    @CsvSource({"true, TRANSLUCENT, 64", "false, CUTOUT, 0"})
    void forceTranslucentKeepsAFewFaintPixels(boolean forced, Layer layer, int alpha) throws IOException {
        thing(plate("{'sprite': 'mod:block/red', 'force_translucent': " + forced + "}", ""));
        texture("mod:textures/block/red.png", 8, 1, RED, RED, RED, RED, RED, RED, RED, 0x40FF0000);
        ModelQuad quad = quads(open(), "mod:thing").get(0);
        assertThat(quad.material().layer()).isEqualTo(layer);
        assertThat(quad.material().texture().texels(0, 0)[63] >>> 24).isEqualTo(alpha);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{}", "{'textures': {'particle': 'block/stone'}}", "{'parent': 'block/cube', 'elements': []}"})
    void anEmptyModelHidesItsBlockUnlessTheGameDrawsThatInCode(String model) throws IOException {
        json("models/block/stone.json", model);
        json("blockstates/chest.json", "{'variants': {'': {'model': 'block/stone'}}}");
        BlockLooks looks = open();
        assertThat(quads(looks, "stone")).isEmpty();
        assertThat(quads(looks, "chest")).isNotEmpty();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'loader': 'neoforge:obj', 'model': 'mod:models/thing.obj'}",
                "{'fabric:type': {'id': 'mod:pipes'}}",
                "{'parent': 'builtin/entity'}",
                "{'textures': {'particle': 'mod:block/red'}}"
            })
    void aModelThatNeedsAModsCodeIsAStandInWithOneWarning(String model) throws IOException {
        thing(model);
        BlockLooks looks = open();
        assertThat(quads(looks, "mod:thing[a=1]")).hasSize(6);
        assertThat(quads(looks, "mod:thing[a=2]")).hasSize(6);
        assertThat(warnings).singleElement().asString().contains("mod:thing", "stand-in");
        assertThat(looks.leftOut()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"34, false, 4", "34, true, 3", "46, false, 4", "46, false, 3", "46, true, 3"})
    void aVariantIsDrawnAsJavasOwnGeneratorDrawsIt(int format, boolean multipart, int total) throws IOException {
        thing(plate("'mod:block/red'", ""));
        meta("{'pack': {'pack_format': " + format + "}}");
        String choices =
                "[{'model': 'mod:block/thing', 'weight': " + (total - 1) + "}, {'model': 'mod:block/thing', 'y': 180}]";
        json(
                "mod:blockstates/thing.json",
                multipart ? "{'multipart': [{'apply': " + choices + "}]}" : "{'variants': {'': " + choices + "}}");
        BlockLook look = open().of(BlockState.parse("mod:thing"));
        for (int i = -100; i < 100; i++) {
            var random = new Random(WeightedVariants.seedAt(977 * i, i, -31 * i));
            random = multipart ? new Random(random.nextLong()) : random;
            int lot = format < 42 ? Math.abs((int) random.nextLong()) % total : random.nextInt(total);
            assertThat(look.quadsAt(977 * i, i, -31 * i).get(0).face())
                    .isEqualTo(lot < total - 1 ? Direction.NORTH : Direction.SOUTH);
        }
    }

    @Test
    void aPacksPlantStandsWhereTheGamePutsItAndIsUnmirroredFromBehind() throws IOException {
        texture("textures/block/poppy.png", 16, 16, RED);
        BlockLook poppy = open().of(BlockState.parse("poppy"));
        assertThat(poppy.quadsAt(0, 0, 0))
                .hasSize(4)
                .noneMatch(quad -> quad.material().twoSided());
        float[] shift = new float[3];
        poppy.stray().at(0, 0, shift);
        assertThat(shift).containsExactly(new float[] {-0.25f, 0, -0.25f}, within(1e-6f));
        // Worked out apart from this code: the seed of x = 1 ends in these twelve bits.
        assertThat(WeightedVariants.seedAt(1, 0, 0) & 0xFFF).isEqualTo(0x75B);
    }

    @ParameterizedTest
    @CsvSource({
        "plains, GRASS, 32ad00",
        "snowy_plains, FOLIAGE, ffff00",
        "desert, GRASS, 00ff00",
        "dark_forest, GRASS, 3a5205",
        "badlands, GRASS, 90814d",
        "swamp, FOLIAGE, 6a7039",
        "plains, WATER, 3f76e4",
        "warm_ocean, WATER, 43d5ee",
        "mod:hot_desert, GRASS, 00ff00"
    })
    void aBiomeReadsTheColourMapsOrHasItsOwnColour(String biome, ColorMap map, String color) throws IOException {
        int[] places = IntStream.range(0, 1 << 16)
                .map(i -> 0xFF000000 | i % 256 << 16 | i / 256 << 8)
                .toArray();
        picture("textures/colormap/grass.png", 256, 256, places);
        picture("textures/colormap/foliage.png", 256, 256, places);
        texture("textures/block/water_still.png", 16, 16, -1);
        assertThat(open().biomes().in(BiomeId.of(biome), map).color())
                .isEqualTo(0xFF000000 | Integer.parseInt(color, 16));
    }

    @Test
    void withNoPackThePlainsKeepTheirColoursAndADesertIsDrier() throws IOException {
        var biomes = open(new Path[0]).biomes();
        assertThat(biomes.in(BiomeId.of("plains"), ColorMap.GRASS).color()).isEqualTo(0xFF94CF5A);
        assertThat(biomes.in(BiomeId.of("river"), ColorMap.WATER).color()).isEqualTo(0xFF3D8BE6);
        assertThat(biomes.in(BiomeId.of("desert"), ColorMap.GRASS).color() >> 16 & 0xFF)
                .isGreaterThan(0xB8);
    }

    @Test
    void aSwampsGrassHasPatchesOfTwoColours() throws IOException {
        var swamp = open(new Path[0]).biomes().in(BiomeId.of("swamp"), ColorMap.GRASS);
        assertThat(IntStream.range(0, 400).map(x -> swamp.at(x, 7)).distinct()).containsOnly(0xFF6A7039, 0xFF4C763C);
    }

    @Test
    void theTurfOnAGrassBlocksSideTakesTheBiomesColourAndItsDirtDoesNot() throws IOException {
        texture("textures/block/grass_block_side.png", 2, 2, RED);
        texture("textures/block/grass_block_side_overlay.png", 2, 1, -1, 0);
        ModelQuad side = quads(open(), "grass_block").stream()
                .filter(quad -> quad.face() == Direction.NORTH)
                .findFirst()
                .orElseThrow();
        assertThat(side.material(BLUE).texture().texels(0, 0)).containsExactly(BLUE, BLUE, RED, RED);
        assertThat(side.material(BLUE).tint()).isEqualTo(-1);
    }

    @Test
    void everyBlockThatIsListedIsDrawnWithNoWarning() throws IOException {
        BlockLooks looks = open(new Path[0]);
        List<String> blocks = BlockLooks.knownBlocks();
        assertThat(blocks)
                .containsAll(Arrays.asList("minecraft:poplar_stairs", "minecraft:cinnabar", "minecraft:sulfur_spike"));
        blocks.forEach(name -> quads(looks, name));
        assertThat(warnings).isEmpty();
    }
}
