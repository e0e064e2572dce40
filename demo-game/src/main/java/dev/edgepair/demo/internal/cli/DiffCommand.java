package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.edgepair.BadInputException;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.ShellCommand;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.text.SideBySide;
import dev.edgepair.diff.Comparison;
import dev.edgepair.diff.DiffFolder;
import dev.edgepair.diff.DiffGallery;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.picture.Shot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "diff",
        description = "Compare both renderers on one view, or two PNGs, and write pictures, figures and a page.",
        footer = {
            "  edgepair diff -o out",
            "  edgepair diff house.schem --preset match --min-psnr 38 -o out",
            "  edgepair diff bricks --preset fine --truth -o out",
            "  edgepair diff golden.png frame.png --max-flip 0.02 -o out",
            "  edgepair diff --all -o gallery"
        })
final class DiffCommand implements Callable<Integer> {
    /** Exact geometry and no filter, so that the truth favours neither side's way of averaging. */
    private static final Map<String, String> UNFILTERED = Map.of(
            "walk", "rows", "perspective", "exact", "trim", "on", "centre", "on", "filter", "nearest", "show", "color");

    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "SOURCE | A.png B.png",
            hideParamSyntax = true,
            arity = "0..2",
            description = {SceneOptions.SOURCE, "Of two PNGs, the first is the reference."})
    private List<String> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder to write. Open its index.html.")
    private Path output = Path.of("");

    @Option(names = "--all", description = "Make one gallery of every built-in scene under every preset.")
    private boolean all;

    @Option(
            names = "--min-psnr",
            paramLabel = "DB",
            converter = Decibels.class,
            description = "Exit 1 below this PSNR.")
    private double minPsnr;

    @Option(
            names = "--max-flip",
            paramLabel = "X",
            converter = Share.class,
            description = "Exit 1 above this mean FLIP.")
    private double maxFlip = 1;

    @Option(
            names = "--truth",
            description =
                    "Also draw the view with 256 unfiltered samples a pixel, and say which renderer is nearer to that.")
    private boolean truth;

    @Mixin
    private PictureOptions picture;

    /** {@code name} goes in the report, and {@code label} on the side-by-side picture. */
    private record Picture(String name, String label, Image image) {}

    private record Outcome(Comparison comparison, boolean pass, JsonObject report) {}

    @Override
    public Integer call() throws IOException {
        picture.scene.require(!all || sources.isEmpty(), "--all takes no SOURCE");
        picture.scene.require(sources.size() <= 2, "diff takes one SOURCE or two PNGs");
        picture.scene.require(!truth || sources.size() < 2, "--truth draws a SOURCE, so it cannot judge two PNGs");
        var inputs = new Inputs(sources, picture.scene.world.packs());
        for (String file : List.of("gl", picture.backend, "reference", "test", "heat", "side-by-side")) {
            // Two PNGs are never written back under a backend's name, so those of an earlier diff can be compared.
            if (sources.size() < 2 || !(file.equals("gl") || file.equals(picture.backend))) {
                inputs.requireApart(output.resolve(file + ".png"));
            }
        }
        if (truth) {
            inputs.requireApart(output.resolve("truth.png"));
        }
        inputs.requireApart(output.resolve("report.json"));
        inputs.requireApart(output.resolve("index.html"));
        boolean pass = all ? gallery() : finish(sources.size() == 2 ? files() : scene());
        picture.scene.terminal.say("Open " + output.resolve("index.html"));
        return pass ? Exit.DONE : Exit.PAST_LIMIT;
    }

    private boolean finish(Outcome outcome) {
        picture.scene.terminal.say(summary(outcome));
        picture.scene.terminal.report(outcome.report);
        return outcome.pass;
    }

    private Outcome files() throws IOException {
        Picture reference = read("reference", sources.get(0));
        Picture test = read("test", sources.get(1));
        if (!sizeOf(test).equals(sizeOf(reference))) {
            String sizes = "is " + sizeOf(test) + ", but " + sources.get(0) + " is " + sizeOf(reference);
            throw new BadInputException(sources.get(1), sizes + "; pictures that differ in size cannot be compared");
        }
        return compare(reference, test, null, output, again(sources, List.of()).toString());
    }

    private static Picture read(String role, String file) throws IOException {
        Path path = Path.of(file);
        return new Picture(role + ": " + file, String.valueOf(path.getFileName()), Png.read(path));
    }

    private static String sizeOf(Picture read) {
        return read.image.width() + "x" + read.image.height();
    }

    private Outcome scene() throws IOException {
        String source = sources.isEmpty() ? BuiltInScene.TERRAIN.id() : sources.get(0);
        try (var bench = new Workbench(picture.scene, BackendName.GL);
                Scene scene = bench.open(source)) {
            Picture reference = take(bench, scene, BackendName.GL, Map.of());
            Picture test = take(bench, scene, picture.backend, bench.switches(source, bench.preset()));
            return compare(
                    reference,
                    test,
                    takeTruth(bench, scene),
                    output,
                    again(List.of(source), List.of()).toString());
        }
    }

    private boolean gallery() throws IOException {
        var gallery = new DiffGallery(output, BackendName.GL, picture.backend);
        var results = new JsonArray();
        boolean pass = true;
        try (var bench = new Workbench(picture.scene, BackendName.GL)) {
            for (BuiltInScene builtIn : BuiltInScene.values()) {
                String source = builtIn.id();
                try (Scene scene = bench.open(source)) {
                    Picture reference = take(bench, scene, BackendName.GL, Map.of());
                    Image third = takeTruth(bench, scene);
                    for (String preset : bench.presets()) {
                        Path folder = output.resolve(source).resolve(preset);
                        Picture test = take(bench, scene, picture.backend, bench.switches(source, preset));
                        ShellCommand alone = again(List.of(source), List.of("--all", "--preset", "--output"));
                        alone.option("--preset", preset).option("-o", folder);
                        Outcome outcome = compare(reference, test, third, folder, alone.toString());
                        gallery.add(source, preset, folder, outcome.comparison, outcome.pass);
                        picture.scene.terminal.say(String.format("%-10s %-7s %s", source, preset, summary(outcome)));
                        outcome.report.addProperty("scene", source);
                        outcome.report.addProperty("preset", preset);
                        results.add(outcome.report);
                        pass &= outcome.pass;
                    }
                }
            }
        }
        gallery.write(again(List.of(), List.of()).toString());
        var report = new JsonObject();
        report.addProperty("pass", pass);
        report.add("results", results);
        picture.scene.terminal.report(report);
        return pass;
    }

    private Picture take(Workbench bench, Scene scene, String name, Map<String, String> switches) {
        bench.use(name, switches);
        Image image = bench.take(scene, picture.shot());
        String settings = switches.entrySet().stream()
                .map(set -> (set.getKey().equals(TechniqueOptions.PRESET) ? "" : set.getKey() + " ") + set.getValue())
                .collect(Collectors.joining(", "));
        String label =
                switch (name) {
                    case BackendName.GL -> "OpenGL";
                    case BackendName.SOFT -> "Software: " + settings;
                    default -> name;
                };
        return new Picture(name, label, image);
    }

    /** Drawn by {@code soft}, since OpenGL would fold every butterfly. */
    private @Nullable Image takeTruth(Workbench bench, Scene scene) {
        if (!truth) {
            return null;
        }
        bench.use(BackendName.SOFT, Map.of());
        return bench.take(
                scene, picture.shot().withSupersample(Shot.MAX_SUPERSAMPLE).withSwitches(UNFILTERED));
    }

    private Outcome compare(Picture reference, Picture test, @Nullable Image third, Path folder, String reproduce)
            throws IOException {
        var comparison = third == null
                ? Comparison.of(reference.image, test.image)
                : Comparison.of(reference.image, test.image, third);
        boolean pass = comparison.psnr() >= minPsnr && comparison.flip() <= maxFlip;
        String figure = Double.isInfinite(comparison.psnr())
                ? "identical"
                : String.format(Locale.ROOT, "%.1f dB", comparison.psnr());
        String testLabel = test.label + "  (" + figure + ")";
        Image both = SideBySide.of(reference.image, reference.label, test.image, testLabel);
        String report = DiffFolder.write(folder, reference.name, test.name, comparison, reproduce, both, pass);
        return new Outcome(comparison, pass, JsonParser.parseString(report).getAsJsonObject());
    }

    private String summary(Outcome outcome) {
        Comparison comparison = outcome.comparison;
        return comparison.summary()
                + comparison
                        .truth()
                        .map(found -> ". " + found.verdict(BackendName.GL, picture.backend))
                        .orElse("")
                + (comparison.psnr() < minPsnr ? ". FAILED --min-psnr " + Numbers.spell(minPsnr) : "")
                + (comparison.flip() > maxFlip ? ". FAILED --max-flip " + Numbers.spell(maxFlip) : "");
    }

    /** This command as it was typed, on {@code these} sources and without some options. */
    private ShellCommand again(List<String> these, List<String> without) {
        var again = new ShellCommand("diff");
        these.forEach(source -> again.word(source.startsWith("-") ? "./" + source : source));
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
            if (without.contains(option.longestName()) || option.longestName().equals("--json")) {
                continue;
            }
            if (option.arity().max() == 0) {
                again.word(option.longestName());
            } else {
                option.originalStringValues().forEach(value -> again.option(option.shortestName(), value));
            }
        }
        return again;
    }

    static final class Decibels implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.real(text, 0, 1_000_000);
        }
    }

    static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.real(text, 0, 1);
        }
    }
}
