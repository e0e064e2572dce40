package dev.edgepair.testing;

import dev.edgepair.BadInputException;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Compares a frame with a stored PNG. A failure is an {@link AssertionError} that names a folder of pictures. */
public final class Golden {
    /** The system property that, when {@code true}, stores each frame that would have failed. */
    public static final String UPDATE = "edgepair.golden.update";

    /** The system property that names where failures are written; by default {@code target/edgepair-diff}. */
    public static final String DIFF_FOLDER = "edgepair.golden.diff";

    private static final String UPDATE_FLAG = "-D" + UPDATE + "=true";

    private Golden() {}

    /** Requires every visible pixel to be the same, which the software backend promises on any machine. */
    public static void assertMatches(Path golden, Image actual) {
        assertMatches(golden, actual, Double.POSITIVE_INFINITY);
    }

    /** Requires a PSNR of at least {@code minPsnr} decibels, for a backend whose frames depend on the driver. */
    public static void assertMatches(Path golden, Image actual, double minPsnr) {
        if (!(minPsnr > 0)) {
            throw new IllegalArgumentException("the least PSNR must be positive, not " + minPsnr);
        }
        Image expected;
        try {
            expected = Png.read(golden);
        } catch (BadInputException e) {
            updateOrFail(golden, actual, Optional.empty(), String.valueOf(e.getMessage()));
            return;
        }
        if (expected.width() != actual.width() || expected.height() != actual.height()) {
            String fault = golden + " is " + size(expected) + ", but the frame is " + size(actual);
            updateOrFail(golden, actual, Optional.empty(), fault);
            return;
        }
        var comparison = Comparison.of(expected, actual);
        if (comparison.psnr() < minPsnr) {
            String fault = String.format(
                    Locale.ROOT,
                    "the frame differs from %s: %.1f dB, and up to %d/255 off",
                    golden,
                    comparison.psnr(),
                    comparison.maxError());
            updateOrFail(golden, actual, Optional.of(expected), fault);
        }
    }

    private static void updateOrFail(Path golden, Image actual, Optional<Image> comparable, String fault) {
        if (!Boolean.getBoolean(UPDATE)) {
            String message = fault + " (store this frame with " + UPDATE_FLAG + ")";
            String name = golden.toString();
            throw comparable
                    .map(expected -> Failures.withDiff(message, name, expected, actual, "mvn test " + UPDATE_FLAG))
                    .orElseGet(() -> Failures.withPicture(message, name, actual));
        }
        try {
            Files.createDirectories(golden.toAbsolutePath().resolveSibling(""));
            Png.write(actual, golden);
        } catch (IOException e) {
            throw new UncheckedIOException(golden + " could not be updated", e);
        }
    }

    private static String size(Image image) {
        return image.width() + "x" + image.height();
    }
}
