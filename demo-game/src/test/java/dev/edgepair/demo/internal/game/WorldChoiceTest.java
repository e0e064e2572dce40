package dev.edgepair.demo.internal.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.demo.internal.game.player.Catalogue;
import dev.edgepair.demo.internal.save.DataFolder;
import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.world.Edits;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.SavedWorld;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorldChoiceTest {
    @TempDir
    Path folder;

    private WorldChoice choose(Optional<String> source, OptionalLong seed, Optional<Path> world) throws IOException {
        return WorldChoice.of(source, seed, world, new DataFolder(folder.resolve("data")));
    }

    @Test
    void eachSeedAndEachFileHasAWorldOfItsOwn() throws IOException {
        assertThat(List.of(
                        choose(Optional.empty(), OptionalLong.empty(), Optional.empty()),
                        choose(Optional.empty(), OptionalLong.of(2), Optional.empty()),
                        choose(Optional.of("a/hut.schem"), OptionalLong.empty(), Optional.empty()),
                        choose(Optional.of("b/hut.schem"), OptionalLong.empty(), Optional.empty())))
                .extracting(WorldChoice::folder)
                .doesNotHaveDuplicates()
                .allMatch(world -> world.startsWith(folder.resolve("data/worlds")));
    }

    @Test
    void aSaveKeepsItsSeedAndRefusesAnother() throws IOException {
        Origin origin = Origin.terrain(7);
        var player = new SavedPlayer(new Vector3d(), 0, 0, false, Catalogue.FIRST_HOTBAR, 0);
        Optional<SavedWorld> saved = Optional.of(new SavedWorld(origin.source(), 7, 0, player, Edits.NONE));
        assertThat(choose(Optional.empty(), OptionalLong.empty(), Optional.of(folder))
                        .originGiven(saved))
                .isEqualTo(origin);
        WorldChoice other = choose(Optional.empty(), OptionalLong.of(8), Optional.of(folder));
        assertThatThrownBy(() -> other.originGiven(saved)).hasMessageContainingAll("seed 7", "seed 8");
    }

    @Test
    void noSaveGoesInsideItsSource() {
        Optional<Path> inside = Optional.of(folder.resolve("edits"));
        assertThatThrownBy(() -> choose(Optional.of(folder.toString()), OptionalLong.empty(), inside))
                .hasMessageContaining("never written to");
    }
}
