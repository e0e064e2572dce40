package dev.edgepair.testing;

import dev.edgepair.diff.DiffFolder;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds a failure, and leaves its pictures where a person can look at them. */
final class Failures {
    private static final int LONGEST_NAME = 120;

    private Failures() {}

    static AssertionError withDiff(String message, String name, Image expected, Image actual, String command) {
        Path folder = folder(name);
        try {
            DiffFolder.write(folder, "expected", expected, "actual", actual, command);
            return new AssertionError(
                    message + "; see " + folder.resolve("index.html").toUri());
        } catch (IOException e) {
            return unwritten(message, folder, e);
        }
    }

    /** For a picture that has nothing of its size to be compared with. */
    static AssertionError withPicture(String message, String name, Image actual) {
        Path folder = folder(name);
        try {
            Path file = Files.createDirectories(folder).resolve("actual.png");
            Png.write(actual, file);
            return new AssertionError(message + "; see " + file.toUri());
        } catch (IOException e) {
            return unwritten(message, folder, e);
        }
    }

    private static Path folder(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9]+", "-");
        // Different names can become one plain name, so their hash keeps them apart.
        String distinct = plain.substring(Math.max(0, plain.length() - LONGEST_NAME)) + "-"
                + Integer.toHexString(name.hashCode());
        return Path.of(System.getProperty(Golden.DIFF_FOLDER, "target/edgepair-diff"), distinct.replaceAll("^-", ""))
                .toAbsolutePath();
    }

    private static AssertionError unwritten(String message, Path folder, IOException cause) {
        return new AssertionError(message + "; its pictures could not be written to " + folder, cause);
    }
}
