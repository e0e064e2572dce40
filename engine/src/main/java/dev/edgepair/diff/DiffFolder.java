package dev.edgepair.diff;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes a comparison for a person to look at: both pictures, {@code side-by-side.png}, {@code heat.png},
 * {@code report.json}, and {@code index.html}, which needs none of the other files. A comparison with a {@link Truth}
 * adds {@code truth.png}, and both say which picture is nearer to it. Any thread may write a folder of its own.
 *
 * <p>The pictures' names may be any text. Two different plain words, such as {@code gl} and {@code soft}, also name
 * their files, which are otherwise {@code reference.png} and {@code test.png}.
 */
public final class DiffFolder {
    private static final int REPORT_VERSION = 1;
    private static final String TRUTH = "truth";
    private static final Pattern PLAIN_WORD = Pattern.compile("(?!heat$|side-by-side$)[a-z0-9][a-z0-9_-]{0,63}");

    private DiffFolder() {}

    /** Compares two pictures and writes the folder, creating it if need be. {@code command} is shown as text. */
    public static Comparison write(
            Path folder, String referenceName, Image reference, String testName, Image test, String command)
            throws IOException {
        var comparison = Comparison.of(reference, test);
        write(folder, referenceName, testName, comparison, command, sideBySide(reference, test), null);
        return comparison;
    }

    /**
     * Writes the folder with the caller's own side-by-side picture and verdict.
     *
     * @param pass whether the comparison is within the caller's limits, or null to give no verdict
     * @return the text of {@code report.json}
     */
    public static String write(
            Path folder,
            String referenceName,
            String testName,
            Comparison comparison,
            String command,
            Image sideBySide,
            @Nullable Boolean pass)
            throws IOException {
        if (comparison.truth().isPresent() && (referenceName.equals(TRUTH) || testName.equals(TRUTH))) {
            throw new IllegalArgumentException("only the third picture may be named '" + TRUTH + "'");
        }
        Files.createDirectories(folder);
        var reference = DiffPage.Picture.of(referenceName, comparison.reference());
        var test = DiffPage.Picture.of(testName, comparison.test());
        byte[] heat = Png.encode(comparison.heatMap());
        Files.write(folder.resolve(referenceFile(referenceName, testName)), reference.png());
        Files.write(folder.resolve(testFile(referenceName, testName)), test.png());
        DiffPage.Picture truth = null;
        if (comparison.truth().isPresent()) {
            truth = DiffPage.Picture.of(TRUTH, comparison.truth().get().test().reference());
            Files.write(folder.resolve(TRUTH + ".png"), truth.png());
        }
        Files.write(folder.resolve("heat.png"), heat);
        Png.write(sideBySide, folder.resolve("side-by-side.png"));
        String report = report(referenceName, testName, comparison, command, pass);
        Files.writeString(folder.resolve("report.json"), report);
        Files.writeString(
                folder.resolve("index.html"), DiffPage.html(reference, test, truth, heat, comparison, command, pass));
        return report;
    }

    static String referenceFile(String referenceName, String testName) {
        return (nameFiles(referenceName, testName) ? referenceName : "reference") + ".png";
    }

    static String testFile(String referenceName, String testName) {
        return (nameFiles(referenceName, testName) ? testName : "test") + ".png";
    }

    private static boolean nameFiles(String referenceName, String testName) {
        return PLAIN_WORD.matcher(referenceName).matches()
                && PLAIN_WORD.matcher(testName).matches()
                && !referenceName.equals(testName);
    }

    private static String report(
            String referenceName, String testName, Comparison comparison, String command, @Nullable Boolean pass) {
        var report = new JsonObject();
        report.addProperty("version", REPORT_VERSION);
        report.addProperty("reference", referenceName);
        report.addProperty("test", testName);
        report.addProperty("width", comparison.reference().width());
        report.addProperty("height", comparison.reference().height());
        addFigures(report, comparison);
        comparison.truth().ifPresent(truth -> report.add(TRUTH, describe(truth, referenceName, testName)));
        report.addProperty("pass", pass);
        report.addProperty("command", command);
        var gson = new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting();
        return gson.create().toJson(report) + "\n";
    }

    private static JsonObject addFigures(JsonObject report, Comparison comparison) {
        report.addProperty("psnr", Double.isInfinite(comparison.psnr()) ? null : comparison.psnr());
        report.addProperty("flip", comparison.flip());
        report.addProperty("flipP99", comparison.flipP99());
        report.addProperty("overShare", comparison.overShare());
        report.addProperty("maxError", comparison.maxError());
        return report;
    }

    private static JsonObject describe(Truth truth, String referenceName, String testName) {
        var report = new JsonObject();
        report.addProperty("nearer", truth.isTie() ? null : truth.gain() > 0 ? testName : referenceName);
        report.addProperty("gain", Double.isInfinite(truth.gain()) ? null : truth.gain());
        report.add("reference", addFigures(new JsonObject(), truth.reference()));
        report.add("test", addFigures(new JsonObject(), truth.test()));
        return report;
    }

    private static Image sideBySide(Image left, Image right) {
        int width = left.width();
        var both = new Image(2 * width, left.height());
        for (int y = 0; y < left.height(); y++) {
            System.arraycopy(left.pixels(), y * width, both.pixels(), 2 * y * width, width);
            System.arraycopy(right.pixels(), y * width, both.pixels(), (2 * y + 1) * width, width);
        }
        return both;
    }
}
