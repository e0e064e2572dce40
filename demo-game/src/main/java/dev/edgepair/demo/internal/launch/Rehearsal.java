package dev.edgepair.demo.internal.launch;

import dev.edgepair.demo.internal.cli.Main;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the usual commands on tiny pictures, so that a JVM that records the classes it loads meets them all. */
final class Rehearsal {
    /** The system property that asks for a rehearsal, and names a folder for its files. */
    static final String FOLDER = "edgepair.rehearsal";

    private final Path folder;

    private Rehearsal(Path folder) {
        this.folder = folder;
    }

    static void perform(Path folder) {
        var rehearsal = new Rehearsal(folder);
        rehearsal.run("--version");
        rehearsal.draw("render", "a.png", "terrain", "--distance", "2");
        rehearsal.draw("render", "a.png", "bricks", "--supersample", "2", "--json");
        rehearsal.draw("render", "a.png", "pond", "--turntable", "2");
        rehearsal.draw("diff", "diff", "bricks");
    }

    private void draw(String command, String output, String... options) {
        List<String> words = new ArrayList<>(List.of(command, "--size", "64x48", "-o"));
        words.add(folder.resolve(output).toString());
        words.addAll(List.of(options));
        run(words.toArray(String[]::new));
    }

    /** A command that fails, as {@code diff} does without OpenGL, has still loaded what it would. */
    private void run(String... words) {
        var nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(nowhere, nowhere, words);
    }
}
