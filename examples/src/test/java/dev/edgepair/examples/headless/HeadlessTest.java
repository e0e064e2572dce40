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

    @Test
    void theStairsStandOnTheLawn() throws IOException {
        Path file = folder.resolve("lawn.png");
        RenderBlocks.main(new String[] {file.toString()});
        Image picture = Png.read(file);
        assertThat(strongest(picture.get(640, 335))).as("oak").isEqualTo('r');
        assertThat(strongest(picture.get(640, 450))).as("grass").isEqualTo('g');
        assertThat(strongest(picture.get(0, 0))).as("sky").isEqualTo('b');
    }

    @Test
    void aLambdasLanternsLightItsSand() throws IOException {
        Path file = folder.resolve("posts.png");
        RenderOwnSource.main(new String[] {file.toString()});
        Image picture = Png.read(file);
        assertThat(picture.get(500, 245) >> 16 & 0xFF).isGreaterThan(picture.get(300, 300) >> 16 & 0xFF);
    }

    @Test
    void theScreenShowsGrassAgainstTheSky() throws IOException {
        Path file = folder.resolve("screen.png");
        RenderScreen.main(new String[] {file.toString()});
        Image picture = Png.read(file);
        assertThat(strongest(picture.get(320, 180))).isEqualTo('g');
        assertThat(strongest(picture.get(120, 100))).isEqualTo('b');
    }

    @Test
    void aPhotoComesWithAPlanAndItsPasses() throws IOException {
        Path build = Files.write(folder.resolve("red.vox"), oneRedVoxel());
        RenderPhoto.main(new String[] {build.toString(), folder.toString()});
        assertThat(strongest(Png.read(folder.resolve("photo.png")).get(320, 180)))
                .isEqualTo('r');
        assertThat(Png.read(folder.resolve("plan.png")).get(0, 0) >>> 24).isZero();
        assertThat(Png.read(folder.resolve("blocks.png")).get(256, 256) & 0xFFFFFF)
                .isNotZero();
        assertThat(Files.size(folder.resolve("depth.npy"))).isGreaterThan(512 * 512 * Float.BYTES);
    }

    private static char strongest(int pixel) {
        int red = pixel >> 16 & 0xFF;
        int green = pixel >> 8 & 0xFF;
        return (pixel & 0xFF) >= Math.max(red, green) ? 'b' : green >= red ? 'g' : 'r';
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
