package dev.edgepair.examples.headless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.testing.Golden;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlessTest {
    @TempDir
    Path folder;

    @Test
    void theFloorLooksAsItDid() throws IOException {
        Path file = folder.resolve("floor.png");
        RenderMesh.main(new String[] {file.toString()});
        Image frame = Png.read(file);
        Golden.assertMatches(Path.of("src/test/golden/floor.png"), frame);
    }

    @Test
    void aBuildStandsInTheMiddleOfItsPicture() throws IOException {
        Path build = Files.write(folder.resolve("red.vox"), oneRedVoxel());
        Path file = folder.resolve("red.png");
        RenderBuild.main(new String[] {build.toString(), file.toString()});
        Image picture = Png.read(file);
        assertThat(picture.get(640, 360) & 0xFFFF)
                .as("green and blue of the voxel")
                .isLessThan(0x1000);
        assertThat(picture.get(640, 360) >> 16 & 0xFF).as("red of the voxel").isGreaterThan(100);
        assertThat(picture.get(0, 0) & 0xFF).as("blue of the sky").isGreaterThan(200);
    }

    private static byte[] oneRedVoxel() {
        ByteBuffer file = ByteBuffer.allocate(1100).order(ByteOrder.LITTLE_ENDIAN);
        tag(file, "VOX ").putInt(150);
        tag(file, "MAIN").putInt(0).putInt(file.capacity() - 20);
        tag(file, "SIZE").putInt(12).putInt(0).putInt(1).putInt(1).putInt(1);
        tag(file, "XYZI").putInt(8).putInt(0).putInt(1).put(new byte[] {0, 0, 0, 1});
        tag(file, "RGBA").putInt(1024).putInt(0).putInt(0xFF0000FF);
        return file.array();
    }

    private static ByteBuffer tag(ByteBuffer file, String name) {
        return file.put(name.getBytes(StandardCharsets.US_ASCII));
    }
}
