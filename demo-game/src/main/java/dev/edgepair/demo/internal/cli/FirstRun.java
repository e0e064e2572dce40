package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.syntax.Command;
import dev.edgepair.demo.internal.window.NoDisplayException;
import dev.edgepair.render.BackendUnavailableException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;

/** What no arguments do: play; or with no display, compare the renderers; or with no OpenGL either, draw a picture. */
final class FirstRun extends Command {
    private static final Path FOLDER = Path.of("edgepair-diff");

    private final PrintWriter out;
    private final PrintWriter err;

    FirstRun(PrintWriter out, PrintWriter err) {
        super(
                "A voxel engine with two renderers: OpenGL, and software that needs no GPU.",
                "  edgepair                                         play; R swaps the renderer",
                "  edgepair render castle.litematic -o castle.png   a picture of a build",
                "  edgepair diff -o out                             both renderers on one view",
                "  edgepair render --help                           a command's options",
                "",
                "Exit codes: 0 done, 1 a diff limit was passed, 2 bad usage or input, 3 no such backend or display here.");
        this.out = out;
        this.err = err;
    }

    @Override
    public int run() throws IOException, InterruptedException {
        try {
            return Main.execute(out, err, "play");
        } catch (NoDisplayException e) {
            Terminal.complain(err, e.getMessage() + ". Drawing the terrain to " + FOLDER + " instead.");
        }
        try {
            return Main.execute(out, err, "diff", "-o", FOLDER.toString());
        } catch (BackendUnavailableException e) {
            Terminal.complain(err, "drawing in software alone: " + e.getMessage());
        }
        return Main.execute(out, err, "render", "-o", FOLDER.resolve("soft.png").toString());
    }
}
