package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.mcStructure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.internal.world.SignText;
import dev.edgepair.internal.world.TextSpan;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class McStructureReaderTest extends ReaderFixture {
    @Test
    void readsZFastestAndTheSecondLayerAsWater() throws IOException {
        BlockSource build = open(mcStructure("2,1,2", "[0,1,-1,0],[2,-1,2,-1]", """
                {name:'minecraft:oak_stairs',states:{weirdo_direction:1,upside_down_bit:1b}},
                {name:'minecraft:wool',states:{color:'silver'}},{name:'minecraft:water',states:{liquid_depth:0}}""", ""));
        assertThat(List.of(
                        at(build, 0, 0, 0),
                        at(build, 0, 0, 1),
                        at(build, 1, 0, 0),
                        property(build, 1, 0, 1, "waterlogged")))
                .containsExactly(
                        "oak_stairs[facing=west,half=top,shape=straight,waterlogged=true]",
                        "light_gray_wool",
                        "water[level=0]",
                        "false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            torch         | torch_facing_direction:'west'       |            | wall_torch[facing=east]
            piston        | facing_direction:2                  |            | piston[extended=false,facing=south]
            oak_slab      | 'minecraft:vertical_half':'top'     |            | oak_slab[type=top,waterlogged=false]
            golden_rail   | rail_direction:2,rail_data_bit:1b   |            | powered_rail[powered=true,shape=ascending_east,waterlogged=false]
            bed           | direction:1,head_piece_bit:1b       | color:4b   | yellow_bed[facing=west,occupied=false,part=head]
            skull         | facing_direction:1                  | SkullType:2b,Rotation:90f | zombie_head[powered=false,rotation=4]
            flower_pot    |  | PlantBlock:{name:'minecraft:red_flower',states:{flower_type:'orchid'}} | potted_blue_orchid
            chest         | facing_direction:2                  | x:5,z:5,pairx:4,pairz:5 | chest[facing=north,type=right,waterlogged=false]
            """)
    void turnsStatesIntoJavas(String name, String states, String data, String java) throws IOException {
        String palette = "{name:'minecraft:%s',states:{%s}}".formatted(name, states == null ? "" : states);
        String entity = data == null ? "" : "0:{block_entity_data:{" + data + "}}";
        assertThat(at(open(mcStructure("1,1,1", "[0],[-1]", palette, entity)), 0, 0, 0))
                .isEqualTo(java);
    }

    @Test
    void readsSignsFramesAndStandsAndCountsTheRest() throws IOException {
        BlockSource build = open(mcStructure(
                "2,1,1",
                "[0,1],[-1,-1]",
                "{name:'standing_sign'},{name:'minecraft:frame',states:{facing_direction:5}}",
                """
                0:{block_entity_data:{FrontText:{Text:'§lHé',SignTextColor:-5231066}}},
                1:{block_entity_data:{Item:{Name:'minecraft:apple'},ItemRotation:90f}}"""));
        Chunk chunk = firstChunk(build);
        SignText front = ((BlockEntity.Writing) chunk.blockEntity(0, 0, 0)).front();
        assertThat(front.lines().get(0))
                .containsExactly(new TextSpan("Hé", TextSpan.NO_COLOR, true, false, false, false));
        assertThat(front.dye()).isEqualTo("red");
        var apple = new Decoration.HeldItem("minecraft:apple", -1);
        assertThat(chunk.decorations().get(0))
                .isEqualTo(new Decoration.ItemFrame(new Vec3(1.5, 0.5, 0.5), Direction.EAST, false, false, apple, 2));
        assertThat(chunk.decorations().get(1).position()).isEqualTo(new Vec3(0.5, 1, 0.5));
        assertThat(build.leftOut()).containsExactly("1 entity (1 cow)");
    }

    @Test
    void anOminousBannerGetsItsPatterns() throws IOException {
        BlockSource build = open(mcStructure("1,1,1", "[0],[-1]", "{name:'standing_banner'}", "0:{Base:15,Type:1}"));
        assertThat(at(build, 0, 0, 0)).startsWith("white_banner");
        assertThat(((BlockEntity.Heraldry) firstChunk(build).blockEntity(0, 0, 0)).layers())
                .hasSize(8)
                .startsWith(new BlockEntity.BannerLayer("minecraft:rhombus", "cyan"));
    }

    @Test
    void refusesTooFewBlocks() throws IOException {
        assertRefused(mcStructure("2,1,1", "[0],[-1]", "{name:'stone'}", ""), "fewer blocks");
    }
}
