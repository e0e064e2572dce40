package dev.edgepair.internal.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.image.Image;
import dev.edgepair.render.Texture;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackTexturesTest extends PackFixture {
    private static int showing(Texture texture, int tick) {
        return texture.texels(texture.frameAt((tick + 0.5) / Texture.TICKS_PER_SECOND), 0)[0];
    }

    @Test
    void aStripShowsOneFrameAtATime() throws IOException {
        texture("textures/block/stone.png", 16, 16, RED, BLUE);
        json(
                "textures/block/stone.png.mcmeta",
                "{'animation': {'frametime': 2, 'frames': [{'index': 1, 'time': 1}, 0]}}");
        Texture texture = open().texture("block/stone");
        assertThat(texture.texels(0, 0)).hasSize(256).containsOnly(BLUE);
        assertThat(IntStream.range(0, 4).map(tick -> showing(texture, tick))).containsExactly(BLUE, RED, RED, BLUE);
    }

    @Test
    void anInterpolatedStripFades() throws IOException {
        texture("textures/block/stone.png", 16, 16, RED, BLUE);
        json("textures/block/stone.png.mcmeta", "{'animation': {'frametime': 2, 'interpolate': true}}");
        int halfway = showing(open().texture("block/stone"), 1);
        assertThat(List.of(halfway >> 16 & 0xFF, halfway & 0xFF)).allMatch(channel -> channel == 127 || channel == 128);
    }

    @Test
    void aTallTextureWithoutMetadataIsStillAndMetadataAloneIsIgnored() throws IOException {
        texture("textures/block/stone.png", 16, 16, RED, BLUE);
        json("textures/block/bricks.png.mcmeta", "{'animation': {}}");
        BlockLooks looks = open();
        assertThat(looks.texture("block/stone").frames()).isOne();
        assertThat(looks.texture("block/stone").texels(0, 0)).contains(RED, BLUE);
        assertThat(looks.texture("block/bricks").frames()).isOne();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"151, 113, 256, 9", "16, 16, 16, 5", "512, 512, 512, 10"})
    void eachTextureIsResampledAloneAndKeepsItsMipmaps(int width, int height, int size, int levels) throws IOException {
        texture("textures/block/bricks.png", 64, 64, BLUE);
        texture("textures/block/stone.png", width, height, RED);
        BlockLooks looks = open();
        assertThat(looks.texture("block/bricks").size()).isEqualTo(64);
        assertThat(looks.texture("block/stone").levels()).isEqualTo(levels);
        assertThat(looks.texture("block/stone").texels(0, 0))
                .hasSize(size * size)
                .containsOnly(RED);
    }

    @ParameterizedTest
    @CsvSource({
        "block/grass, short_grass",
        "block/short_grass, grass",
        "block/grass_path_top, dirt_path",
        "block/dirt_path_top, grass_path",
        "blocks/stone, stone"
    })
    void anOldNameFindsTheNewAndTheNewTheOld(String file, String block) throws IOException {
        texture("textures/" + file + ".png", 16, 16, RED);
        assertThat(quads(open(), block))
                .anyMatch(quad -> quad.material().texture().texels(0, 0)[0] == RED);
    }

    @Test
    void grassTakesItsTintFromTheColourMap() throws IOException {
        texture("textures/colormap/grass.png", 256, 128, RED, BLUE);
        assertThat(quads(open(), "short_grass"))
                .isNotEmpty()
                .allMatch(quad -> quad.material().tint() == BLUE);
    }

    @Test
    void sparseLeavesKeepTheirCoverageAndColourInEveryMipLevel() {
        var random = new Random(3);
        int green = 0xFF40C020;
        int[] pixels = IntStream.range(0, 64 * 64)
                .map(i -> random.nextInt(4) == 0 ? green : 0)
                .toArray();
        Texture leaves = Texture.of("leaves", new Image(64, 64, pixels));
        for (int level = 0; level <= 3; level++) {
            int[] texels = leaves.texels(0, level);
            double covered =
                    (double) Arrays.stream(texels).filter(texel -> texel < 0).count() / texels.length;
            assertThat(covered).as("level %d", level).isCloseTo(0.25, within(0.05));
            assertThat(Arrays.stream(texels).map(texel -> texel | 0xFF000000)).containsOnly(green);
        }
    }
}
