package dev.edgepair.internal.pack;

import static dev.edgepair.support.Mutation.mutated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BiomeGrid;
import dev.edgepair.internal.world.BiomeId;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockEntity.BannerLayer;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.Decoration.HeldItem;
import dev.edgepair.internal.world.Decoration.StandSlot;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.internal.world.SignText;
import dev.edgepair.internal.world.TextSpan;
import dev.edgepair.render.Vec3;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the game draws in code. */
class AdornmentsTest extends PackFixture {
    private static final Vec3 MIDDLE = new Vec3(0.5, 0.5, 0.5);

    private static SignText text(String line, String dye, boolean glowing) {
        return new SignText(List.of(List.of(TextSpan.plain(line)), List.of(), List.of(), List.of()), dye, glowing);
    }

    private static List<ModelQuad> letters(BlockLooks looks, String sign, SignText front, SignText back) {
        return looks.dressed(BlockState.parse(sign), List.of(), new BlockEntity.Writing(front, back));
    }

    private static List<ModelQuad> letters(BlockLooks looks, String line) {
        return letters(looks, "oak_sign[rotation=0]", text(line, "black", false), SignText.BLANK);
    }

    private static List<String> names(List<ModelQuad> quads) {
        return quads.stream().map(quad -> quad.material().texture().name()).toList();
    }

    private static void assertExtent(List<ModelQuad> quads, String box) {
        assertThat(extent(quads)).map(String::valueOf).containsExactly(box.split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "chest[facing=east]; chest/normal; 1 0 1 16 14 15",
                "trapped_chest[facing=north,type=left]; chest/trapped_left; 1 0 0 16 14 15",
                "waxed_exposed_copper_chest[facing=south]; chest/copper_exposed; 1 0 1 15 14 16",
                "light_blue_bed[facing=west,part=head]; bed/light_blue; 0 0 0 16 9 16",
                "red_shulker_box[facing=east]; shulker/shulker_red; 0 0 0 16 16 16",
                "dark_oak_wall_sign[facing=east]; signs/dark_oak; 0 4 0 2 12 16",
                "oak_wall_hanging_sign[facing=north]; signs/hanging/oak; 0 0 6 16 16 10",
                "wither_skeleton_wall_skull[facing=west]; skeleton/wither_skeleton; 8 4 4 16 12 12"
            })
    void aPacksEntityTextureIsUsed(String block, String texture, String box) throws IOException {
        texture("textures/entity/" + texture + ".png", 64, 64, RED);
        List<ModelQuad> quads = quads(open(), block);
        assertThat(names(quads)).containsOnly("entity/" + texture);
        assertExtent(quads, box);
    }

    @Test
    void aChestsLidReadsItsSheetUpsideDownSince115() throws IOException {
        texture("textures/entity/chest/normal.png", 64, 64, RED);
        for (int format : new int[] {4, 5}) {
            meta("{'pack': {'pack_format': " + format + "}}");
            assertThat(quads(open(), "chest[facing=south]"))
                    .filteredOn(quad -> quad.face() == Direction.UP && quad.positions()[1] == 14 / 16f)
                    .singleElement()
                    .matches(lid -> 64 * Math.min(lid.uvs()[0], lid.uvs()[4]) == (format == 4 ? 14 : 28));
        }
    }

    @Test
    void aBellAndALecternsBookAreAddedToTheGamesModels() throws IOException {
        json("blockstates/bell.json", "{'variants': {'': {'model': 'block/carpet_of_wood'}}}");
        json(
                "models/block/carpet_of_wood.json",
                "{'parent': 'block/carpet', 'textures': {'wool': 'block/oak_planks'}}");
        texture("textures/entity/bell/bell_body.png", 32, 32, RED);
        BlockLooks looks = open();
        assertThat(names(quads(looks, "bell"))).contains("entity/bell/bell_body", "block/oak_planks");
        assertThat(names(quads(looks, "lectern[has_book=true]"))).contains("block/book_pages");
        assertThat(names(quads(looks, "lectern[has_book=false]"))).doesNotContain("block/book_pages");
    }

    @ParameterizedTest
    @CsvSource({"oak_sign[rotation=4], WEST", "oak_wall_sign[facing=east], EAST", "oak_hanging_sign[rotation=8], NORTH"
    })
    void eachSideOfASignHasItsOwnTextAndDye(String sign, Direction front) throws IOException {
        List<ModelQuad> quads = letters(open(new Path[0]), sign, text("a b", "red", false), text("c", "lime", true));
        assertThat(names(quads)).containsExactly("glyph/61", "glyph/62", "glyph/63", "glyph/63/outline");
        assertThat(quads).map(ModelQuad::face).containsExactly(front, front, front.opposite(), front.opposite());
        assertThat(quads.get(0).material().tint()).isEqualTo(0xFF660000);
        assertThat(quads.get(2).material().tint()).isEqualTo(0xFFBFFF00);
        assertThat(quads.get(2).light().emission()).isEqualTo(15);
    }

