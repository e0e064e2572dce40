package dev.edgepair.demo.internal.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.BadInputException;
import dev.edgepair.support.Needs;
import dev.edgepair.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SaveFolderTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private SaveFolder open() throws IOException {
        return SaveFolder.open(folder, folder, warnings::add);
    }

    private void save(int number) throws IOException {
        try (SaveFolder opened = open()) {
            opened.write(Saves.numbered(number), StoredSettings.STANDARD.with(Preference.DISTANCE, 5));
        }
    }

    private int savedNumber() throws IOException {
        try (SaveFolder opened = open()) {
            return Saves.numberOf(opened.saved().orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"world.json.gz", "world.spare.json.gz", "settings.json"})
    void aDamagedFileIsReportedAndKeptEachTime(String name) throws IOException {
        for (int time = 1; time <= 2; time++) {
            save(time);
            Files.writeString(folder.resolve(name), "damage " + time);
            warnings.clear();
            assertThat(savedNumber()).isEqualTo(time);
            assertThat(warnings).singleElement().asString().contains(name + ": damaged", name + ".damaged-" + time);
        }
        save(3);
        assertThat(folder.resolve(name + ".damaged-1")).hasContent("damage 1");
        assertThat(folder.resolve(name + ".damaged-2")).hasContent("damage 2");
    }

    @Test
    void withBothFilesDamagedTheWorldIsRefusedAndLeftAlone() throws IOException {
        List<Path> twins = List.of(folder.resolve("world.json.gz"), folder.resolve("world.spare.json.gz"));
        for (Path file : twins) {
            Files.writeString(file, "damage");
        }
        assertThatThrownBy(this::open)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("world.json.gz", "damaged", "nothing was changed");
        twins.forEach(file -> assertThat(file).hasContent("damage"));
    }

    @Test
    void aNewerWorldIsRefusedEvenBesideASpareThatCouldBeRead() throws IOException {
        save(1);
        byte[] newer = Saves.gzip("{\"format\":\"edgepair-world\",\"version\":2,\"player\":\"laid out anew\"}");
        Files.write(folder.resolve("world.json.gz"), newer);
        assertThatThrownBy(this::open)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("world.json.gz", "newer edgepair", "version 2");
        assertThat(folder.resolve("world.json.gz")).hasBinaryContent(newer);
    }

    @Test
    void newerSettingsAreRefusedAndLeftAlone() throws IOException {
        String newer = "{\"format\":\"edgepair-settings\",\"version\":3}";
        Files.writeString(folder.resolve("settings.json"), newer);
        assertThatThrownBy(this::open).hasMessageContainingAll("settings.json", "newer edgepair");
        assertThat(folder.resolve("settings.json")).hasContent(newer);
    }

    @Test
    void aMinecraftWorldIsNeverWrittenTo() throws IOException {
        Files.createFile(folder.resolve("level.dat"));
        assertThatThrownBy(this::open).hasMessageContaining("Minecraft world");
        assertThat(folder.toFile().list()).containsExactly("level.dat");
    }

    @Test
    void aWorldThatIsBeingPlayedCanBeReadWithItsEdits() throws IOException {
        try (SaveFolder playing = open()) {
            playing.write(Saves.numbered(1), StoredSettings.STANDARD);
            try (World world = World.open(folder)) {
                assertThat(world.get(-50, -20, 0)).isEqualTo(Saves.STONE);
            }
        }
    }

    @Test
    void aFullDiskKeepsTheLastSaveAndIsReportedOnClosing() throws IOException {
        Needs.that(Files.exists(Path.of("/dev/full")), "/dev/full");
        save(1);
        try (SaveFolder opened = open()) {
            var autosaver = new Autosaver(opened);
            Files.createSymbolicLink(folder.resolve("world.json.gz.tmp"), Path.of("/dev/full"));
            autosaver.save(Saves.numbered(2), StoredSettings.STANDARD);
            assertThatThrownBy(autosaver::close).hasMessageContainingAll("not saved", "No space left");
        }
        assertThat(savedNumber()).isEqualTo(1);
    }

    @Test
    void theDataFolderListsItsWorldsByName() throws IOException {
        var data = new DataFolder(folder);
        assertThat(data.worlds()).isEmpty();
        for (Origin origin : List.of(Origin.terrain(-7), Origin.file(Path.of("my hut.schem")))) {
            Saves.numbered(1).write(Files.createDirectories(data.worldOf(origin)));
        }
        Files.createDirectory(folder.resolve("worlds/stray"));
        assertThat(data.worlds()).map(DataFolder::titleOf).containsExactlyInAnyOrder("Seed -7", "my_hut.schem");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void eachPlatformHasItsDataFolder() {
        assertThat(DataFolder.of("Linux", "/u", Map.of()).path()).hasToString("/u/.local/share/edgepair");
        assertThat(DataFolder.of("Linux", "/u", Map.of("XDG_DATA_HOME", "/d")).path())
                .hasToString("/d/edgepair");
        assertThat(DataFolder.of("Mac OS X", "/u", Map.of()).path())
                .hasToString("/u/Library/Application Support/edgepair");
        assertThat(DataFolder.of("Windows 11", "/u", Map.of("APPDATA", "/a")).path())
                .hasToString("/a/edgepair");
    }
}
