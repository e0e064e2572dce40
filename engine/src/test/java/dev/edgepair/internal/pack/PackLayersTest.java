package dev.edgepair.internal.pack;

import static dev.edgepair.support.Mutation.mutated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.pack.table.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which file a name means: overlays, filters, atlases and the names from before 1.13. */
class PackLayersTest extends PackFixture {
    private static final String STONE = "textures/block/stone.png";
    private static final int GREEN = 0xFF00FF00;

    private void overlay(String folder, int color) {
        texture(STONE, 16, 16, color);
        files.put(folder + "/assets/minecraft/" + STONE, files.remove("assets/minecraft/" + STONE));
    }

    private void atlas(String sources) {
        json("atlases/blocks.json", "{'sources': [" + sources + "]}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "'formats': 34; true",
                "'formats': [18, 2147483647]; true",
                "'formats': {'min_inclusive': 46, 'max_inclusive': 55}; true",
                "'min_format': [69, 0], 'max_format': 75; true",
                "'formats': [15, 18]; false",
                "'formats': [900, 999]; false"
            })
    void anOverlayAppliesIfItIsForThePacksNewestFormat(String range, boolean applies) throws IOException {
        overlay("later", BLUE);
        texture(STONE, 16, 16, RED);
        meta("{'pack': {'pack_format': 34}, 'overlays': {'entries': [{'directory': 'later', " + range + "}]}}");
        for (Path pack : List.of(zip(name -> "wrapper/" + name), unzipped("folder"))) {
            BlockLooks looks = open(pack);
            assertThat(color(looks, "stone")).isEqualTo(applies ? BLUE : RED);
            assertThat(looks.leftOut()).hasSize(applies ? 0 : 1);
        }
    }

    @Test
    void theLastOverlayForTheFormatOfTheGamesJarWins() throws IOException {
        overlay("a", RED);
        overlay("b", BLUE);
        overlay("c", GREEN);
        meta("""
                {'pack': {'pack_format': 15}, 'overlays': {'entries': [{'directory': 'a', 'formats': [15, 99]},
                {'directory': 'b', 'formats': [15, 22]}, {'directory': 'c', 'formats': [34, 99]}]}}""");
        Path overlaysOnly = zip(name -> name);
        files.clear();
        texture("textures/block/dirt.png", 16, 16, RED);
        files.put("version.json", "{\"pack_version\": {\"resource\": 18}}".getBytes(StandardCharsets.UTF_8));
        assertThat(color(open(overlaysOnly, zip(name -> name)), "stone")).isEqualTo(BLUE);
        assertThat(color(open(overlaysOnly), "stone")).isEqualTo(GREEN);
    }

    @Test
    void aFilterHidesFilesOfThePacksBelowItAlone() throws IOException {
        texture(STONE, 16, 16, RED);
        texture("textures/block/dirt.png", 16, 16, RED);
        Path below = zip(name -> name);
        files.clear();
        texture("textures/block/stone_bricks.png", 16, 16, BLUE);
        meta("{'filter': {'block': [{'namespace': 'minecraft', 'path': 'textures/block/st.*'}]}}");
        BlockLooks looks = open(zip(name -> name), below);
        assertThat(color(looks, "stone")).isEqualTo(color(open(new Path[0]), "stone"));
        assertThat(color(looks, "dirt")).isEqualTo(RED);
        assertThat(color(looks, "stone_bricks")).isEqualTo(BLUE);
    }