    @Test
    void textRunsToTheRightAndHebrewToTheLeftAndNeitherLeavesTheBoard() throws IOException {
        BlockLooks looks = open(new Path[0]);
        List<ModelQuad> mixed = letters(looks, "aאב");
        assertThat(names(mixed)).containsExactly("glyph/61", "glyph/5d1", "glyph/5d0");
        assertThat(mixed).map(quad -> quad.positions()[0]).isSorted();
        assertThat(extent(letters(looks, "W".repeat(5000)))).allMatch(edge -> edge >= 0 && edge <= 18);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b>&$1{x}#", "Żółćßøệ", "ЁжикЇҐ", "Ωμέγα", "ＷⒶ★→", "がっこうパン", "값없는뷁"})
    void ourFontHasTheseLetters(String line) throws IOException {
        assertThat(names(letters(open(new Path[0]), line)))
                .hasSize(line.length())
                .doesNotContain("glyph/fffd");
        assertThat(warnings).isEmpty();
    }

    @Test
    void lettersThatNoFontHasAreBoxesAndOneWarning() throws IOException {
        assertThat(names(letters(open(new Path[0]), "ᚠᚢ"))).containsExactly("glyph/fffd", "glyph/fffd");
        assertThat(warnings).singleElement().asString().contains("U+16A0");
    }

    @Test
    void aSurveyFindsWhatWouldBeLeftOut() throws IOException {
        var chunk = new Chunk(new ChunkPos(-1, 0));
        chunk.set(3, 4, 5, BlockState.parse("oak_sign"));
        chunk.setBlockEntity(3, 4, 5, new BlockEntity.Writing(text("ᚠ", "black", false), SignText.BLANK));
        chunk.add(new Decoration.ItemFrame(MIDDLE, Direction.UP, false, false, new HeldItem("mod:wand", -1), 0));
        chunk.setBiomes(BiomeGrid.of(BiomeId.of("mod:moon")));
        BlockLooks looks = open(new Path[0]);
        looks.survey(chunk);
        assertThat(looks.leftOut()).hasSize(3).asString().contains("U+16A0", "mod:wand", "mod:moon");
    }

    private void font() throws IOException {
        picture("textures/font/own.png", 2, 1, RED, BLUE);
        var zipped = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(zipped)) {
            out.putNextEntry(new ZipEntry("runes.hex"));
            out.write(("16A0:" + "0FF0".repeat(16)).getBytes(StandardCharsets.US_ASCII));
        }
        files.put("assets/minecraft/font/runes.zip", zipped.toByteArray());
        json("font/default.json", """
                {'providers': [{'type': 'reference', 'id': 'default'}, {'type': 'space', 'advances': {'_': 3}},
                {'type': 'bitmap', 'file': 'font/own.png', 'height': 8, 'ascent': 7, 'chars': [',]']},
                {'type': 'unihex', 'hex_file': 'font/runes.zip'}]}""");
    }

