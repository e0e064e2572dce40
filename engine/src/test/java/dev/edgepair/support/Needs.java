package dev.edgepair.support;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** What a test needs from the machine. Without it the test skips, or fails under {@code -Dedgepair.noSkips}. */
public final class Needs {
    private Needs() {}

    public static void that(boolean present, String what) {
        if (present) {
            return;
        }
        if (Boolean.getBoolean("edgepair.noSkips")) {
            fail("needs " + what);
        }
        abort("needs " + what);
    }

    /** A file of the corpus of real builds, worlds, packs and PNGs. */
    public static Path corpus(String relative) {
        String folder = System.getProperty("edgepair.corpus", "");
        that(!folder.isBlank() && Files.isDirectory(Path.of(folder)), "the corpus: -Dedgepair.corpus=DIR");
        return Path.of(folder, relative);
    }
}
