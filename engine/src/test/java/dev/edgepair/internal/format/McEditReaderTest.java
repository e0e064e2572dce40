package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.mcEdit;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockSource;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class McEditReaderTest extends ReaderFixture {
    @Test
    void readsIdsAndDataWithXFastestThenZ() throws IOException {
        BlockSource build = open(gzip(mcEdit("1:1 35:14/0 17:6", "0 0/44:8 0")));
        assertThat(List.of(at(build, 0, 0, 0), at(build, 1, 0, 0), at(build, 1, 0, 1), at(build, 0, 1, 1)))
                .containsExactly(
                        "granite", "red_wool", "birch_log[axis=x]", "smooth_stone_slab[type=top,waterlogged=false]");
        assertThat(count(build)).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 0 | AddBlocks:[B;2b]                    | legacy:id_515
            3 0 | AddBlocks:[B;32b]                   | legacy:id_515
            3 3 | AddBlocks:[B;18b],WEOriginX:0       | legacy:id_515
            3 3 | AddBlocks:[B;18b]                   | legacy:id_259
            3 0 0 | AddBlocks:[B;18b,0b,0b]           | legacy:id_4611
            3 0 | AddBlocks2:[B;1b]                   | legacy:id_4099
            3 0 | Add:[B;2b,0b]                       | legacy:id_515
            3 0 | SchematicaMapping:{'ic2:ore':3s}    | ic2:ore
            3:14 0 | SchematicaMapping:{wool:3s}      | red_wool
            21 0 | Materials:'Classic'                | red_wool
            243 0 | Materials:'Pocket'                | podzol[snowy=false]
            """)
    void readsEachWritersWayToGiveOtherIds(String blocks, String tags, String first) throws IOException {
        assertThat(at(open(gzip(mcEdit(blocks).put(tag("{%s}", tags)))), 0, 0, 0))
                .isEqualTo(first);
    }

    /** The block at x = 1 of the last row of the lowest layer, where layers are parted by semicolons. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 85 85         | oak_fence[east=true,north=false,south=false,waterlogged=false,west=true]
            18 85 113       | oak_fence[east=false,north=false,south=false,waterlogged=false,west=false]
            0 20 0/0 102 101| glass_pane[east=true,north=true,south=false,waterlogged=false,west=false]
            139 139 139     | cobblestone_wall[east=low,north=none,south=none,up=false,waterlogged=false,west=low]
            0 139 1;0 1 0   | cobblestone_wall[east=tall,north=none,south=none,up=true,waterlogged=false,west=none]
            0 53:0 53:3     | oak_stairs[facing=east,half=bottom,shape=outer_left,waterlogged=false]
            53:2 53:0 0     | oak_stairs[facing=east,half=bottom,shape=inner_right,waterlogged=false]
            0 53:4 53:3     | oak_stairs[facing=east,half=top,shape=straight,waterlogged=false]
            0 64:5;0 64:9   | oak_door[facing=south,half=lower,hinge=right,open=true,powered=false]
            55 55 1;0 0 55  | redstone_wire[east=up,north=none,power=0,south=none,west=side]
            0 54:2 54:2     | chest[facing=north,type=left,waterlogged=false]
            0 2;0 78        | grass_block[snowy=true]
            103 105:7       | attached_melon_stem[facing=west]
            """)
    void derivesWhatWasNotStored(String layers, String block) throws IOException {
        int z = layers.split(";")[0].split("/").length - 1;
        assertThat(at(open(gzip(mcEdit(layers.split(";")))), 1, 0, z)).isEqualTo(block);
    }

    @Test
    void anUpperHalfTakesAfterItsLower() throws IOException {
        BlockSource build = open(gzip(mcEdit("64:6 175:4", "64:8 175:10")));
        assertThat(at(build, 0, 1, 0)).isEqualTo("oak_door[facing=west,half=upper,hinge=left,open=true,powered=false]");
        assertThat(at(build, 1, 1, 0)).isEqualTo("rose_bush[half=upper]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            26:8  | color:11                       | blue_bed[facing=south,occupied=false,part=head]
            177:4 | Base:1                         | red_wall_banner[facing=west]
            144:1 | SkullType:4b,Rot:6b            | creeper_head[powered=false,rotation=6]
            144:5 | SkullType:1b                   | wither_skeleton_wall_skull[facing=east,powered=false]
            140   | Item:'minecraft:sapling',Data:2| potted_birch_sapling
            140   | Item:38,Data:2                 | potted_allium
            """)
    void takesColoursAndKindsFromBlockEntities(String block, String data, String state) throws IOException {
        var file = mcEdit(block).put(tag("{TileEntities:[{x:0,y:0,z:0,%s}]}", data));
        assertThat(at(open(gzip(file)), 0, 0, 0)).isEqualTo(state);
    }

    @Test
    void refusesTooFewBlocks() throws IOException {
        assertRefused(gzip(mcEdit("1 1").putShort("Height", (short) 2)), "fewer blocks");
    }
}
