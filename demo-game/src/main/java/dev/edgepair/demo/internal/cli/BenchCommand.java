package dev.edgepair.demo.internal.cli;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.bench.Chart;
import dev.edgepair.demo.internal.bench.ColdStandings;
import dev.edgepair.demo.internal.bench.Contestant;
import dev.edgepair.demo.internal.bench.Curve;
import dev.edgepair.demo.internal.bench.CurveChart;
import dev.edgepair.demo.internal.bench.Race;
import dev.edgepair.demo.internal.bench.Result;
import dev.edgepair.demo.internal.bench.Standings;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.Progress;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.image.Png;
import dev.edgepair.render.BackendUnavailableException;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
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
        name = "bench",
        description = "Time OpenGL and each software preset, in turns, on one camera path; or whole commands.",
        footer = {
            "  edgepair bench",
            "  edgepair bench --cold",
            "  edgepair bench r.0.0.mca --pack faithful.zip --size 1920x1080 --chart bench.png",
            "  edgepair bench --only match:threads=1,match --fixed --json"
        })
final class BenchCommand implements Callable<Integer> {
    /** How {@code --cold} asks a new process for a loop's first frames. */
    static final String LOOP = "--loop";

    private static final int VIEWS = 24;
    private static final Set<String> WARM_ONLY = Set.of("--only", "--fixed", "--frames", "--warmup");
    private static final Set<String> COLD_ONLY = Set.of("--runs", "--seconds", "--baseline");
    private static final Set<String> NOT_PASSED_ON = Set.of("--cold", "--json", "--chart");

    @Parameters(paramLabel = "SOURCE", arity = "0..*", description = SceneOptions.SOURCE)
    private List<String> sources = new ArrayList<>();

    @Option(
            names = "--only",
            paramLabel = "NAME",
            split = ",",
            converter = Entry.Converter.class,
            description = "What to time, the first as the yardstick: backends, presets, or presets with switches, as in"
                    + " patent:filter=mip:simd=off. Default: gl and every preset.")
    private List<Entry> only = new ArrayList<>();

    @Option(names = "--fixed", description = "Draw one view over and over. --camera, --angle and --ortho imply it.")
    private boolean fixed;

    @Option(
            names = "--frames",
            paramLabel = "N",
            converter = Frames.class,
            description = "The frames to time of each. Default: ${DEFAULT-VALUE}.")
    private int frames = 10 * VIEWS;

    @Option(
            names = "--warmup",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description =
                    "Draw untimed for this long, and up to twelve times longer while the JIT is busy. Default: 4.")
    private double warmup = 4;

    @Option(names = "--chart", paramLabel = "PNG", description = "Also draw the results as a chart.")
    private @Nullable Path chart;

    @Option(names = LOOP, hidden = true, converter = Seconds.class)
    private double loopSeconds;

    @Mixin
    private BenchColdOptions cold;

