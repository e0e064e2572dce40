package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.litematic;
import static dev.edgepair.internal.format.SampleFiles.palette;
import static dev.edgepair.internal.format.SampleFiles.region;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.ChunkPos;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LitematicReaderTest extends ReaderFixture {
    private static final String ORIGIN = "x:0,y:0,z:0";

    @Test
    void negativeSizesMoveTheCornerAndDoNotMirror() throws IOException {
        var blocks = palette("air", "stone", "dirt");
        BlockSource build =
                open(gzip(litematic(region("x:10,y:5,z:0", "x:-2,y:-2,z:-2", blocks, 2, 1, 0, 0, 0, 0, 0, 0, 2))));
        assertThat(build.bounds()).contains(new Box(9, 4, -1, 11, 6, 1));
        assertThat(at(build, 9, 4, -1)).isEqualTo("stone");
        assertThat(at(build, 10, 5, 0)).isEqualTo("dirt");
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "4, 2", "5, 3", "17, 5", "100, 7"})
    void indicesStraddleLongsAndTakeTwoBitsAtLeast(int kinds, int bits) throws IOException {
        int[] indices = new Random(kinds).ints(200, 0, kinds).toArray();
        var blocks = palette(SampleFiles.numberedBlocks(kinds));
        BlockSource build = open(gzip(litematic(region(ORIGIN, "x:10,y:4,z:5", blocks, bits, indices))));
        for (int i = 0; i < indices.length; i++) {
            assertThat(at(build, i % 10, i / 50, i / 10 % 5)).isEqualTo("test:block" + indices[i]);
        }
    }

    @Test
    void regionsOverlapAndAirNeverErasesWhateverTotalBlocksSays() throws IOException {
        BlockSource build = open(gzip(litematic(
                region(ORIGIN, "x:3,y:1,z:1", palette("air", "stone"), 2, 1, 0, 1),
                region(ORIGIN, "x:3,y:1,z:1", palette("air", "dirt"), 2, 0, 1, 1))));
        assertThat(List.of(at(build, 0, 0, 0), at(build, 1, 0, 0))).containsExactly("stone", "dirt");
        assertThat(count(build)).isEqualTo(3);
    }

    @Test
    void regionsFarApartCostOnlyTheirOwnChunks() throws IOException {
        BlockSource build = open(gzip(litematic(
                region(ORIGIN, "x:1,y:1,z:1", palette("air", "stone"), 2, 1),
                region("x:30000000,y:0,z:-30000000", "x:1,y:1,z:1", palette("air", "dirt"), 2, 1))));
        assertThat(build.chunks()).containsExactly(new ChunkPos(1_875_000, -1_875_000), new ChunkPos(0, 0));
    }

    @Test
    void refusesTooFewBlocks() throws IOException {
        assertRefused(gzip(litematic(region(ORIGIN, "x:99,y:1,z:1", palette("air"), 2, 0))), "fewer blocks");
    }

    @Test
    void upgradesOldNames() throws IOException {
        var old = litematic(region(ORIGIN, "x:1,y:1,z:1", palette("air", "brick_block"), 2, 1));
        assertThat(at(open(gzip(old.putInt("MinecraftDataVersion", 1343))), 0, 0, 0))
                .isEqualTo("bricks");
    }
}
