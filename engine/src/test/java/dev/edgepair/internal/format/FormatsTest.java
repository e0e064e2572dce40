package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.raw;
import static dev.edgepair.internal.format.SampleFiles.sponge;
import static dev.edgepair.internal.format.SampleFiles.structure;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.internal.world.Box;
import dev.edgepair.support.Needs;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest extends ReaderFixture {
    @ParameterizedTest
    @ValueSource(strings = {"my house.SCHEM", "house.vox", "r.0.0.mca", "house"})
    void theKindIsToldByContentPackedOrNot(String name) throws IOException {
        for (Compression compression : List.of(Compression.GZIP, Compression.ZLIB, Compression.NONE)) {
            assertThat(count(open(write(name, SampleFiles.pack(raw(sponge()), compression)))))
                    .isEqualTo(4);
        }
        assertThat(count(open(write(name, gzip(structure()))))).isEqualTo(2);
        assertThat(count(open(write(name, new Vox().model(1, 1, 1, 0, 0, 0, 1).bytes(150)))))
                .isEqualTo(1);
        assertThat(count(open(write(name, new SampleFiles.Mca().addStone(0, 0).bytes()))))
                .isEqualTo(4096);
    }

    @Test
    void thePathMayHoldAnyLetters() throws IOException {
        Needs.that("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "a UTF-8 locale");
        assertThat(count(open(write("мої будівлі/城 é.schem", gzip(sponge()))))).isEqualTo(4);
    }

    @Test
    void saysWhatIsWrongWithAFileOfAnotherKind() throws IOException {
        assertRefused(folder.resolve("absent.schem"), "no such file");
        assertRefused(new byte[0], "an empty file");
        assertRefused(new byte[8192], "not a .schem");
        assertRefused("<!DOCTYPE html>\n".repeat(1000).getBytes(UTF_8), "not a .schem");
        assertRefused(Png.encode(new Image(64, 64)), "not a .schem");
        assertRefused("PK\3\4 and so on".getBytes(UTF_8), "cut off");
        assertRefused(SampleFiles.pack("text".getBytes(UTF_8), Compression.GZIP), "not NBT");
        assertRefused(gzip(tag("{Health:20f}")), "NBT data, but not a .schem");
    }

    @Test
    void aWrongChecksumIsNoticed() throws IOException {
        byte[] file = gzip(sponge());
        file[file.length - 8] ^= 1;
        assertRefused(file, "damaged: it does not unpack");
    }

    @Test
    void everyCutOffFileIsRefused() throws IOException {
        byte[] vox = new Vox().model(1, 1, 1, 0, 0, 0, 1).shape(0, 0).bytes(200);
        for (byte[] whole : List.of(gzip(sponge()), raw(structure()), vox)) {
            for (int length = 4; length < whole.length; length++) {
                assertRefused(Arrays.copyOf(whole, length), "cut off");
            }
        }
    }

    @Test
    void readsAnAxiomBlueprint() throws IOException {
        assertThat(open(SampleFiles.blueprint()).bounds()).contains(new Box(16, 0, -16, 32, 16, 0));
    }
}