    @Mixin
    private SceneOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            options.require(!(cold.chosen && WARM_ONLY.contains(name)), name + " does not go with --cold");
            options.require(cold.chosen || !COLD_ONLY.contains(name), name + " needs --cold");
        }
        options.require(cold.chosen || sources.size() <= 1, "bench takes one SOURCE, unless it is --cold");
        options.require(chart == null || cold.seconds > 0, "--chart draws the loops, which --seconds 0 leaves out");
        Size size = options.view.size();
        options.require(
                Math.max(size.width(), size.height()) <= Frame.MAX_SIDE,
                "bench draws at most " + Frame.MAX_SIDE + " pixels a side");
        if (chart != null) {
            new Inputs(sources, options.world.packs()).requirePngApart(chart);
            Inputs.createFolderOf(chart);
        }
        if (cold.chosen) {
            timeProcesses();
        } else {
            timeFrames(size);
        }
        return Exit.DONE;
    }

    private void timeProcesses() throws IOException, InterruptedException {
        List<String> passedOn = new ArrayList<>();
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
            String name = option.longestName();
            if (!COLD_ONLY.contains(name) && !NOT_PASSED_ON.contains(name)) {
                option.originalStringValues().forEach(value -> passedOn.add(name + "=" + value));
            }
        }
        ColdStandings standings = cold.measure(sources, passedOn, options);
        options.terminal.say(standings.table());
        options.terminal.report(standings.report());
        if (chart != null) {
            Png.write(CurveChart.of(standings.curves()), chart);
        }
    }

    private String source() {
        return sources.isEmpty() ? BuiltInScene.TERRAIN.id() : sources.get(0);
    }

    private void timeFrames(Size size) throws IOException {
        try (var workbench = new Workbench(
                        options, only.isEmpty() ? BackendName.SOFT : only.get(0).backend());
                Scene scene = workbench.open(source())) {
            List<Contestant> contestants = contestants(workbench);
            List<FramePlan> plans = plans(workbench, scene);
            var race = new Race(workbench.renderer(), contestants, plans);
            if (loopSeconds > 0) {
                var report = new JsonObject();
                report.add(Curve.FIELD, new Gson().toJsonTree(race.fromTheStart(loopSeconds)));
                options.terminal.report(report);
                return;
            }
            long quads = Math.round(
                    plans.stream().mapToInt(FramePlan::quads).average().orElseThrow());
            String title = String.format(
                    Locale.ROOT,
                    "%s, %s, %,d quads a frame, %d frames each, %d cores",
                    Path.of(source()).getFileName(),
                    size,
                    quads,
                    frames,
                    Runtime.getRuntime().availableProcessors());
            var standings = new Standings(title, time(race));
            options.terminal.say(standings.table());
            options.terminal.report(report(standings, quads));
            if (chart != null) {
                Png.write(Chart.of(standings), chart);
            }
        }
    }

    private List<Contestant> contestants(Workbench workbench) {
        List<Entry> entries = new ArrayList<>(only);
        if (only.isEmpty()) {
            try {
                workbench.renderer().use(BackendName.GL);
                entries.add(new Entry(BackendName.GL, BackendName.GL, Map.of()));
            } catch (BackendUnavailableException e) {
                options.terminal.warn("timing the software renderer alone: " + e.getMessage());
            }
            workbench.presets().forEach(preset -> entries.add(new Entry(preset, preset, Map.of())));
        }
        return entries.stream().map(entry -> contestant(workbench, entry)).toList();
    }

    private Contestant contestant(Workbench workbench, Entry entry) {
        Map<String, String> switches = workbench.switches(source(), entry.isPreset() ? entry.base : workbench.preset());
        switches.putAll(entry.switches);
        return new Contestant(entry.name, entry.backend(), switches);
    }

    /** Culled and sorted once, so that every contestant draws the very same lists. */
    private List<FramePlan> plans(Workbench workbench, Scene scene) {
        List<Camera> cameras = fixed || workbench.isAimed()
                ? Collections.nCopies(VIEWS, workbench.camera(scene))
                : workbench.path(scene, VIEWS);
        workbench.loadAround(scene, cameras.get(0));
        return cameras.stream()
                .map(camera -> workbench.frame(scene, camera, 1))
                .map(frame -> workbench.renderer().plan(frame, scene.draws(frame)))
                .toList();
    }

    private List<Result> time(Race race) {
        // Loading's garbage is not to be collected on a contestant's time.
        System.gc();
        try (Progress progress = options.terminal.progress("Warming up")) {
            race.warmUp(warmup, progress);
        }
        try (Progress progress = options.terminal.progress("Timing")) {
            return race.run(frames, progress);
        }
    }

    private JsonObject report(Standings standings, long quads) {
        var report = new JsonObject();
        report.addProperty(
                "glRenderer",
                standings.results().stream()
                        .filter(result -> result.name().equals(BackendName.GL))
                        .map(Result::renderer)
                        .findFirst()
                        .orElse(null));
        report.addProperty("quadsPerFrame", quads);
        report.addProperty("frames", frames);
        var results = new JsonArray();
        for (Result result : standings.results()) {
            var entry = new JsonObject();
            entry.addProperty("name", result.name());
            entry.addProperty("medianMs", result.medianMs());
            entry.addProperty("p99Ms", result.p99Ms());
            entry.addProperty("allocatedBytesPerFrame", result.allocatedBytesPerFrame());
            entry.addProperty("speed", standings.speedOf(result));
            entry.addProperty("renderer", result.renderer());
            entry.addProperty("simd", result.simd());
            var stages = new JsonObject();
            result.stageMs().forEach(stages::addProperty);
            entry.add("stageMs", stages);
            results.add(entry);
        }
        report.add("results", results);
        return report;
    }

    /** One item of {@code --only}: {@code base} is a preset or a backend. */
    record Entry(String name, String base, Map<String, String> switches) {
        boolean isPreset() {
            return TechniqueOptions.PRESETS.contains(base);
        }

        String backend() {
            return isPreset() ? BackendName.SOFT : base;
        }

        static final class Converter implements ITypeConverter<Entry> {
            @Override
            public Entry convert(String text) {
                String[] parts = text.split(":", -1);
                Map<String, String> switches = new LinkedHashMap<>();
                for (int i = 1; i < parts.length; i++) {
                    String[] pair = parts[i].split("=", 2);
                    switches.put(pair[0], TechniqueOptions.checked(pair[0], pair.length == 2 ? pair[1] : ""));
                }
                var entry = new Entry(text, parts[0], switches);
                if (!entry.isPreset()
                        && (parts.length > 1 || !Renderer.backends().contains(text))) {
                    throw Numbers.expected(
                            "a backend such as gl, or a preset: " + String.join(", ", TechniqueOptions.PRESETS), text);
                }
                return entry;
            }
        }
    }

    static final class Frames implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Numbers.whole(text, 1, 1_000_000);
        }
    }

    static final class Seconds implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.real(text, 0, 3600);
        }
    }
}
