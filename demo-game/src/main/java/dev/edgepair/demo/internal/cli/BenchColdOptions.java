package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.bench.ColdJob;
import dev.edgepair.demo.internal.bench.ColdRace;
import dev.edgepair.demo.internal.bench.ColdRace.Runner;
import dev.edgepair.demo.internal.bench.ColdStandings;
import dev.edgepair.demo.internal.bench.Curve;
import dev.edgepair.demo.internal.bench.Launch;
import dev.edgepair.demo.internal.bench.SampleBuilds;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.Progress;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import dev.edgepair.render.BackendUnavailableException;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** {@code bench --cold}: its options, and the processes that they call for. */
final class BenchColdOptions extends Options {
    /** The terrain out to the edge of what one region file holds. */
    private static final List<String> GENERATED_REGION = List.of("terrain", "--distance", "16");

    final Option<String> chosen = flag(
            "--cold",
            "Time five render commands as whole processes, and a loop's first seconds. SOURCEs are builds"
                    + " (the first is the house, the last is turned) and one region or world. Default: generated ones.");

    private final Option<Integer> runs =
            option("--runs", "N", Numbers.wholes(1, 1000), "How often to time each command. Default: 3.");

    private final Option<Double> seconds = option(
            "--seconds",
            "SECONDS",
            Numbers.reals(0, BenchCommand.MAX_SECONDS),
            "How long to follow each loop; 0 leaves them out. Default: 30.");

    private final Option<Path> baseline = option("--baseline", "LAUNCHER", PATH, "Also time another edgepair's soft.");

    BenchColdOptions() {
        super("From a cold start");
    }

    double seconds() {
        return seconds.or(30.0);
    }

    /** {@code passedOn} are options for every process. */
    ColdStandings measure(List<String> sources, List<String> passedOn, SceneOptions options)
            throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("edgepair-bench");
        try {
            List<String> builds = new ArrayList<>(
                    sources.stream().filter(source -> !isRegion(source)).toList());
            List<String> region =
                    sources.stream().filter(BenchColdOptions::isRegion).toList();
            require(region.size() <= 1, "--cold takes one region or world");
            if (builds.isEmpty()) {
                SampleBuilds.writeAll(scratch).forEach(file -> builds.add(file.toString()));
            }
            var race = new ColdRace(scratch);
            boolean withGl = hasOpenGl(options.terminal);
            Map<String, Map<String, Double>> times;
            try (Progress progress = options.terminal.progress("Timing commands")) {
                List<ColdJob> jobs = ColdJob.usual(builds, region.isEmpty() ? GENERATED_REGION : region);
                times = race.time(jobs, runners(passedOn, withGl), runs.or(3), progress);
            }
            return new ColdStandings(times, BackendName.SOFT, curves(race, passedOn, withGl, options));
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static boolean isRegion(String source) {
        return source.toLowerCase(Locale.ROOT).endsWith(".mca") || Files.isDirectory(Path.of(source));
    }

    private static boolean hasOpenGl(Terminal terminal) {
        try {
            Renderer.open(BackendName.GL).close();
            return true;
        } catch (BackendUnavailableException e) {
            terminal.warn("timing the software renderer alone: " + e.getMessage());
            return false;
        }
    }

    private List<Runner> runners(List<String> passedOn, boolean withGl) {
        Launch launch = Launch.ofThisProgram();
        List<Runner> runners = new ArrayList<>();
        if (withGl) {
            runners.add(new Runner(BackendName.GL, launch, joined(passedOn, "--backend", BackendName.GL)));
        }
        runners.add(new Runner(BackendName.SOFT, launch, passedOn));
        if (baseline.isGiven()) {
            runners.add(new Runner(
                    "baseline",
                    new Launch(List.of(baseline.get().toAbsolutePath().toString())),
                    passedOn));
        }
        return runners;
    }

    private Map<String, Curve> curves(ColdRace race, List<String> passedOn, boolean withGl, SceneOptions options)
            throws IOException, InterruptedException {
        Map<String, Curve> curves = new LinkedHashMap<>();
        if (seconds() == 0) {
            return curves;
        }
        String preset =
                options.techniques.given().getOrDefault(TechniqueOptions.PRESET, TechniqueOptions.PRESETS.get(0));
        List<String> names =
                List.of(BackendName.GL, preset + ":simd=off", preset).subList(withGl ? 0 : 1, 3);
        try (Progress progress = options.terminal.progress("Following loops")) {
            for (String name : names) {
                List<String> loop = joined(
                        List.of("bench"), "--json", "--only", name, BenchCommand.LOOP, String.valueOf(seconds()));
                loop.addAll(passedOn);
                curves.put(name, race.curve(Launch.ofThisProgram(), loop));
                progress.accept((double) curves.size() / names.size());
            }
        }
        return curves;
    }

    private static List<String> joined(List<String> words, String... more) {
        List<String> all = new ArrayList<>(words);
        all.addAll(List.of(more));
        return all;
    }
}
