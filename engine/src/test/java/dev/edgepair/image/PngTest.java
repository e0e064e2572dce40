package dev.edgepair.image;

import static dev.edgepair.support.Mutation.mutated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.BadInputException;
import dev.edgepair.support.Needs;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PngTest {
    private static Image noise(int width, int height) {
        return new Image(
                width, height, new Random(width).ints((long) width * height).toArray());
    }

    /** The JDK's decoder, read through the raster: {@code getRGB} brightens grey pictures. */
    private static int storedValue(BufferedImage image, int x, int y) {
        int[] samples = image.getRaster().getPixel(x, y, (int[]) null);
        if (image.getColorModel() instanceof IndexColorModel palette) {
            return palette.getRGB(samples[0]);
        }
        double most = (1 << image.getSampleModel().getSampleSize(0)) - 1;
        Arrays.setAll(samples, i -> (int) Math.round(samples[i] * 255 / most));
        int alpha = samples.length % 2 == 0 ? samples[samples.length - 1] : 0xFF;
        return alpha << 24
                | (samples.length < 3 ? samples[0] * 0x010101 : samples[0] << 16 | samples[1] << 8 | samples[2]);
    }

    @Test
    void theCorpusDecodesAsImageMagickHasIt() throws Exception {
        Needs.that(Files.isExecutable(Path.of("/usr/bin/convert")), "ImageMagick");
        try (Stream<Path> listed = Files.list(Needs.corpus("png"))) {
            List<Path> files = listed.toList();
            assertThat(files).hasSize(25);
            for (Path file : files) {
                // Naming the colour space stops it from applying the file's gamma.
                Process convert = new ProcessBuilder(
                                "/usr/bin/convert",
                                file.toString(),
                                "-set",
                                "colorspace",
                                "sRGB",
                                "-depth",
                                "16",
                                "-endian",
                                "MSB",
                                "rgba:-")
                        .start();
                ByteBuffer samples = ByteBuffer.wrap(convert.getInputStream().readAllBytes());
                int[] expected = new int[samples.remaining() / 8];
                for (int i = 0; i < 4 * expected.length; i++) {
                    expected[i / 4] |= Math.round(samples.getChar() / 257f) << (16 - 8 * (i % 4) & 31);
                }
                assertThat(Png.read(file).pixels()).as("%s", file).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_3BYTE_BGR,
                BufferedImage.TYPE_4BYTE_ABGR
            })
    void everyKindReadsAsItsStoredValues(int type) throws IOException {
        var written = new BufferedImage(13, 7, type);
        written.setRGB(0, 0, 13, 7, noise(13, 7).pixels(), 0, 13);
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(written, "png", bytes);
        assertThat(Png.decode(bytes.toByteArray(), "kind.png").pixels())
                .isEqualTo(IntStream.range(0, 13 * 7)
                        .map(i -> storedValue(written, i % 13, i / 13))
                        .toArray());
    }

    @Test
    void anotherDecoderReadsWhatWeWrite() throws IOException {
        Image image = noise(31, 17);
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.encode(image)));
        assertThat(read.getRGB(0, 0, 31, 17, null, 0, 31)).isEqualTo(image.pixels());
    }

    /** The JDK's inflater checks the stream's checksum, which our decoder stops short of. */
    @Property(tries = 60, seed = "1")
    void runsOfAnyLengthAndSkewedColorsSurvive(@ForAll long seed) throws Exception {
        var random = new Random(seed);
        var image = new Image(1 + random.nextInt(400), 1 + random.nextInt(200));
        int opaque = random.nextBoolean() ? 0xFF000000 : 0;
        int longest = 1 << random.nextInt(12);
        int[] pixels = image.pixels();
        for (int at = 0, color = 0; at < pixels.length; ) {
            int end = Math.min(pixels.length, at + 1 + random.nextInt(longest));
            color += Integer.numberOfTrailingZeros(random.nextInt()) * 0x01010101;
            Arrays.fill(pixels, at, end, color | opaque);
            at = end;
        }
        byte[] file = Png.encode(image);
        assertThat(Png.decode(file, "runs.png").pixels()).isEqualTo(pixels);
        var stream = new ByteArrayOutputStream();
        PngChunks.read(new ByteArrayInputStream(file), "runs.png").data().forEach(stream::writeBytes);
        assertThat(new InflaterInputStream(new ByteArrayInputStream(stream.toByteArray())).readAllBytes())
                .hasSize(image.height() * (1 + image.width() * (opaque == 0 ? 4 : 3)));
    }

    @Test
    void noCodeIsLongerThanDeflateAllows() {
        int[] counts = IntStream.range(0, 30).map(symbol -> 1 << symbol).toArray();
        int[] lengths =
                Arrays.stream(HuffmanCode.of(counts)).map(entry -> entry & 15).toArray();
        assertThat(Arrays.stream(lengths).map(length -> 1 << 15 - length).sum()).isEqualTo(1 << 15);
        assertThat(lengths[29]).isEqualTo(1);
    }

    @Property(tries = 500, seed = "1")
    void aDamagedFileDecodesOrIsRefusedInOneLine(@ForAll long seed) {
        byte[] bytes = mutated(Png.encode(noise(3, 2)), seed);
        // A header with a sound checksum gets further.
        if (bytes.length > 33) {
            var checksum = new CRC32();
            checksum.update(bytes, 12, 17);
            ByteBuffer.wrap(bytes).putInt(29, (int) checksum.getValue());
        }
        try {
            assertThat(Png.decode(bytes, "damaged.png").pixels()).isNotEmpty();
        } catch (BadInputException e) {
            assertThat(e.getMessage()).startsWith("damaged.png: ").hasLineCount(1);
        }
    }
}
