package dev.edgepair.examples.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.build.Build;
import dev.edgepair.image.Image;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.support.Needs;
import dev.edgepair.world.Block;
import dev.edgepair.world.BlockBox;
import dev.edgepair.world.Edits;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.SavedWorld;
import dev.edgepair.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
    @TempDir
    Path folder;

    private static Image pictureOf(Path file) throws IOException {
        try (Renderer renderer = Renderer.open("soft");
                Build build = Build.open(renderer, file)) {
            Frame frame = Frame.of(build.camera(16.0 / 9), 160, 90).withSky(Sky.TRANSPARENT);
            return renderer.render(frame, build.draws(frame));
        }
    }

    @Test
    void aSavedGameIsSeenWithItsEditsFromThePlayersEyes() throws IOException {
        Path floor = folder.resolve("floor.schem");
        try (World world = World.empty()) {
            world.fill(0, 0, 0, 8, 0, 8, Block.of("blue_wool"));
            world.writeSchematic(new BlockBox(0, 0, 0, 8, 0, 8), floor);
        }
        List<Block> hotbar = Collections.nCopies(SavedPlayer.SLOTS, Block.of("stone"));
        var player = new SavedPlayer(new Vector3d(4.5, 1, 0.5), 0, 0, false, hotbar, 0);
        Edits edits = Edits.of(blocks -> blocks.set(4, 2, 5, Block.of("red_wool")));
        Path save = Files.createDirectory(folder.resolve("save"));
        new SavedWorld(floor.toString(), 0, 0, player, edits).write(save);

        Image picture = pictureOf(save);
        assertThat(picture.get(80, 45) >> 16 & 0xFF).isGreaterThan(2 * (picture.get(80, 45) & 0xFF));
        assertThat(picture.get(80, 85) & 0xFF).isGreaterThan(picture.get(80, 85) >> 16 & 0xFF);
    }

    @Test
    void aWorldFolderIsFramedByItsSurface() throws IOException {
        Path regions = Files.createDirectory(folder.resolve("region"));
        Files.copy(Needs.corpus("anvil/1.21.1/r.0.0.mca"), regions.resolve("r.0.0.mca"));
        int[] pixels = pictureOf(folder).pixels();
        long green = Arrays.stream(pixels)
                .filter(pixel -> (pixel >> 8 & 0xFF) > (pixel & 0xFF) + 20)
                .count();
        assertThat(green).as("pixels of grass and leaves").isGreaterThan(pixels.length / 8);
    }
}
