package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.edgepair.BadInputException;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.ShellCommand;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.syntax.Command;
import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.text.SideBySide;
import dev.edgepair.diff.Comparison;
import dev.edgepair.diff.DiffFolder;
import dev.edgepair.diff.DiffGallery;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.picture.Shot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

final class DiffCommand extends Command {
    /** Exact geometry and no filter, so that the truth favours neither side's way of averaging. */
    private static final Map<String, String> UNFILTERED = Map.of(
            "walk", "rows", "perspective", "exact", "trim", "on", "centre", "on", "filter", "nearest", "show", "color");

    private final Option<String> sources = operands(
                    "SOURCE | A.png B.png", TEXT, SceneOptions.SOURCE + "%nOf two PNGs, the first is the reference.")
            .repeatable();

    private final Option<Path> output = option("--output", "DIR", PATH, "The folder to write. Open its index.html.")
            .alsoNamed("-o")
            .required();

    private final Option<String> all = flag("--all", "Make one gallery of every built-in scene under every preset.");

    private final Option<Double> minPsnr =
            option("--min-psnr", "DB", Numbers.reals(0, 1_000_000), "Exit 1 below this PSNR.");

    private final Option<Double> maxFlip =
            option("--max-flip", "X", Numbers.reals(0, 1), "Exit 1 above this mean FLIP.");

    private final Option<String> truth = flag(
            "--truth",
            "Also draw the view with 256 unfiltered samples a pixel, and say which renderer is nearer to that.");

    private final PictureOptions picture;

    DiffCommand(Terminal terminal) {
        super(
                "Compare both renderers on one view, or two PNGs, and write pictures, figures and a page.",
                "  edgepair diff -o out",
                "  edgepair diff house.schem --preset match --min-psnr 38 -o out",
                "  edgepair diff bricks --preset fine --truth -o out",
                "  edgepair diff golden.png frame.png --max-flip 0.02 -o out",
                "  edgepair diff --all -o gallery");
        picture = include(new PictureOptions(terminal));
    }

    /** {@code name} goes in the report, and {@code label} on the side-by-side picture. */
    private record Picture(String name, String label, Image image) {}

    private record Outcome(Comparison comparison, boolean pass, JsonObject report) {}

    @Override
    public int run() throws IOException {
        require(!all.isGiven() || !sources.isGiven(), "--all takes no SOURCE");
        require(sources.values().size() <= 2, "diff takes one SOURCE or two PNGs");
        require(!truth.isGiven() || sources.values().size() < 2, "--truth draws a SOURCE, so it cannot judge two PNGs");
        var inputs = new Inputs(sources.values(), picture.scene.world.packs());
        for (String file : List.of("gl", picture.backend(), "reference", "test", "heat", "side-by-side")) {
            // Two PNGs are never written back under a backend's name, so those of an earlier diff can be compared.
            if (sources.values().size() < 2 || !(file.equals("gl") || file.equals(picture.backend()))) {
                inputs.requireApart(output.get().resolve(file + ".png"));
            }
        }
        if (truth.isGiven()) {
            inputs.requireApart(output.get().resolve("truth.png"));
        }
        inputs.requireApart(output.get().resolve("report.json"));
        inputs.requireApart(output.get().resolve("index.html"));
        boolean pass = all.isGiven() ? gallery() : finish(sources.values().size() == 2 ? files() : scene());
        picture.scene.terminal.say("Open " + output.get().resolve("index.html"));
        return pass ? Exit.DONE : Exit.PAST_LIMIT;
    }

    private boolean finish(Outcome outcome) {
        picture.scene.terminal.say(summary(outcome));
        picture.scene.terminal.report(outcome.report);
        return outcome.pass;
    }