    @Test
    void aFilterThatBacktracksWithoutEndIsPastALimit() {
        texture(STONE, 16, 16, RED);
        meta("{'filter': {'block': [{'path': '(.*.*.*.*.*.*.*.*.*.*.*.*)!'}]}}");
        assertThatThrownBy(() -> quads(open(), "dirt")).hasMessageContainingAll("pack.mcmeta", "limit of");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "{'type': 'single', 'resource': 'other/stone', 'sprite': 'block/stone'}",
                "{'type': 'minecraft:directory', 'source': 'other', 'prefix': 'block/'}",
                "{'type': 'unstitch', 'resource': 'sheet', 'divisor_x': 1, 'divisor_y': 2, 'regions': "
                        + "[{'sprite': 'block/stone', 'x': 0, 'y': 1, 'width': 1, 'height': 1}]}",
                "{'type': 'paletted_permutations', 'textures': ['block/st'], 'palette_key': 'sheet', "
                        + "'separator': 'o', 'permutations': {'ne': 'other/stone'}}"
            })
    void eachKindOfAtlasSourceOverrulesTheFileOfThatName(String source) throws IOException {
        texture(STONE, 16, 16, GREEN);
        texture("textures/other/stone.png", 1, 2, BLUE);
        texture("textures/sheet.png", 1, 1, RED, BLUE);
        texture("textures/block/st.png", 4, 4, RED);
        atlas("{'type': 'directory', 'source': 'block', 'prefix': 'block/'}, " + source);
        assertThat(open().texture("block/stone").texels(0, 0)).containsOnly(BLUE);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anAtlasFilterTakesAwayWhatCameBeforeIt() throws IOException {
        texture("textures/other.png", 16, 16, BLUE);
        String single = "{'type': 'single', 'resource': 'other', 'sprite': 'block/%s'}";
        atlas(single.formatted("stone") + ", {'type': 'filter', 'pattern': {'path': 'block/'}}, "
                + single.formatted("dirt"));
        assertThat(color(open(), "stone")).isNotEqualTo(BLUE);
        assertThat(color(open(), "dirt")).isEqualTo(BLUE);
    }

    @ParameterizedTest
    @CsvSource({
        "planks_big_oak, dark_oak_planks",
        "wool_colored_silver, light_gray_wool",
        "hardened_clay_stained_lime, lime_terracotta",
        "stonebrick_mossy, mossy_stone_bricks",
        "flower_rose, poppy",
        "wheat_stage_7, wheat[age=7]"
    })
    void texturesGoByTheirNamesFromBefore113(String old, String block) throws IOException {
        texture("textures/blocks/" + old + ".png", 16, 16, RED);
        assertThat(color(open(), block)).isEqualTo(RED);
    }

    @Test
    void noOldNameIsGivenTwice() {
        assertThat(Table.OLD_TEXTURES.names())
                .filteredOn(name -> Table.TEXTURES.find(name) != null)
                .hasSizeGreaterThan(300)
                .map(name -> Table.OLD_TEXTURES.get(name).words().get(0))
                .doesNotHaveDuplicates();
    }

    @Test
    void theOldGrassBlockDoesNotStandForTodaysGrass() throws IOException {
        texture("textures/blocks/grass_top.png", 16, 16, RED);
        json("blockstates/grass.json", "{'variants': {'snowy=false': {'model': 'cube_all'}}}");
        assertThat(quads(open(), "short_grass")).isNotEmpty().noneMatch(ModelQuad::isFullFace);
    }

    @Test
    void whatIsLeftOutIsSaidOnceInOneLine() throws IOException {
        texture(STONE, 16, 16, RED);
        texture("textures/block/stone_n.png", 16, 16, RED);
        json("optifine/ctm/glass/glass.properties", "");
        json("shaders/core/terrain.fsh", "");
        Path pack = zip(name -> name);
        BlockLooks looks = open(pack);
        assertThat(color(looks, "stone")).isEqualTo(RED);
        assertThat(warnings).singleElement().asString().contains("OptiFine", "shaders", "normal and specular");
        assertThat(looks.leftOut()).singleElement().asString().startsWith(pack + ": ");
    }

    @Test
    void mutatedOverlaysFiltersAndAtlasesLoadWithWarningsOrAreRefusedInOneLine() throws IOException {
        overlay("later", BLUE);
        texture("textures/sheet.png", 4, 2, RED, BLUE);
        meta("""
                {'pack': {'pack_format': 34, 'supported_formats': [15, 46]}, 'filter': {'block': [{'path': '(a|b)+c'}]},
                'overlays': {'entries': [{'directory': 'later', 'formats': {'min_inclusive': 1, 'max_inclusive': 50}}]}}""");
        atlas("""
                {'type': 'unstitch', 'resource': 'sheet', 'divisor_x': 4, 'divisor_y': 4,
                'regions': [{'sprite': 'block/dirt', 'x': 1, 'y': 2, 'width': 3, 'height': 2}]},
                {'type': 'paletted_permutations', 'textures': ['sheet'], 'palette_key': 'sheet', 'permutations': {'a': 'sheet'}}""");
        for (int seed = 0; seed < 200; seed++) {
            String name = seed % 2 == 0 ? "pack.mcmeta" : "assets/minecraft/atlases/blocks.json";
            byte[] valid = files.put(name, mutated(files.get(name), seed));
            Path zip = zip(entry -> entry);
            files.put(name, valid);
            try {
                BlockLooks looks = open(zip);
                assertThat(List.of("block/stone", "block/dirt", "sheet_a"))
                        .allMatch(id -> looks.texture(id).size() > 0);
            } catch (BadInputException | UncheckedIOException e) {
                assertThat(e.getMessage()).startsWith(zip + ": ").hasLineCount(1);
            }
        }
        assertThat(warnings)
                .hasSizeGreaterThan(50)
                .allMatch(warning -> warning.lines().count() == 1);
    }
}
