package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.regionOf;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.internal.world.SignText;
import dev.edgepair.internal.world.TextSpan;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecorTest extends ReaderFixture {
    private BlockSource openWith(int version, String block, String data, String entities) throws IOException {
        return open(gzip(tag(
                "{DataVersion:%d,palette:[{Name:'%s'}],blocks:[{pos:[0,0,0],state:0,nbt:{%s}}],entities:[%s]}",
                version, block, data, entities)));
    }

    private BlockEntity blockEntity(int version, String block, String data) throws IOException {
        return firstChunk(openWith(version, block, data, "")).blockEntity(0, 0, 0);
    }

    private Decoration entity(int version, String position, String data) throws IOException {
        return firstChunk(openWith(version, "stone", "", "{pos:[%s],nbt:{%s}}".formatted(position, data)))
                .decorations()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1343 | standing_sign    | Text1:'[Buy]'                                              | [Buy]
            1343 | wall_sign        | Text1:'{"extra":["a",{"text":"b"}],"text":""}'             | ab
            1343 | wall_sign        | Text1:'"quoted"'                                           | quoted
            2586 | oak_sign         | Text1:'{"text":"go","clickEvent":{"value":"/op me"}}'      | go
            3465 | oak_hanging_sign | front_text:{messages:['{"text":"<b>城"}']}                  | <b>城
            3465 | oak_sign         | front_text:{messages:['{broken']}                          | {broken
            3465 | oak_sign         | Text1:'{"translate":"%2$s: %s%%","with":[5,{"text":"a"}]}' | a: 5%
            4325 | oak_sign         | front_text:{messages:['"as typed"']}                       | "as typed"
            4325 | oak_sign         | front_text:{messages:[{text:'a',extra:['b']},{text:'c'}]}  | ab
            """)
    void readsTheWordsOfEachLayoutOfSign(int version, String block, String data, String words) throws IOException {
        SignText front = ((BlockEntity.Writing) blockEntity(version, block, data)).front();
        assertThat(front.lines().get(0).stream().map(TextSpan::text).collect(Collectors.joining()))
                .isEqualTo(words);
    }

    @Test
    void aSignHasTwoSidesWithColourAndABlankOneHasNoWriting() throws IOException {
        var sign = (BlockEntity.Writing) blockEntity(3465, "oak_sign", """
                back_text:{color:'lime',has_glowing_text:1b,messages:['""','{"text":"x","color":"gold","bold":true}']}""");
        var gold = new TextSpan("x", 0xFFAA00, true, false, false, false);
        assertThat(sign)
                .isEqualTo(new BlockEntity.Writing(
                        SignText.BLANK,
                        new SignText(List.of(List.of(), List.of(gold), List.of(), List.of()), "lime", true)));
        assertThat(blockEntity(3465, "oak_sign", "front_text:{messages:['\"\"']}"))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1343 | standing_banner | Patterns:[{Pattern:'ts',Color:1}]
            2586 | white_banner    | Patterns:[{Pattern:'ts',Color:14}]
            3955 | white_banner    | patterns:[{pattern:'minecraft:stripe_top',color:'red'}]
            """)
    void readsEachLayoutOfBanner(int version, String block, String data) throws IOException {
        assertThat(blockEntity(version, block, data))
                .isEqualTo(
                        new BlockEntity.Heraldry(List.of(new BlockEntity.BannerLayer("minecraft:stripe_top", "red"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1343 | id:'ItemFrame',Facing:3b,Item:{id:'minecraft:wool',Damage:14s}
            3955 | id:'minecraft:item_frame',Facing:5b,Item:{id:'minecraft:red_wool'}
            """)
    void readsEachLayoutOfItemFrame(int version, String data) throws IOException {
        var wool = new Decoration.HeldItem("minecraft:red_wool", -1);
        assertThat(entity(version, "1.03d,0.5d,0.5d", data))
                .isEqualTo(new Decoration.ItemFrame(new Vec3(1.5, 0.5, 0.5), Direction.EAST, false, false, wool, 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id:'Painting',Facing:0b,Motive:'SkullAndRoses'",
                "id:'painting',facing:0b,variant:'skull_and_roses'"
            })
    void readsEachLayoutOfPainting(String data) throws IOException {
        assertThat(entity(2586, "1d,1d,1.03d", data))
                .isEqualTo(new Decoration.Painting(
                        new Vec3(0.5, 0.5, 1.5), Direction.SOUTH, "minecraft:skull_and_roses", 2, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Equipment:[{},{},{},{},{id:'iron_helmet'}]",
                "ArmorItems:[{},{},{},{id:'iron_helmet'}]",
                "equipment:{head:{id:'iron_helmet'}}"
            })
    void readsEachLayoutOfArmourStand(String worn) throws IOException {
        var stand = (Decoration.ArmorStand)
                entity(3955, "0.5d,1d,0.5d", "id:'armor_stand',Rotation:[90f,0f],Pose:{Head:[10f,0f,0f]}," + worn);
        assertThat(stand.equipment())
                .isEqualTo(Map.of(Decoration.StandSlot.HEAD, new Decoration.HeldItem("minecraft:iron_helmet", -1)));
        assertThat(List.of(
                        stand.yaw(), stand.pose().get(Decoration.StandLimb.HEAD).x()))
                .containsExactly(90.0, 10.0);
    }

    @Test
    void whatIsNotDrawnIsCountedAndDamageCostsOnlyItsOwnRecord() throws IOException {
        BlockSource build = openWith(3955, "red_banner", "patterns:[{color:'red'}]", """
                {nbt:{id:'cow'}},{nbt:{id:'pig'}},{nbt:{id:'pig'}},{pos:[0d],nbt:{id:'armor_stand'}}""");
        assertThat(count(build)).isOne();
        assertThat(build.leftOut())
                .containsExactly(
                        "3 entities (2 pig, 1 cow)", "1 damaged block entity record", "1 damaged entity record");
    }

    @Test
    void aWorldsEntitiesComeFromTheirOwnRegionsAndAreCountedOnce() throws IOException {
        Path file = write("region/r.0.0.mca", regionOf("stone"));
        var entities = tag("{DataVersion:3955,Entities:[{id:'armor_stand',Pos:[1d,16d,2d]},{id:'bee'}]}");
        write("entities/r.0.0.mca", new SampleFiles.Mca().add(0, 0, entities).bytes());
        for (BlockSource source : List.of(open(folder), open(file))) {
            firstChunk(source);
            assertThat(firstChunk(source).decorations())
                    .extracting(Decoration::position)
                    .containsExactly(new Vec3(1, 16, 2));
            assertThat(source.leftOut()).containsExactly("1 entity (1 bee)");
        }
    }
}