    private Outcome files() throws IOException {
        Picture reference = read("reference", sources.values().get(0));
        Picture test = read("test", sources.values().get(1));
        if (!sizeOf(test).equals(sizeOf(reference))) {
            String sizes = "is " + sizeOf(test) + ", but " + sources.values().get(0) + " is " + sizeOf(reference);
            throw new BadInputException(
                    sources.values().get(1), sizes + "; pictures that differ in size cannot be compared");
        }
        return compare(
                reference,
                test,
                null,
                output.get(),
                again(sources.values(), List.of()).toString());
    }

    private static Picture read(String role, String file) throws IOException {
        Path path = Path.of(file);
        return new Picture(role + ": " + file, String.valueOf(path.getFileName()), Png.read(path));
    }

    private static String sizeOf(Picture read) {
        return read.image.width() + "x" + read.image.height();
    }

    private Outcome scene() throws IOException {
        String source = sources.or(BuiltInScene.TERRAIN.id());
        try (var bench = new Workbench(picture.scene, BackendName.GL);
                Scene scene = bench.open(source)) {
            Picture reference = take(bench, scene, BackendName.GL, Map.of());
            Picture test = take(bench, scene, picture.backend(), bench.switches(source, bench.preset()));
            return compare(
                    reference,
                    test,
                    takeTruth(bench, scene),
                    output.get(),
                    again(List.of(source), List.of()).toString());
        }
    }

    private boolean gallery() throws IOException {
        var gallery = new DiffGallery(output.get(), BackendName.GL, picture.backend());
        var results = new JsonArray();
        boolean pass = true;
        try (var bench = new Workbench(picture.scene, BackendName.GL)) {
            for (BuiltInScene builtIn : BuiltInScene.values()) {
                String source = builtIn.id();
                try (Scene scene = bench.open(source)) {
                    Picture reference = take(bench, scene, BackendName.GL, Map.of());
                    Image third = takeTruth(bench, scene);
                    for (String preset : bench.presets()) {
                        Path folder = output.get().resolve(source).resolve(preset);
                        Picture test = take(bench, scene, picture.backend(), bench.switches(source, preset));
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
        if (!truth.isGiven()) {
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
        boolean pass = !missesPsnr(comparison) && !missesFlip(comparison);
        String figure = Double.isInfinite(comparison.psnr())
                ? "identical"
                : String.format(Locale.ROOT, "%.1f dB", comparison.psnr());
        String testLabel = test.label + "  (" + figure + ")";
        Image both = SideBySide.of(reference.image, reference.label, test.image, testLabel);
        String report = DiffFolder.write(folder, reference.name, test.name, comparison, reproduce, both, pass);
        return new Outcome(comparison, pass, JsonParser.parseString(report).getAsJsonObject());
    }

    private boolean missesPsnr(Comparison comparison) {
        return minPsnr.isGiven() && comparison.psnr() < minPsnr.get();
    }

    private boolean missesFlip(Comparison comparison) {
        return maxFlip.isGiven() && comparison.flip() > maxFlip.get();
    }

    private String summary(Outcome outcome) {
        Comparison comparison = outcome.comparison;
        return comparison.summary()
                + comparison
                        .truth()
                        .map(found -> ". " + found.verdict(BackendName.GL, picture.backend()))
                        .orElse("")
                + (missesPsnr(comparison) ? ". FAILED --min-psnr " + Numbers.spell(minPsnr.get()) : "")
                + (missesFlip(comparison) ? ". FAILED --max-flip " + Numbers.spell(maxFlip.get()) : "");
    }

    /** This command as it was typed, on {@code these} sources and without some options. */
    private ShellCommand again(List<String> these, List<String> without) {
        var again = new ShellCommand("diff");
        these.forEach(source -> again.word(source.startsWith("-") ? "./" + source : source));
        for (Option<?> option : given()) {
            if (without.contains(option.name()) || option.name().equals("--json")) {
                continue;
            }
            if (option.isFlag()) {
                again.word(option.name());
            } else {
                option.words().forEach(value -> again.option(option.shortName(), value));
            }
        }
        return again;
    }
}
