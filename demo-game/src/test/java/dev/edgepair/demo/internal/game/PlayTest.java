package dev.edgepair.demo.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.cli.Main;
import dev.edgepair.demo.internal.save.SaveFolder;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.support.Desktop;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.Needs;
import dev.edgepair.support.OpenGl;
import dev.edgepair.support.Patience;
import dev.edgepair.world.SavedWorld;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** Presses F2, and sees that the window shows the same picture between the HUD's parts, but for the target's outline. */
    private static Image screenshot(Desktop desktop) throws Exception {
        int known = desktop.output().length();
        desktop.xdotool("key F2");
        String said = Patience.until("a screenshot", desktop::output, text -> text.indexOf(" -o ", known) > 0);
        Image picture = Png.read(Path.of(said.substring(known + "Saved ".length(), said.indexOf('\n', known))));
        Patience.until("the picture in the window", () -> {
            Image window = desktop.look();
            return window.width() == picture.width()
                    && window.height() == picture.height()
                    && IntStream.range(picture.pixels().length / 3, picture.pixels().length * 2 / 3)
                                    .filter(i -> i % picture.width() >= 260)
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

    /** The numbers are X11's codes for the keys that QWERTY calls R and S. */
    @Test
    void onColemakAtTwiceTheDensityShortcutsFollowTheirLettersAndTheWindowDoubles() throws Exception {
        for (String tool : List.of("setxkbmap", "xprop")) {
            Needs.that(Files.isExecutable(Path.of("/usr/bin", tool)), tool);
        }
        try (var desktop = new Desktop(folder)) {
            for (String setting : List.of(
                    "setxkbmap us -variant colemak",
                    "xprop -root -f RESOURCE_MANAGER 8s -set RESOURCE_MANAGER Xft.dpi:192")) {
                assertThat(Jvms.run(new ProcessBuilder(setting.split(" ")), desktop.environment())
                                .exitCode())
                        .isZero();
            }
            desktop.play(command(), Map.of());
            assertThat(desktop.look().width()).isEqualTo(960);
            desktop.xdotool("key 27");
            desktop.awaitTitle("edgepair - soft patent");
            Vector3dc start =
                    awaitSave("the first save", world -> true).player().feet();
            desktop.xdotool("keydown 39");
            awaitSave("a step back", world -> world.player().feet().z() < start.z() - 1);
            desktop.awaitTitle("edgepair - soft patent");
        }
    }

    @Test
    void itPlaysUnderWeston() throws Exception {
        Needs.that(Files.isExecutable(Path.of("/usr/bin/weston")), "weston");
        OpenGl.open().close();
        Path runtime = Files.createDirectory(
                folder.resolve("run"),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        Path output = folder.resolve("output.txt");
        var compositor = new ProcessBuilder("weston", "--backend=headless-backend.so", "--socket=test", "--no-config");
        ProcessBuilder command = command();
        for (ProcessBuilder each : List.of(compositor, command)) {
            each.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEO_DRIVER"));
            each.environment().put("XDG_RUNTIME_DIR", runtime.toString());
            each.redirectErrorStream(true);
        }
        command.environment().put("WAYLAND_DISPLAY", "test");
        List<Process> started = new ArrayList<>();
        try {
            started.add(
                    compositor.redirectOutput(ProcessBuilder.Redirect.DISCARD).start());
            Patience.until("Weston's socket", () -> Files.exists(runtime.resolve("test")));
            Process game = command.redirectOutput(output.toFile()).start();
            started.add(0, game);
            Patience.until("the first frame", () -> Files.readString(output).contains("Playing") || !game.isAlive());
            assertThat(game.isAlive()).as(Files.readString(output)).isTrue();
            awaitSave("time to pass", world -> world.time() > 0);
        } finally {
            started.forEach(process -> process.destroyForcibly().onExit().join());
        }
    }

    @ParameterizedTest
    @CsvSource({"'', neither DISPLAY nor WAYLAND_DISPLAY is set", "absent, nothing answers at WAYLAND_DISPLAY=absent"})
    void withNoDisplayItExitsThreeAndMakesNoWorld(String socket, String cause) throws Exception {
        Jvms.Ended ended = Jvms.run(
                command(),
                socket.isEmpty() ? Map.of() : Map.of("WAYLAND_DISPLAY", socket, "XDG_RUNTIME_DIR", folder.toString()));
        assertThat(ended.exitCode()).isEqualTo(3);
        assertThat(ended.err()).hasLineCount(1).contains("no display", cause);
        assertThat(folder).isEmptyDirectory();
    }
}
