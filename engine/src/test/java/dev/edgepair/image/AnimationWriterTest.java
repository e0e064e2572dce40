package dev.edgepair.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.edgepair.image.AnimationWriter.Format;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnimationWriterTest {
    @TempDir
    Path folder;

    private Path write(Format format, boolean alpha, Image... frames) throws IOException {
        Path file = folder.resolve("spin");
        try (var writer = AnimationWriter.open(file, format, frames.length, 1, alpha)) {
            for (Image frame : frames) {
                writer.write(frame);
            }
            writer.finish();
        }
        return file;
    }

    private static int[] gifFrame(Path file, int index) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(Files.readAllBytes(file))));
        var frame = reader.read(index);
        return frame.getRGB(0, 0, frame.getWidth(), frame.getHeight(), null, 0, frame.getWidth());
    }

    /** Noise of 64 colours, enough of which fills LZW's table several times. */
    private static Image noise(int width, int height, int seed) {
        var random = new Random(seed);
        var image = new Image(width, height);
        Arrays.setAll(image.pixels(), i -> 0xFF030201 | random.nextInt() & 0xC0C0C0);
        return image;
    }

    @Test
    void anotherDecoderReadsEveryFrameOfAGifOfFewColorsExactly() throws IOException {
        for (int width : new int[] {1, 3, 6, 11, 400}) {
            Image[] frames = {noise(width, 50, 1), noise(width, 50, 2)};
            Path file = write(Format.GIF, false, frames);
            assertThat(gifFrame(file, 0)).isEqualTo(frames[0].pixels());
            assertThat(gifFrame(file, 1)).isEqualTo(frames[1].pixels());
        }
    }

    @Test
    void aGifOfManyColorsStaysNearThemAndKeepsClearPixelsClear() throws IOException {
        var ramp = new Image(256, 128);
        Arrays.setAll(ramp.pixels(), i -> i == 0 ? 0 : 0xFF000000 | i % 256 << 16 | i / 256 << 8);
        int[] read = gifFrame(write(Format.GIF, true, ramp), 0);
        assertThat(read[0] >>> 24).isZero();
        for (int i = 1; i < read.length; i++) {
            assertThat(Math.abs((read[i] >> 16 & 0xFF) - i % 256) + Math.abs((read[i] >> 8 & 0xFF) - i / 256))
                    .isLessThan(24);
        }
    }

    @Test
    void anApngHoldsItsFramesInSequenceAndShowsTheFirstAsAStill() throws IOException {
        Image[] frames = {noise(9, 7, 1), noise(9, 7, 2)};
        Path file = write(Format.APNG, false, frames);
        assertThat(Png.read(file).pixels()).isEqualTo(frames[0].pixels());

        var bytes = ByteBuffer.wrap(Files.readAllBytes(file)).position(8);
        List<String> chunks = new ArrayList<>();
        var second = new ByteArrayOutputStream();
        while (bytes.hasRemaining()) {
            int at = bytes.position();
            int length = bytes.getInt(at);
            String type = new String(bytes.array(), at + 4, 4, StandardCharsets.US_ASCII);
            chunks.add(Character.isLowerCase(type.charAt(0)) ? type + bytes.getInt(at + 8) : type);
            if (type.equals("fdAT")) {
                second.write(bytes.array(), at + 12, length - 4);
            }
            bytes.position(at + length + 12);
        }
        assertThat(chunks).containsExactly("IHDR", "acTL2", "fcTL0", "IDAT", "fcTL1", "fdAT2", "IEND");
        assertThat(second.toByteArray())
                .isEqualTo(PngChunks.read(new ByteArrayInputStream(Png.encode(frames[1])), "")
                        .data()
                        .get(0));
    }

    @Test
    void anUnfinishedAnimationLeavesNoFile() throws IOException {
        try (var writer = AnimationWriter.open(folder.resolve("spin.gif"), Format.GIF, 2, 1, false)) {
            writer.write(noise(4, 4, 1));
            assertThatIllegalStateException().isThrownBy(writer::finish).withMessageContaining("last 1");
        }
        assertThat(folder).isEmptyDirectory();
    }
}
