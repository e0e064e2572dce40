package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.OptionGroup;
import dev.edgepair.image.AnimationWriter.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that make more than one picture of a source. */
final class SeriesOptions implements OptionGroup {
    @Option(
            names = "--turntable",
            paramLabel = "FRAMES",
            converter = FrameCount.class,
            description = "Circle the source, and write NAME-000.png onward; or one file, if -o ends in .gif or .apng.")
    int turntable;

    @Option(
            names = "--animate",
            paramLabel = "gif|apng",
            converter = FormatName.class,
            description = "Write each source's turntable or views as one animated file, whatever -o ends in.")
    private @Nullable Format animate;

    @Option(
            names = "--loop",
            paramLabel = "SECONDS",
            converter = LoopLength.class,
            description = "How long an animated file lasts. Default: 6.")
    double loop = 6;

    @Option(
            names = "--views",
            paramLabel = "FILE",
            description = "Draw each camera of a list, loading the source once: x,y,z,yaw,pitch and perhaps a name on"
                    + " each line, or JSON.")
    @Nullable
    Path views;

    @Option(
            names = "--passes",
            paramLabel = "depth,normal,block",
            split = ",",
            hideParamSyntax = true,
            converter = PassFiles.PassName.class,
            description = "Also write NAME.depth.npy and .tiff, NAME.normal.png, and NAME.block.png with a legend in"
                    + " .json.")
    List<PassFiles> passes = new ArrayList<>();

    boolean isSeries() {
        return turntable > 0 || views != null;
    }

    /** The kind of animated file that is asked for, by the option or by the output's name. */
    Optional<Format> animation(String output) {
        if (animate != null || !isSeries()) {
            return Optional.ofNullable(animate);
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

    @Override
    public String heading() {
        return "Several pictures";
    }

    static final class FrameCount implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Numbers.whole(text, 1, 1000);
        }
    }

    static final class FormatName implements ITypeConverter<Format> {
        @Override
        public Format convert(String text) {
            return formatNamed(text).orElseThrow(() -> Numbers.expected("gif or apng", text));
        }
    }

    static final class LoopLength implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.real(text, 0.1, 3600);
        }
    }
}
