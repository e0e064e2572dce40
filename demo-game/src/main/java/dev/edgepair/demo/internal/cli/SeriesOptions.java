package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import dev.edgepair.image.AnimationWriter.Format;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The options that make more than one picture of a source. */
final class SeriesOptions extends Options {
    final Option<Integer> turntable = option(
            "--turntable",
            "FRAMES",
            Numbers.wholes(1, 1000),
            "Circle the source, and write NAME-000.png onward; or one file, if -o ends in .gif or .apng.");

    private final Option<Format> animate = option(
            "--animate",
            "gif|apng",
            SeriesOptions::parseFormat,
            "Write each source's turntable or views as one animated file, whatever -o ends in.");

    private final Option<Double> loop =
            option("--loop", "SECONDS", Numbers.reals(0.1, 3600), "How long an animated file lasts. Default: 6.");

    final Option<Path> views = option(
            "--views",
            "FILE",
            PATH,
            "Draw each camera of a list, loading the source once: x,y,z,yaw,pitch and perhaps a name on"
                    + " each line, or JSON.");

    final Option<PassFiles> passes = option(
                    "--passes",
                    "depth,normal,block",
                    PassFiles::parse,
                    "Also write NAME.depth.npy and .tiff, NAME.normal.png, and NAME.block.png with a legend in"
                            + " .json.")
            .commaSeparated();

    SeriesOptions() {
        super("Several pictures");
    }

    double loopSeconds() {
        return loop.or(6.0);
    }

    boolean isSeries() {
        return turntable.isGiven() || views.isGiven();
    }

    /** The kind of animated file that is asked for, by the option or by the output's name. */
    Optional<Format> animation(String output) {
        if (animate.isGiven() || !isSeries()) {
            return animate.value();
        }
        return formatNamed(output.contains(".") ? output.substring(output.lastIndexOf('.') + 1) : "");
    }

    private static Optional<Format> formatNamed(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "gif" -> Optional.of(Format.GIF);
            case "apng" -> Optional.of(Format.APNG);
            default -> Optional.empty();
        };
    }

    private static Format parseFormat(String text) {
        return formatNamed(text).orElseThrow(() -> Numbers.expected("gif or apng", text));
    }
}
