package dev.edgepair.internal.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackModelsTest extends PackFixture {
    private static final String NORTH_PLATE = """
            {'textures': {'a': '#b', 'b': 'mod:block/red'}, 'elements': [{'from': [0, 0, 0], 'to': [16, 8, 2], 'shade': false,
            'faces': {'north': {'texture': '#a', 'cullface': 'north'}, 'up': {'texture': '#a'}}}]}""";

    private void variant(String placement) {
        json("mod:blockstates/thing.json", "{'variants': {'': {'model': 'mod:block/thing', " + placement + "}}}");
    }

    @Test
    void theBuiltInPackSuppliesMissingParents() throws IOException {
        thing("{'parent': 'block/stairs', 'textures': {'top': 'mod:block/red', 'bottom': '#top', 'side': '#top'}}");
        List<ModelQuad> stairs = quads(open(), "mod:thing");
        assertThat(extent(stairs.stream()
                        .filter(quad -> extent(List.of(quad)).get(4) == 16)
                        .toList()))
                .containsExactly(8, 8, 0, 16, 16, 16);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aTextureMayBeAnObjectWithASprite() throws IOException {
        thing(
                "{'parent': 'block/cube_all', 'textures': {'all': {'sprite': 'mod:block/red', 'force_translucent': false}}}");
        assertThat(color(open(), "mod:thing")).isEqualTo(RED);
        assertThat(quads(open(), "mod:thing")).hasSize(6).allMatch(ModelQuad::isFullFace);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, NORTH", "0, 90, EAST", "0, 180, SOUTH", "0, 270, WEST", "90, 0, DOWN", "270, 90, UP"})
    void aVariantTurnsItsFacesAndTheirCulling(int x, int y, Direction side) throws IOException {
        thing(NORTH_PLATE);
        variant("'x': " + x + ", 'y': " + y);
        assertThat(quads(open(), "mod:thing"))
                .noneMatch(ModelQuad::shade)
                .anyMatch(quad -> quad.face() == side && quad.cullFace() == side);
    }

    @Test
    void uvlockKeepsATopFacesTextureStillWhileItsModelTurns() throws IOException {
        thing(NORTH_PLATE);
        variant("'y': 90, 'uvlock': true");
        ModelQuad top = quads(open(), "mod:thing").stream()
                .filter(quad -> quad.face() == Direction.UP)
                .findFirst()
                .orElseThrow();
        assertThat(extent(List.of(top))).containsExactly(14, 8, 0, 16, 8, 16);
        for (int corner = 0; corner < 4; corner++) {
            assertThat(top.uvs()[2 * corner]).isEqualTo(top.positions()[3 * corner]);
            assertThat(top.uvs()[2 * corner + 1]).isEqualTo(top.positions()[3 * corner + 2]);
        }
    }

    @Test
    void aSideReadsLeftToRightFromOutside() throws IOException {
        thing(NORTH_PLATE);
        ModelQuad north = quads(open(), "mod:thing").stream()
                .filter(quad -> quad.face() == Direction.NORTH)
                .findFirst()
                .orElseThrow();
        for (int corner = 0; corner < 4; corner++) {
            assertThat(north.uvs()[2 * corner]).isEqualTo(1 - north.positions()[3 * corner]);
            assertThat(north.uvs()[2 * corner + 1]).isEqualTo(1 - north.positions()[3 * corner + 1]);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 0, 16", "false, 2, 14"})
    void rescaleStretchesATurnedElementAcrossTheBlock(boolean rescale, int least, int most) throws IOException {
        thing("{'elements': [{'from': [0, 0, 8], 'to': [16, 16, 8], 'faces': {'north': {'texture': 'mod:block/red'}},"
                + "'rotation': {'origin': [8, 8, 8], 'axis': 'y', 'angle': 45, 'rescale': " + rescale + "}}]}");
        assertThat(extent(quads(open(), "mod:thing"))).containsExactly(least, 0, least, most, 16, most);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"lit=true,age=1; 2", "lit=false,age=3; 2", "lit=true,age=3; 4", "lit=false,age=1; 0"})
    void multipartConditionsMayBeBooleansAndNumbers(String properties, int quads) throws IOException {
        thing(NORTH_PLATE);
        json("mod:blockstates/thing.json", """
                {'multipart': [{'when': {'lit': true}, 'apply': {'model': 'mod:block/thing'}},
                {'when': {'OR': [{'age': 3}, {'age': '5|6'}]}, 'apply': {'model': 'mod:block/thing', 'y': 180}}]}""");
        assertThat(quads(open(), "mod:thing[" + properties + "]")).hasSize(quads);
    }

    @Test
    void weightsAreDrawnByPosition() throws IOException {
        thing(NORTH_PLATE);
        json(
                "mod:blockstates/thing.json",
                "{'variants': {'': [{'model': 'mod:block/thing', 'weight': 3}, {'model': 'mod:block/thing', 'y': 180}]}}");
        BlockLook look = open().of(BlockState.parse("mod:thing"));
        assertThat(IntStream.range(0, 4000)
                        .filter(i -> extent(look.quadsAt(i % 64, 5, i / 64)).get(2) == 0)
                        .count())
                .isBetween(2900L, 3100L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "cherry_slab[type=top]; 0 8 0 16 16 16",
                "red_carpet; 0 0 0 16 1 16",
                "oak_fence[east=true]; 6 0 6 16 16 10",
                "glass_pane[north=true]; 7 0 0 9 16 9",
                "birch_door[facing=east,half=lower,hinge=left,open=false]; 0 0 0 3 16 16",
                "iron_trapdoor[facing=north,half=bottom,open=true]; 0 0 13 16 16 16",
                "torch; 7 0 7 9 10 9",
                "player_head; 4 0 4 12 8 12"
            })
    void theBuiltInPackShapesABlockByItsName(String state, String box) throws IOException {
        assertThat(extent(quads(open(new Path[0]), state))).map(String::valueOf).containsExactly(box.split(" "));
        assertThat(warnings).isEmpty();
    }

    @Test
    void anUnknownBlockIsAStandInListedOnce() throws IOException {
        BlockLooks looks = open(new Path[0]);
        assertThat(quads(looks, "mod:widget[a=1]")).hasSize(6);
        assertThat(quads(looks, "mod:widget[a=2]")).hasSize(6);
        assertThat(looks.unknownBlocks()).containsExactly("mod:widget");
        assertThat(warnings).singleElement().asString().contains("mod:widget");
    }
}
