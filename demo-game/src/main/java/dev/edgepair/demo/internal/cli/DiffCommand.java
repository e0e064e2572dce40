package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.edgepair.BadInputException;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.ShellCommand;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.report.Gallery;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.text.SideBySide;
import dev.edgepair.diff.Comparison;
import dev.edgepair.diff.DiffFolder;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.internal.html.Figures;
import dev.edgepair.render.Camera;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
            "  edgepair diff golden.png frame.png --max-flip 0.02 -o out",
            "  edgepair diff --all -o gallery"
        })
final class DiffCommand implements Callable<Integer> {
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
            names = "--backend",
            paramLabel = "NAME",
            converter = BackendName.class,
            description = "The backend to compare with gl. Default: soft.")
    private String backend = BackendName.SOFT;

    @Option(
            names = "--supersample",
            paramLabel = "N",
            converter = Exposure.Factor.class,
            description = Exposure.SUPERSAMPLE)
    private int supersample = 1;

    @Mixin
    private SceneOptions options;

    /** {@code name} goes in the report, and {@code label} on the side-by-side picture. */
    private record Picture(String name, String label, Image image) {}

    private record Outcome(Comparison comparison, boolean pass, JsonObject report) {}

    @Override
    public Integer call() throws IOException {
        options.require(!all || sources.isEmpty(), "--all takes no SOURCE");
        options.require(sources.size() <= 2, "diff takes one SOURCE or two PNGs");
        var inputs = new Inputs(sources, options.world.packs());
        for (String file : List.of("gl", backend, "reference", "test", "heat", "side-by-side")) {
            // Two PNGs are never written back under a backend's name, so those of an earlier diff can be compared.
            if (sources.size() < 2 || !(file.equals("gl") || file.equals(backend))) {
                inputs.requireApart(output.resolve(file + ".png"));
            }
        }
        inputs.requireApart(output.resolve("report.json"));
        inputs.requireApart(output.resolve("index.html"));
        boolean pass = all ? gallery() : finish(sources.size() == 2 ? files() : scene());
        options.terminal.say("Open " + output.resolve("index.html"));
        return pass ? Exit.DONE : Exit.PAST_LIMIT;
    }

    private boolean finish(Outcome outcome) {
        options.terminal.say(summary(outcome));
        options.terminal.report(outcome.report);
        return outcome.pass;
    }

    private Outcome files() throws IOException {
        Picture reference = read("reference", sources.get(0));
        Picture test = read("test", sources.get(1));
        if (!sizeOf(test).equals(sizeOf(reference))) {
            String sizes = "is " + sizeOf(test) + ", but " + sources.get(0) + " is " + sizeOf(reference);
            throw new BadInputException(sources.get(1), sizes + "; pictures that differ in size cannot be compared");
        }
        return compare(reference, test, output, again(sources, List.of()).toString());
    }

    private static Picture read(String role, String file) throws IOException {
        Path path = Path.of(file);
        return new Picture(role + ": " + file, String.valueOf(path.getFileName()), Png.read(path));
    }

    private static String sizeOf(Picture picture) {
        return picture.image.width() + "x" + picture.image.height();
    }

    private Outcome scene() throws IOException {
        String source = sources.isEmpty() ? BuiltInScene.TERRAIN.id() : sources.get(0);
        try (var studio = new Studio(options, BackendName.GL);
                Scene scene = studio.open(source)) {
            Picture reference = take(studio, scene, BackendName.GL, Map.of());
            Picture test = take(studio, scene, backend, studio.switches(source, studio.preset()));
            return compare(
                    reference, test, output, again(List.of(source), List.of()).toString());
        }
    }

    private boolean gallery() throws IOException {
        var gallery = new Gallery(output);
        var results = new JsonArray();
        boolean pass = true;
        try (var studio = new Studio(options, BackendName.GL)) {
            for (BuiltInScene builtIn : BuiltInScene.values()) {
                String source = builtIn.id();
                try (Scene scene = studio.open(source)) {
                    Picture reference = take(studio, scene, BackendName.GL, Map.of());
                    for (String preset : studio.presets()) {
                        Path folder = output.resolve(source).resolve(preset);
                        Picture test = take(studio, scene, backend, studio.switches(source, preset));
                        ShellCommand alone = again(List.of(source), List.of("--all", "--preset", "--output"));
                        alone.option("--preset", preset).option("-o", folder);
                        Outcome outcome = compare(reference, test, folder, alone.toString());
                        gallery.add(source, preset, folder, outcome.comparison, outcome.pass);
                        options.terminal.say(String.format("%-10s %-7s %s", source, preset, summary(outcome)));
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
        options.terminal.report(report);
        return pass;
    }

    private Picture take(Studio studio, Scene scene, String name, Map<String, String> switches) {
        studio.use(name, switches);
        Camera camera = studio.camera(scene);
        studio.loadAround(scene, camera);
        Image image =
                new Exposure(studio.renderer(), supersample).take(scene, studio.frame(scene, camera, supersample));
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

    private Outcome compare(Picture reference, Picture test, Path folder, String reproduce) throws IOException {
        var comparison = Comparison.of(reference.image, test.image);
        boolean pass = comparison.psnr() >= minPsnr && comparison.flip() <= maxFlip;
        String testLabel = test.label + "  (" + Figures.psnr(comparison.psnr()) + ")";
        Image both = SideBySide.of(reference.image, reference.label, test.image, testLabel);
        String report = DiffFolder.write(folder, reference.name, test.name, comparison, reproduce, both, pass);
        return new Outcome(comparison, pass, JsonParser.parseString(report).getAsJsonObject());
    }

    private String summary(Outcome outcome) {
        Comparison comparison = outcome.comparison;
        return "PSNR " + Figures.psnr(comparison.psnr())
                + ", FLIP " + Figures.flip(comparison.flip())
                + ", " + Figures.share(comparison.overShare()) + " of pixels more than 8/255 off"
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
