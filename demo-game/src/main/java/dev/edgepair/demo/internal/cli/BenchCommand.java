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
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.syntax.Command;
import dev.edgepair.demo.internal.syntax.Option;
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

final class BenchCommand extends Command {
    /** How {@code --cold} asks a new process for a loop's first frames. */
    static final String LOOP = "--loop";

    static final int MAX_SECONDS = 3600;

    private static final int VIEWS = 24;
    private static final Set<String> WARM_ONLY = Set.of("--only", "--fixed", "--frames", "--warmup");
    private static final Set<String> COLD_ONLY = Set.of("--runs", "--seconds", "--baseline");
    private static final Set<String> NOT_PASSED_ON = Set.of("--cold", "--json", "--chart");

    private final Option<String> sources =
            operands("[SOURCE...]", TEXT, SceneOptions.SOURCE).repeatable();

    private final Option<Entry> only = option(
                    "--only",
                    "NAME[,NAME...]",
                    Entry::parse,
                    "What to time, the first as the yardstick: backends, presets, or presets with switches, as in"
                            + " patent:filter=mip:simd=off. Default: gl and every preset.")
            .commaSeparated();

    private final Option<String> fixed =
            flag("--fixed", "Draw one view over and over. --camera, --angle and --ortho imply it.");

    private final Option<Integer> frames =
            option("--frames", "N", Numbers.wholes(1, 1_000_000), "The frames to time of each. Default: 240.");

    private final Option<Double> warmup = option(
            "--warmup",
            "SECONDS",
            Numbers.reals(0, MAX_SECONDS),
            "Draw untimed for this long, and up to twelve times longer while the JIT is busy. Default: 4.");

    private final Option<Path> chart = option("--chart", "PNG", PATH, "Also draw the results as a chart.");

    private final Option<Double> loopSeconds = option(
                    LOOP,
                    "SECONDS",
                    Numbers.reals(0, MAX_SECONDS),
                    "Report each frame's time for so long, with no warm-up.")
            .hidden();

    private final BenchColdOptions cold = include(new BenchColdOptions());

    private final SceneOptions options;

    BenchCommand(Terminal terminal) {
        super(
                "Time OpenGL and each software preset, in turns, on one camera path; or whole commands.",
                "  edgepair bench",
                "  edgepair bench --cold",
                "  edgepair bench r.0.0.mca --pack faithful.zip --size 1920x1080 --chart bench.png",
                "  edgepair bench --only match:threads=1,match --fixed --json");
        options = include(new SceneOptions(terminal));
    }

    @Override
    public int run() throws IOException, InterruptedException {
        for (Option<?> option : given()) {
            String name = option.name();
            require(!(cold.chosen.isGiven() && WARM_ONLY.contains(name)), name + " does not go with --cold");
            require(cold.chosen.isGiven() || !COLD_ONLY.contains(name), name + " needs --cold");
        }
        require(cold.chosen.isGiven() || sources.values().size() <= 1, "bench takes one SOURCE, unless it is --cold");
        require(!chart.isGiven() || cold.seconds() > 0, "--chart draws the loops, which --seconds 0 leaves out");
        Size size = options.view.size();
        require(
                Math.max(size.width(), size.height()) <= Frame.MAX_SIDE,
                "bench draws at most " + Frame.MAX_SIDE + " pixels a side");
        if (chart.isGiven()) {
            new Inputs(sources.values(), options.world.packs()).requirePngApart(chart.get());
            Inputs.createFolderOf(chart.get());
        }
        if (cold.chosen.isGiven()) {
            timeProcesses();
        } else {
            timeFrames(size);
        }
        return Exit.DONE;
    }

    private void timeProcesses() throws IOException, InterruptedException {
        List<String> passedOn = new ArrayList<>();
        for (Option<?> option : given()) {
            String name = option.name();
            if (!COLD_ONLY.contains(name) && !NOT_PASSED_ON.contains(name)) {
                passedOn.addAll(option.spelling());
            }
        }
        ColdStandings standings = cold.measure(sources.values(), passedOn, options);
        options.terminal.say(standings.table());
        options.terminal.report(standings.report());
        if (chart.isGiven()) {
            Png.write(CurveChart.of(standings.curves()), chart.get());
        }
    }

    private int frames() {
        return frames.or(10 * VIEWS);
    }

    private String source() {
        return sources.or(BuiltInScene.TERRAIN.id());
    }

    private void timeFrames(Size size) throws IOException {
        try (var workbench = new Workbench(
                        options, only.isGiven() ? only.values().get(0).backend() : BackendName.SOFT);
                Scene scene = workbench.open(source())) {
            List<Contestant> contestants = contestants(workbench);
            List<FramePlan> plans = plans(workbench, scene);
            var race = new Race(workbench.renderer(), contestants, plans);
            if (loopSeconds.or(0.0) > 0) {
                var report = new JsonObject();
                report.add(Curve.FIELD, new Gson().toJsonTree(race.fromTheStart(loopSeconds.get())));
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
                    frames(),
                    Runtime.getRuntime().availableProcessors());
            var standings = new Standings(title, time(race));
            options.terminal.say(standings.table());
            options.terminal.report(report(standings, quads));
            if (chart.isGiven()) {
                Png.write(Chart.of(standings), chart.get());
            }
        }
    }

    private List<Contestant> contestants(Workbench workbench) {
        List<Entry> entries = new ArrayList<>(only.values());
        if (!only.isGiven()) {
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
        List<Camera> cameras = fixed.isGiven() || workbench.isAimed()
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
            race.warmUp(warmup.or(4.0), progress);
        }
        try (Progress progress = options.terminal.progress("Timing")) {
            return race.run(frames(), progress);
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
        report.addProperty("frames", frames());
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

        static Entry parse(String text) {
            String[] parts = text.split(":", -1);
            Map<String, String> switches = new LinkedHashMap<>();
            for (int i = 1; i < parts.length; i++) {
                String[] pair = parts[i].split("=", 2);
                switches.put(pair[0], TechniqueOptions.checked(pair[0], pair.length == 2 ? pair[1] : ""));
            }
            var entry = new Entry(text, parts[0], switches);
            if (!entry.isPreset() && (parts.length > 1 || !Renderer.backends().contains(text))) {
                throw Numbers.expected(
                        "a backend such as gl, or a preset: " + String.join(", ", TechniqueOptions.PRESETS), text);
            }
            return entry;
        }
    }
}
