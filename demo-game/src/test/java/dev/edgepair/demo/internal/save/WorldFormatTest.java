package dev.edgepair.demo.internal.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.render.Camera;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorldFormatTest {
    private static final Path FILE = Path.of("world.json.gz");

    /** As the first release wrote it. Every later one must open it, so never change it. */
    private static final String WORLD_VERSION_1 = """
            {"format":"edgepair-world","version":1,"source":"terrain","seed":-7,"time":412.5,\
            "player":{"x":0.5,"y":82.0,"z":-4.25,"yaw":-30.0,"pitch":6.0,"flying":true,\
            "hotbar":["minecraft:grass_block[snowy=false]","minecraft:cobblestone","minecraft:oak_planks",\
            "minecraft:oak_log[axis=y]","minecraft:bricks","minecraft:glass","minecraft:sand","minecraft:dirt",\
            "minecraft:torch"],"slot":8},\
            "edits":{"minecraft:air":[-17,-3,5,1,81,6],"minecraft:wall_torch[facing=north]":[30000000,90,-1]}}""";

    /** Likewise. */
    private static final String SETTINGS_VERSION_1 = """
            {
              "format": "edgepair-settings",
              "version": 1,
              "distance": 20,
              "fieldOfView": 90,
              "sensitivity": 150,
              "renderScale": 50,
              "frameCap": 120
            }
            """;

    @Test
    void aFolderOfVersionOneOpens(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("world.json.gz"), Saves.gzip(WORLD_VERSION_1));
        Files.writeString(folder.resolve("settings.json"), SETTINGS_VERSION_1);
        List<String> warnings = new ArrayList<>();
        try (SaveFolder opened = SaveFolder.open(folder, folder, warnings::add)) {
            Snapshot world = opened.saved().orElseThrow();
            assertThat(world.origin()).isEqualTo(Origin.terrain(-7));
            assertThat(world.seconds()).isEqualTo(412.5);
            assertThat(world.player().camera()).isEqualTo(Camera.at(0.5, 82 + 1.62, -4.25, -30, 6));
            assertThat(world.player().flying()).isTrue();
            assertThat(world.player().hotbar().get(world.player().slot()).path())
                    .isEqualTo("torch");
            assertThat(Saves.list(world.edits()))
                    .containsExactlyInAnyOrder(
                            "-17,-3,5 minecraft:air",
                            "1,81,6 minecraft:air",
                            "30000000,90,-1 minecraft:wall_torch[facing=north]");
            assertThat(Arrays.stream(Setting.values()).map(opened.settings().orElseThrow()::get))
                    .containsExactly(20, 90, 150, 50, 120);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatIsWrittenIsVersionOne() throws Exception {
        assertThat(Saves.jsonOf(WorldFormat.decode(FILE, Saves.gzip(WORLD_VERSION_1))))
                .isEqualTo(WORLD_VERSION_1);
        byte[] settings = SETTINGS_VERSION_1.getBytes(StandardCharsets.UTF_8);
        assertThat(Settings.decode(FILE, settings).encode()).isEqualTo(settings);
    }

    @Test
    void everyCutIsNoticedAndNoChangedByteGivesAnotherWorld() throws Exception {
        byte[] sound = WorldFormat.encode(Saves.numbered(12));
        int noticed = 0;
        for (int at = 0; at < sound.length; at++) {
            byte[] cut = Arrays.copyOf(sound, at);
            assertThatThrownBy(() -> WorldFormat.decode(FILE, cut)).isInstanceOf(DamagedException.class);
            byte[] changed = sound.clone();
            changed[at] ^= (byte) (1 << at % 8);
            try {
                assertThat(Saves.numberOf(WorldFormat.decode(FILE, changed))).isEqualTo(12);
            } catch (DamagedException e) {
                noticed++;
            }
        }
        // The rest are the date and the like in gzip's header.
        assertThat(noticed).isGreaterThan(sound.length - 12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            edgepair-world | other
            "version":1    | "version":0
            "player"       | "someone"
            "slot":8       | "slot":9
            "x":0.5        | "x":1e30
            "time":412.5   | "time":"NaN"
            "seed":-7      | "seed":[]
            "minecraft:sand" | null
            1,81,6         | 1,81
            1,81,6         | 1,9999999,6
            [30000000,90,-1] | null
            """)
    void aFieldThatMakesNoSenseIsDamage(String sound, String broken) throws IOException {
        byte[] bytes = Saves.gzip(WORLD_VERSION_1.replace(sound, broken));
        assertThatThrownBy(() -> WorldFormat.decode(FILE, bytes)).isInstanceOf(DamagedException.class);
    }

    @Test
    void settingsEditedByHandAreReadAndKeptInRange() throws Exception {
        String edited = "\uFEFF" + SETTINGS_VERSION_1.replace("20,", "900,").replace("\n", "\r\n");
        assertThat(Settings.decode(FILE, edited.getBytes(StandardCharsets.UTF_8))
                        .get(Setting.DISTANCE))
                .isEqualTo(32);
    }
}
