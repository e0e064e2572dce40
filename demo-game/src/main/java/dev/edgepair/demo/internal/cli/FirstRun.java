package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.window.NoDisplayException;
import dev.edgepair.render.BackendUnavailableException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;

/** What no arguments do: play; or with no display, compare the renderers; or with no OpenGL either, draw a picture. */
final class FirstRun {
    private static final Path FOLDER = Path.of("edgepair-diff");

    private FirstRun() {}

    static int run(CommandLine commands) {
        try {
            return execute(commands, "play");
        } catch (NoDisplayException e) {
            Terminal.complain(commands.getErr(), e.getMessage() + ". Drawing the terrain to " + FOLDER + " instead.");
        }
        try {
            return execute(commands, "diff", "-o", FOLDER.toString());
        } catch (BackendUnavailableException e) {
            Terminal.complain(commands.getErr(), "drawing in software alone: " + e.getMessage());
        }
        return execute(commands, "render", "-o", FOLDER.resolve("soft.png").toString());
    }

    /** Runs a command, and lets out what it throws. */
    private static int execute(CommandLine commands, String... args) {
        try {
            return new CommandLine.RunLast().execute(commands.parseArgs(args));
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