    @Test
    void aPacksFontComesBeforeOurs() throws IOException {
        font();
        List<ModelQuad> quads = letters(open(), "]_ᚠa");
        assertThat(names(quads)).containsExactly("glyph/5d", "glyph/16a0", "glyph/61");
        assertThat(quads.get(0).material().texture().texels(0, 0)).contains(BLUE);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theLaunchersUnifontIsFoundFromTheGamesJar() throws IOException {
        font();
        String hash = "ab".repeat(20);
        Path versions = Files.createDirectories(folder.resolve("versions/1.21"));
        Files.write(
                Files.createDirectories(folder.resolve("assets/objects/ab")).resolve(hash),
                files.remove("assets/minecraft/font/runes.zip"));
        Files.writeString(
                Files.createDirectories(folder.resolve("assets/indexes")).resolve("17.json"),
                "{objects: {'minecraft/font/unifont.zip': {hash: " + hash + "}}}");
        Files.writeString(versions.resolve("1.21.json"), "{assetIndex: {id: 17}}");
        files.put("version.json", "{pack_version: 34}".getBytes(StandardCharsets.UTF_8));
        Path jar = Files.move(zip(name -> name), versions.resolve("1.21.jar"));
        assertThat(names(letters(open(jar), "ᚠ"))).containsExactly("glyph/16a0");
    }

    @Test
    void designsPastTheLimitAreDrawnPlainWithOneWarning() throws IOException {
        texture("textures/block/blank_map.png", 16, 16, RED);
        BlockLooks looks = open();
        var vast = new Decoration.Painting(MIDDLE, Direction.SOUTH, "mod:mural", 257, 1);
        assertThat(names(looks.of(vast))).contains("block/blank_map");
        assertThat(warnings).singleElement().asString().contains("limit of");
    }

    @Test
    void aMutatedFontStillWrites() throws IOException {
        font();
        List<String> names = List.copyOf(files.keySet());
        for (int seed = 0; seed < 90; seed++) {
            String name = names.get(seed % names.size());
            byte[] valid = files.put(name, mutated(files.get(name), seed));
            assertThat(names(letters(open(), "]ᚠz"))).contains("glyph/7a");
            files.put(name, valid);
        }
        assertThat(warnings)
                .hasSizeGreaterThan(20)
                .allMatch(warning -> warning.lines().count() == 1);
    }

    @Test
    void aBannersLayersArePaintedInOrderAndMirroredBehind() throws IOException {
        texture("textures/block/red_wool.png", 16, 16, RED);
        texture("textures/block/blue_wool.png", 16, 16, BLUE);
        texture("textures/block/white_wool.png", 16, 16, -1);
        var layers = List.of(
                new BannerLayer("minecraft:half_vertical", "red"), new BannerLayer("minecraft:stripe_top", "blue"));
        int[] cloth =
                open().dressed(BlockState.parse("white_banner"), List.of(), new BlockEntity.Heraldry(layers)).stream()
                        .map(quad -> quad.material().texture())
                        .filter(texture -> texture.name().startsWith("banner/"))
                        .findFirst()
                        .orElseThrow()
                        .texels(0, 0);
        assertThat(List.of(
                        cloth[2 * 64 + 2],
                        cloth[30 * 64 + 2],
                        cloth[30 * 64 + 19],
                        cloth[30 * 64 + 23],
                        cloth[30 * 64 + 40]))
                .containsExactly(BLUE, RED, -1, -1, RED);
    }

    @ParameterizedTest
    @CsvSource({"SOUTH, -16 0 0 48 32 1", "NORTH, -32 0 15 32 32 16", "EAST, 0 0 -32 1 32 32", "WEST, 15 0 -16 16 32 48"
    })
    void aPaintingSpreadsToTheRightAndUpFromItsCell(Direction facing, String box) throws IOException {
        texture("textures/painting/fighters.png", 64, 32, RED);
        List<ModelQuad> quads = open().of(new Decoration.Painting(MIDDLE, facing, "minecraft:fighters", 4, 2));
        assertExtent(quads, box);
        assertThat(quads)
                .filteredOn(quad -> quad.face() == facing)
                .singleElement()
                .matches(front -> front.material().texture().texels(0, 0)[0] == RED);
    }

    @ParameterizedTest
    @CsvSource({
        "UP, apple, item/apple",
        "WEST, poppy, block/poppy",
        "DOWN, bricks, block/bricks",
        "EAST, oddity, item/parcel"
    })
    void aFrameShowsItsItem(Direction facing, String item, String texture) throws IOException {
        var held = new HeldItem("minecraft:" + item, -1);
        assertThat(open(new Path[0]).of(new Decoration.ItemFrame(MIDDLE, facing, false, false, held, 0)))
                .anyMatch(quad -> quad.face() == facing && names(List.of(quad)).contains(texture));
    }

    @Test
    void aStandTurnsShrinksAndWearsThePacksArmour() throws IOException {
        texture("textures/models/armor/gold_layer_1.png", 64, 32, RED);
        var feet = new Vec3(-0.5, 3, 0.5);
        BlockLooks looks = open();
        assertExtent(
                looks.of(new Decoration.ArmorStand(feet, 90, false, false, false, false, Map.of(), Map.of())),
                "7 1 2 10 30 14");
        assertExtent(
                looks.of(new Decoration.ArmorStand(feet, 0, true, false, true, false, Map.of(), Map.of())),
                "5 0 5 11 17 11");
        var helmet = Map.of(StandSlot.HEAD, new HeldItem("minecraft:golden_helmet", -1));
        assertThat(names(looks.of(new Decoration.ArmorStand(feet, 0, false, false, true, true, Map.of(), helmet))))
                .containsOnly("models/armor/gold_layer_1");
    }
}
