package dev.edgepair.demo.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --passes}, {@code --views} and animated files. */
class SeriesTest {
    /** Straight down from y = 20, at ten pixels a block: the hut covers x from 20 to 80 and y from 15 to 65. */
    private static final String PLAN = "--size 100x80 --camera 3,20,2.5,180,90 --span 8";

    @TempDir
    Path folder;

    private Path hut;
    private Path out;

    @BeforeEach
    void writeHut() throws IOException {
        hut = Hut.write(folder.resolve("hut.nbt"));
        out = folder.resolve("out");
    }

    @Test
    void depthIsTheSameFloatsInTheNumpyArrayAndTheTiff() throws IOException {
        Run.of("render", hut, PLAN, "--passes depth -o", out.resolve("a.png")).succeeded();
        byte[] npy = Files.readAllBytes(out.resolve("a.depth.npy"));
        int start = 10 + npy[8];
        assertThat(new String(npy, 0, start, ISO_8859_1))
                .startsWith("\u0093NUMPY")
                .contains("'descr': '<f4'", "'shape': (80, 100)")
                .endsWith("\n");
        FloatBuffer depth = ByteBuffer.wrap(npy, start, npy.length - start)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
        assertThat(depth.get(40 * 100 + 50)).as("the floor").isCloseTo(19, within(0.01f));
        assertThat(depth.get(40 * 100 + 25)).as("a wall's top").isCloseTo(16, within(0.01f));
        assertThat(depth.get(0)).isInfinite();
        Raster tiff = ImageIO.read(out.resolve("a.depth.tiff").toFile()).getRaster();
        assertThat(FloatBuffer.wrap(tiff.getSamples(0, 0, 100, 80, 0, (float[]) null)))
                .isEqualTo(depth);
    }

    @Test
    void normalsAndBlocksAreThoseAtEachPixelEvenInAPhoto() throws IOException {
        Run.of("render", hut, PLAN, "--photo --passes normal,block -o", out.resolve("a.png"))
                .succeeded();
        Image normals = Png.read(out.resolve("a.normal.png"));
        assertThat(normals.pixels()).containsOnly(0xFF000000, 0xFF80FF80);
        Map<Integer, String> legend = new HashMap<>();
        for (JsonElement entry : JsonParser.parseString(Files.readString(out.resolve("a.block.json")))
                .getAsJsonObject()
                .getAsJsonArray("blocks")) {
            legend.put(
                    0xFF000000 | entry.getAsJsonObject().get("id").getAsInt(),
                    entry.getAsJsonObject().get("name").getAsString());
        }
        Image blocks = Png.read(out.resolve("a.block.png"));
        assertThat(legend)
                .containsOnly(
                        Map.entry(blocks.get(50, 40), "minecraft:oak_planks"),
                        Map.entry(blocks.get(25, 40), "minecraft:bricks"));
        assertThat(blocks.get(19, 40)).isEqualTo(0xFF000000);
    }

    @Test
    void eachViewIsThePictureOfItsCameraHoweverTheListIsWritten() throws IOException {
        Path alone = folder.resolve("alone.png");
        Run.of("render", hut, "--size 64x48 --camera -4,7,-4,-45,25 -o", alone).succeeded();
        Path list = folder.resolve("views.txt");
        for (byte[] text : new byte[][] {
            "\uFEFFx,y,z,yaw,pitch\r\n9,7,9,135,25, front door\r\n\r\n-4 7 -4 -45 25 # back".getBytes(UTF_16),
            "name,pitch,yaw,x,y,z\n\"front door\",25,135,9,7,9\n,,,,,\n,\"25\",-45,-4,7,-4".getBytes(ISO_8859_1),
            "X;Y;Z;Yaw;Pitch;FOV;Name\n9;7;9;135;25;50;front door\n-4,0;7;-4;-45;25;70;".getBytes(ISO_8859_1),
            "[{\"name\": \"front door\", \"camera\": \"9,7,9,135,25\"}, [-4, 7, -4, -45, 25]]".getBytes(ISO_8859_1)
        }) {
            Files.write(list, text);
            Run.of("render", hut, "--size 64x48 --views", list, "-o", out).succeeded();
            assertThat(out.toFile().list()).containsExactlyInAnyOrder("front door.png", "hut-001.png");
            assertThat(out.resolve("hut-001.png")).hasSameBinaryContentAs(alone);
            Files.delete(out.resolve("hut-001.png"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2,3|line 1: expected x,y,z,yaw,pitch",
                "1,2,3,4,5,../up|a name of letters",
                "x,y,z,yaw,pitch,roll|line 1: expected the headings",
                "# none|lists no cameras",
                "[{\"camera\": 7}]|view 1: expected",
                "[[1,2|not valid JSON"
            })
    void aBadListIsOneLineThatNamesThePlace(String text, String saying) throws IOException {
        Path list = Files.writeString(folder.resolve("views.txt"), text);
        Run.of("render", hut, "--views", list, "-o", out).wasRefused(list.toString(), saying);
        assertThat(out).doesNotExist();
    }

    @Test
    void aViewMayHaveAHeadingsName() throws IOException {
        Path list = Files.writeString(folder.resolve("views.csv"), "name,x,y,z,yaw,pitch\nx,9,2,2,90,0");
        Run.of("render", hut, "--size 8x8 --views", list, "-o", out).succeeded();
        assertThat(out.resolve("x.png")).exists();
    }

    @Test
    void aTurntableCanBeOneGif() throws IOException {
        Path gif = folder.resolve("hut.gif");
        Run.of("render", hut, "--photo --transparent --turntable 3 --size 48x32 -o", gif)
                .succeeded();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
            int[] first = reader.read(0).getRGB(0, 0, 48, 32, null, 0, 48);
            assertThat(first[0] >>> 24).isZero();
            assertThat(first[16 * 48 + 24] >>> 24).isEqualTo(0xFF);
            assertThat(reader.read(1).getRGB(0, 0, 48, 32, null, 0, 48)).isNotEqualTo(first);
        }
    }

    @Test
    void anApngStartsWithTheTurntablesFirstFrame() throws IOException {
        Path apng = folder.resolve("hut.apng");
        Run.of("render", hut, "--photo --turntable 2 --size 48x32 -o", apng).succeeded();
        Run.of("render", hut, "--photo --turntable 2 --size 48x32 -o", out).succeeded();
        assertThat(Files.readString(apng, ISO_8859_1)).contains("acTL", "fdAT");
        assertThat(Png.read(apng).pixels())
                .isEqualTo(Png.read(out.resolve("hut-000.png")).pixels());
    }

    @Test
    void aDashSendsTheFileAloneToStandardOutput() throws IOException {
        Path file = folder.resolve("hut.gif");
        Run.of("render", hut, "--size 32x24 --turntable 2 -o", file).succeeded();
        var piped = new ByteArrayOutputStream();
        PrintStream usual = System.out;
        System.setOut(new PrintStream(piped));
        try {
            Run run = Run.of("render", hut, "--size 32x24 --turntable 2 --animate gif -o -");
            assertThat(run.succeeded().out()).isEmpty();
        } finally {
            System.setOut(usual);
        }
        assertThat(file).hasBinaryContent(piped.toByteArray());
        Run.of("render", hut, "--turntable 2 -o -").wasRefused("takes one file");
        Run.of("render", hut, "--json -o -").wasRefused("no --json");
    }
}
