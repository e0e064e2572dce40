package dev.edgepair.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.BadInputException;
import dev.edgepair.render.Camera;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveFormatTest {
    private static final Path FILE = Path.of("world.json.gz");

    /** As the first release wrote it. Every later one must open it, so never change it. */
    private static final String VERSION_1 = """
            {"format":"edgepair-world","version":1,"source":"terrain","seed":-7,"time":412.5,\
            "player":{"x":0.5,"y":82.0,"z":-4.25,"yaw":-30.0,"pitch":6.0,"flying":true,\
            "hotbar":["minecraft:grass_block[snowy=false]","minecraft:cobblestone","minecraft:oak_planks",\
            "minecraft:oak_log[axis=y]","minecraft:bricks","minecraft:glass","minecraft:sand","minecraft:dirt",\
            "minecraft:torch"],"slot":8},\
            "edits":{"minecraft:air":[-17,-3,5,1,81,6],"minecraft:wall_torch[facing=north]":[30000000,90,-1]}}""";

    @TempDir
    Path folder;

    private static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var packed = new GZIPOutputStream(bytes)) {
            packed.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static String jsonOf(SavedWorld saved) throws IOException {
        try (var packed = new GZIPInputStream(new ByteArrayInputStream(SaveFormat.encode(saved)))) {
            return new String(packed.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void aSaveOfVersionOneOpensWithItsEditsItsEyesAndItsClock() throws IOException {
        Files.write(folder.resolve("world.spare.json.gz"), gzip(VERSION_1));
        Files.writeString(folder.resolve("world.json.gz"), "damage");
        List<String> warnings = new ArrayList<>();
        try (World world = SavedWorld.open(folder, World.builder(), warnings::add);
                World untouched = World.terrain(-7)) {
            assertThat(world.camera()).isEqualTo(Camera.at(0.5, 82 + 1.62, -4.25, -30, 6));
            assertThat(world.time()).isEqualTo(412.5);
            assertThat(world.get(30_000_000, 90, -1)).isEqualTo(Block.of("wall_torch[facing=north]"));
            assertThat(world.surface(40, 40)).isEqualTo(untouched.surface(40, 40));
        }
        assertThat(warnings).singleElement().asString().contains("world.json.gz: damaged", "twin");
    }

    @Test
    void whatIsWrittenIsVersionOne() throws Exception {
        assertThat(jsonOf(SaveFormat.decode(FILE, gzip(VERSION_1)))).isEqualTo(VERSION_1);
    }

    @Test
    void everyCutIsNoticedAndNoChangedByteGivesAnotherWorld() throws Exception {
        byte[] sound = gzip(VERSION_1);
        int noticed = 0;
        for (int at = 0; at < sound.length; at++) {
            byte[] cut = Arrays.copyOf(sound, at);
            assertThatThrownBy(() -> SaveFormat.decode(FILE, cut)).isInstanceOf(SaveDamage.class);
            byte[] changed = sound.clone();
            changed[at] ^= (byte) (1 << at % 8);
            try {
                assertThat(jsonOf(SaveFormat.decode(FILE, changed))).isEqualTo(VERSION_1);
            } catch (SaveDamage e) {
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
        byte[] bytes = gzip(VERSION_1.replace(sound, broken));
        assertThatThrownBy(() -> SaveFormat.decode(FILE, bytes)).isInstanceOf(SaveDamage.class);
    }

    @Test
    void aSaveThatNamesItselfAsItsSourceIsRefused() throws Exception {
        SavedWorld sound = SaveFormat.decode(FILE, gzip(VERSION_1));
        var circular = new SavedWorld(folder.toString(), 0, 0, sound.player(), Edits.NONE);
        circular.write(folder);
        assertThatThrownBy(() -> circular.open(World.builder()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is a saved world itself");
    }
}
