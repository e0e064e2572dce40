package dev.edgepair.demo.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Fog;
import dev.edgepair.support.Needs;
import dev.edgepair.world.Block;
import dev.edgepair.world.BlockBox;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.World;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Coming into worlds, going between them, and taking parts out. */
@Timeout(600)
class WorldsTest {
    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    /** A red hall with a lawn, whose middle is solid. */
    private Path hall() throws IOException {
        Path file = elsewhere.resolve("hall.schem");
        try (World world = World.empty()) {
            world.fill(0, 0, 0, 59, 0, 59, Block.of("grass_block"));
            world.fill(10, 1, 10, 49, 30, 49, Block.of("red_concrete"));
            world.set(5, 1, 5, Block.of("torch"));
            world.writeSchematic(world.bounds().orElseThrow(), file);
        }
        return file;
    }

    /** The files are as release 0.1.0 wrote them, after three edits and a change to every setting. */
    @Test
    void aSaveAndSettingsOfVersionOneOpenWhole() throws Exception {
        for (String name : List.of("world.json.gz", "settings.json")) {
            try (InputStream in = WorldsTest.class.getResourceAsStream("version-1/" + name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
        for (int sitting = 0; sitting < 2; sitting++) {
            try (var rig = new Rig(folder)) {
                assertThat(Arrays.stream(Preference.values()).map(rig.session.preferences::get))
                        .containsExactly(2, 75, 120, 80, 75, 0, sitting, 1, 0);
                PlayedWorld level = rig.session.level();
                SavedPlayer player = level.player().state();
                assertThat(level.origin()).isEqualTo(Origin.terrain(7));
                assertThat(level.seconds()).isEqualTo(6.749);
                assertThat(level.camera())
                        .isEqualTo(Camera.at(0.5, 83.62, 4.5, -105, 36).withFov(75));
                assertThat(player.hotbar().get(player.slot())).isEqualTo(Block.of("bricks"));
                World world = level.world();
                assertThat(List.of(world.get(0, 80, 7), world.get(2, 82, 3), world.get(2, 82, 5), world.get(0, 81, 4)))
                        .containsExactly(
                                Block.AIR,
                                Block.of("bricks"),
                                Block.of("oak_stairs[facing=east]"),
                                Block.of("grass_block"));
                rig.session.preferences.set(Preference.SHADOWS, 1);
            }
        }
        assertThat(folder.resolve("settings.json")).content().contains("\"version\": 2");
    }

    @Test
    void aDroppedBuildStartsInFullViewAndItsScreenshotIsDrawnAgainExactly() throws Exception {
        Path file = hall();
        try (var rig = new Rig(folder)) {
            rig.send(listener -> listener.dropped(file));
            rig.awaitWorld();
            int[] drawn = rig.drawn();
            int[] red = IntStream.range(0, drawn.length)
                    .filter(i -> (drawn[i] >> 16 & 0xFF) > 2 * (drawn[i] >> 8 & 0xFF))
                    .toArray();
            IntSummaryStatistics rows = Arrays.stream(red).map(i -> i / 480).summaryStatistics();
            assertThat(rows.getMin()).isPositive();
            assertThat(rows.getMax()).isLessThan(299).isGreaterThan(rows.getMin() + 120);
            assertThat(rig.session.viewport.inUse().frame().fog()).isEqualTo(Fog.NONE);

            rig.session.preferences.set(Preference.CREATURES, 1);
            rig.session.level().setSeconds(431.5);
            GameTest.assertDrawnAgain(rig, elsewhere, "soft.png");
            rig.session.preferences.set(Preference.SHADOWS, 1);
            rig.session.level().world().set(2, 1, 2, Block.of("glowstone"));
            GameTest.assertDrawnAgain(rig, elsewhere, "soft.png");
        }
    }

    @Test
    void aMinecraftWorldStartsOverItsGroundAndItsScreenshotIsDrawnAgainExactly() throws Exception {
        try (var rig = new Rig(folder, Optional.of(Needs.corpus("anvil/1.21.1")), Optional.empty())) {
            int[] drawn = rig.drawn();
            assertThat(Arrays.stream(drawn)
                            .filter(argb -> (argb >> 8 & 0xFF) > (argb & 0xFF))
                            .count())
                    .as("grass and leaves, which fog would turn blue")
                    .isGreaterThan(drawn.length / 4);
            rig.session.preferences.set(Preference.CREATURES, 1);
            rig.session.preferences.set(Preference.SHADOWS, 1);
            GameTest.assertDrawnAgain(rig, elsewhere, "soft.png");
        }
    }

    @Test
    void aDroppedFileThatIsNoBuildIsNamedAndPlayGoesOn() throws Exception {
        Path file = Files.writeString(elsewhere.resolve("notes.txt"), "not a build");
        try (var rig = new Rig(folder)) {
            rig.send(listener -> listener.dropped(file));
            assertThat(rig.printed).last().asString().contains("notes.txt");
            assertThat(rig.session.level().origin()).isEqualTo(Origin.STANDARD);
            assertThat(folder.resolve("worlds")).doesNotExist();
        }
    }

    @Test
    void theMenuMakesAWorldFromASeedAndLeadsBackToAnother() throws Exception {
        try (var rig = new Rig(folder)) {
            rig.resize(64, 40);
            Block mark = Block.of("gold_block");
            rig.session.level().world().set(0, 120, 0, mark);
            rig.tap(InputKey.ESCAPE, InputKey.TAB, InputKey.TAB);
            rig.type("-42");
            rig.tap(InputKey.ENTER);
            rig.awaitWorld();
            assertThat(rig.session.level().origin()).isEqualTo(Origin.terrain(-42));
            assertThat(rig.session.level().world().get(0, 120, 0)).isEqualTo(Block.AIR);

            rig.tap(InputKey.ESCAPE, InputKey.TAB, InputKey.TAB, InputKey.DOWN, InputKey.DOWN, InputKey.ENTER);
            assertThat(rig.session.level().world().get(0, 120, 0)).isEqualTo(mark);
        }
    }

    @Test
    void aMarkedBoxIsSavedAsASchematic() throws Exception {
        try (var rig = new Rig(folder)) {
            PlayedWorld level = rig.session.level();
            level.turn(0, 60);
            rig.tap(InputKey.M);
            level.turn(150, -30);
            BlockBox box = rig.session.marker.box(level).orElseThrow();
            level.world().set(box.maxX(), box.maxY(), box.minZ(), Block.of("oak_stairs[facing=west]"));
            box = rig.session.marker.box(level).orElseThrow();
            rig.tap(InputKey.M);
            rig.session.marker.await();

            try (Stream<Path> files = Files.list(folder.resolve("builds"));
                    World saved = World.open(files.findFirst().orElseThrow())) {
                assertThat(blocksIn(saved, saved.bounds().orElseThrow()))
                        .hasSizeGreaterThan(2)
                        .isEqualTo(blocksIn(level.world(), box));
            }
        }
    }

    private static List<Block> blocksIn(World world, BlockBox box) {
        return IntStream.range(0, box.sizeX() * box.sizeY() * box.sizeZ())
                .mapToObj(i -> world.get(
                        box.minX() + i % box.sizeX(),
                        box.minY() + i / box.sizeX() / box.sizeZ(),
                        box.minZ() + i / box.sizeX() % box.sizeZ()))
                .toList();
    }

    @Test
    void withTheEyeAtTheWaterlineTheLakeIsStillFull() throws Exception {
        try (var rig = new Rig(folder, Optional.empty(), Optional.of(Camera.at(5.5, 61.9, 40.5, 20, 10)))) {
            int[] drawn = rig.drawn();
            assertThat(Arrays.stream(drawn, 200 * 480, drawn.length))
                    .allMatch(argb -> (argb & 0xFF) > (argb >> 16 & 0xFF));
        }
    }
}
