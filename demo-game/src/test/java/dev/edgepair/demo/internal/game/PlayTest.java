package dev.edgepair.demo.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.cli.Main;
import dev.edgepair.demo.internal.save.SaveFolder;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.support.Desktop;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.OpenGl;
import dev.edgepair.support.Patience;
import dev.edgepair.world.SavedWorld;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real games in real windows. */
@EnabledOnOs(OS.LINUX)
class PlayTest {
    private static final String SOFT = "edgepair - soft fine";

    @TempDir
    Path folder;

    private ProcessBuilder command(String... more) {
        var command = Jvms.command(Jvms.thisJava(), List.of("-Xmx512m"), Main.class, "play", "--distance", "2");
        command.command()
                .addAll(List.of(
                        "--size",
                        "480x300",
                        "--world",
                        folder.resolve("my world").toString()));
        command.command().addAll(List.of(more));
        return command;
    }

    private SavedWorld awaitSave(String what, Predicate<SavedWorld> wanted) throws Exception {
        Path copy = Files.createDirectories(folder.resolve("copy"));
        Path file = folder.resolve("my world/world.json.gz");
        Patience.until("the first save", () -> Files.exists(file));
        Callable<SavedWorld> read = () -> {
            Files.write(copy.resolve("world.json.gz"), Files.readAllBytes(file));
            try (SaveFolder opened = SaveFolder.open(copy, copy, warning -> {})) {
                return opened.saved().orElseThrow();
            }
        };
        return Patience.until(what, read, wanted);
    }

    private static Set<String> blocksOf(SavedWorld saved) {
        Set<String> names = new TreeSet<>();
        saved.edits().forEach((x, y, z, state) -> names.add(state.path()));
        return names;
    }

    /** Presses F2, and sees that the window shows the same picture beside the menu, but for the target's outline. */
    private static Image screenshot(Desktop desktop) throws Exception {
        int known = desktop.output().length();
        desktop.xdotool("key F2");
        String said = Patience.until("a screenshot", desktop::output, text -> text.indexOf(" -o ", known) > 0);
        Image picture = Png.read(Path.of(said.substring(known + "Saved ".length(), said.indexOf('\n', known))));
        Patience.until("the picture in the window", () -> {
            Image window = desktop.look();
            return window.width() == picture.width()
                    && window.height() == picture.height()
                    && IntStream.range(picture.pixels().length * 3 / 4, picture.pixels().length)
                                    .filter(i -> i % picture.width() >= 250)
                                    .map(i -> window.pixels()[i] == picture.pixels()[i] ? 1 : 0)
                                    .average()
                                    .orElseThrow()
                            > 0.95;
        });
        return picture;
    }

    @Test
    void aWholeSitting() throws Exception {
        OpenGl.open().close();
        try (var desktop = new Desktop(folder)) {
            Process game = desktop.play(command(), Map.of());
            desktop.awaitTitle(SOFT);
            walkBreakAndPlace(desktop);
            swapRenderers(desktop);
            for (String view : List.of(" - side by side", " - wipe", " - heat map", "")) {
                desktop.xdotool("key v");
                desktop.awaitTitle("edgepair - gl" + view + " - paused");
            }
            desktop.xdotool("windowsize --sync WINDOW 701 403");
            Patience.until(
                    "a picture that reaches the corner", () -> desktop.look().get(700, 402) != 0xFF000000);
            assertThat(screenshot(desktop).height()).isEqualTo(403);
            Jvms.Ended second = Jvms.run(command(), desktop.environment());
            assertThat(second.exitCode()).isEqualTo(2);
            assertThat(second.err()).hasLineCount(1).contains("open in another game");
            desktop.focus();
            desktop.xdotool("key Up Return");
            Patience.until("the game's end", () -> !game.isAlive());
            assertThat(game.exitValue()).as(desktop.output()).isZero();

            Process again = desktop.play(command(), Map.of());
            desktop.xdotool("click 2 key Escape");
            SavedWorld saved =
                    awaitSave("the bricks to be picked", world -> world.player().slot() == 4);
            again.destroyForcibly().waitFor();
            assertThat(blocksOf(saved)).contains("air", "bricks");
            assertThat(blocksOf(awaitSave("a sound save", world -> true))).isEqualTo(blocksOf(saved));
        }
    }

    /** Ends paused, facing the bricks, with another block in hand. */
    private void walkBreakAndPlace(Desktop desktop) throws Exception {
        Vector3dc start = awaitSave("the first save", world -> true).player().feet();
        // Back against the step behind the spawn point, so that the walk ends at one place on any machine.
        desktop.xdotool("keydown s");
        awaitSave("an autosave after walking", world -> world.player().feet().z() < start.z() - 1.1);
        desktop.xdotool("keyup s mousemove_relative 0 300 click 1");
        desktop.xdotool("mousemove_relative -- -500 -100 key 5 click 3 key 1 key Escape");
        desktop.awaitTitle(SOFT + " - paused");
        awaitSave("both edits", world -> blocksOf(world).containsAll(List.of("air", "bricks")));
    }

    private static void swapRenderers(Desktop desktop) throws Exception {
        desktop.xdotool("key p");
        desktop.awaitTitle("edgepair - soft patent - paused");
        desktop.xdotool("key p");
        desktop.awaitTitle("edgepair - soft match - paused");
        Image soft = screenshot(desktop);
        desktop.xdotool("key r");
        desktop.awaitTitle("edgepair - gl - paused");
        Image gl = screenshot(desktop);
        assertThat(Arrays.stream(gl.pixels()).distinct().count()).isGreaterThan(200);
        assertThat(Comparison.of(gl, soft).psnr()).isFinite().isGreaterThan(38);
    }

    @Test
    void withNoOpenGlItPlaysInSoftwareSaysWhyItCannotSwapAndSavesOnCtrlC() throws Exception {
        Map<String, String> noOpenGl = Map.of(
                "__EGL_VENDOR_LIBRARY_FILENAMES", "/none",
                "__GLX_VENDOR_LIBRARY_NAME", "none",
                "LIBGL_DRIVERS_PATH", "/none",
                "SDL_OPENGL_LIBRARY", "/none");
        try (var desktop = new Desktop(folder)) {
            Process game = desktop.play(command(), noOpenGl);
            assertThat(GameTest.showsAlarm(desktop.look())).isFalse();
            desktop.xdotool("key r");
            Patience.until(
                    "the reason", desktop::output, text -> text.contains("Cannot use gl") && text.contains("install"));
            Patience.until("the reason on the screen", () -> GameTest.showsAlarm(desktop.look()));
            desktop.xdotool("key v key 7 key p");
            desktop.awaitTitle("edgepair - soft patent");
            game.destroy();
            game.waitFor();
            assertThat(awaitSave("a sound save", world -> true).player().slot()).isEqualTo(6);
        }
    }

    @Test
    void withNoDisplayItExitsThreeAndMakesNoWorld() throws Exception {
        Jvms.Ended ended = Jvms.run(command(), Map.of());
        assertThat(ended.exitCode()).isEqualTo(3);
        assertThat(ended.err()).hasLineCount(1).contains("no display");
        assertThat(folder).isEmptyDirectory();
    }
}
