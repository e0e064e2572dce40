package dev.edgepair.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An X display of a test's own, with one game on it at a time, worked by real key and mouse events. */
public final class Desktop implements AutoCloseable {
    private final Path folder;
    private final Process server;
    private final String display;
    private final List<Process> started = new ArrayList<>();
    private String window = "";

    /** @param folder where the game's output and pictures of its window go */
    public Desktop(Path folder) throws IOException {
        for (String tool : List.of("Xvfb", "xdotool", "import")) {
            Needs.that(Files.isExecutable(Path.of("/usr/bin", tool)), tool);
        }
        this.folder = folder;
        server = new ProcessBuilder("Xvfb -displayfd 1 -screen 0 1280x720x24 -nolisten tcp -noreset".split(" "))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader().readLine();
    }

    /** Starts a game, and waits until it can be played. */
    public Process play(ProcessBuilder command, Map<String, String> environment) throws Exception {
        command.environment().remove("WAYLAND_DISPLAY");
        command.environment().putAll(environment());
        command.environment().putAll(environment);
        Process game = command.redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile())
                .start();
        started.add(game);
        Patience.until("the first frame", this::output, text -> text.contains("Playing") || !game.isAlive());
        assertThat(game.isAlive()).as(output()).isTrue();
        window = xdotool("search --sync --onlyvisible --name --class ^edgepair");
        focus();
        return game;
    }

    /** With no window manager, nothing else gives the game the keyboard, or hands it back. */
    public void focus() throws Exception {
        xdotool("windowfocus --sync WINDOW");
    }

    /** What a program needs to open a window here. */
    public Map<String, String> environment() {
        return Map.of("DISPLAY", display, "SDL_VIDEO_DRIVER", "x11");
    }

    /** All that the latest game has printed. */
    public String output() throws IOException {
        return Files.readString(folder.resolve("output.txt"));
    }

    /** Runs xdotool's commands, in which {@code WINDOW} stands for the game's. */
    public String xdotool(String commands) throws Exception {
        return run("xdotool " + commands.replace("WINDOW", window));
    }

    public void awaitTitle(String title) throws Exception {
        Patience.until("the title " + title, () -> xdotool("getwindowname WINDOW"), title::equals);
    }

    /** What the game's window shows. */
    public Image look() throws Exception {
        Path file = folder.resolve("window.png");
        run("import -silent -window " + window, "png24:" + file);
        return Png.read(file);
    }

    private String run(String words, String... more) throws Exception {
        var command = new ProcessBuilder(words.split(" "));
        command.command().addAll(List.of(more));
        Jvms.Ended ended = Jvms.run(command, environment());
        assertThat(ended.exitCode())
                .as("%s: %s%n%s", words, ended.err(), output())
                .isZero();
        return ended.out().strip();
    }

    @Override
    public void close() {
        started.forEach(game -> game.destroyForcibly().onExit().join());
        server.destroy();
        server.onExit().join();
    }
}
