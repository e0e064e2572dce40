package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.sponge;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SpongeReaderTest extends ReaderFixture {
    private static CompoundBinaryTag version3() {
        var blocks = tag("{}").put("Palette", sponge().get("Palette")).put("Data", sponge().get("BlockData"));
        return tag("{Version:3,Width:2s,Height:2s,Length:2s}").put("Blocks", blocks);
    }

    static Stream<CompoundBinaryTag> forms() {
        return Stream.of(sponge(), version3(), sponge().putInt("Version", 1), sponge().putInt("DataVersion", 100))
                .flatMap(bare -> Stream.of(bare, tag("{}").put("Schematic", bare)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("forms")
    void readsEveryVersionWrappedOrNotWithAirAnywhereInThePalette(CompoundBinaryTag root) throws IOException {
        BlockSource build = open(gzip(root));
        assertThat(List.of(at(build, 0, 0, 0), at(build, 1, 0, 0), at(build, 0, 0, 1), at(build, 1, 1, 1)))
                .containsExactly("stone", "dirt", "oak_log[axis=x]", "glass");
        assertThat(count(build)).isEqualTo(4);
    }

    @Test
    void readsLongVarintsAndUnsortedProperties() throws IOException {
        BlockSource build = open(gzip(tag("""
                {Version:2,Width:3s,Height:1s,Length:1s,BlockData:[B;-84b,2b,-128b,-128b,1b,0b],
                Palette:{'oak_stairs[half=top,facing=east]':300,'oak_stairs[facing=east,half=top]':16384,dirt:0}}""")));
        assertThat(at(build, 0, 0, 0))
                .isEqualTo(at(build, 1, 0, 0))
                .isEqualTo("oak_stairs[facing=east,half=top,shape=straight,waterlogged=false]");
        assertThat(at(build, 2, 0, 0)).isEqualTo("dirt");
    }

    @Test
    void sidesAreUnsigned() throws IOException {
        var row = sponge().putShort("Width", (short) 40_000).put(tag("{Height:1s,Length:1s}"));
        assertThat(count(open(gzip(row.putByteArray("BlockData", new byte[40_000])))))
                .isEqualTo(40_000);
    }

    @Test
    void aSchematicOfOnlyBiomesIsEmpty() throws IOException {
        assertThat(open(gzip(version3().remove("Blocks"))).bounds()).contains(Box.EMPTY);
    }

    @Test
    void refusesWhatDoesNotAddUp() throws IOException {
        assertRefused(gzip(sponge().putShort("Height", (short) 3)), "fewer blocks than its size needs");
        assertRefused(gzip(sponge().put(tag("{Palette:{stone:0}}"))), "entry 2, which its palette lacks");
        assertRefused(gzip(sponge().put(tag("{Palette:{'stone[':0}}"))), "\"stone[\" is not a block state");
        assertRefused(gzip(sponge().putInt("Version", 4)), "version 4");
    }
}
