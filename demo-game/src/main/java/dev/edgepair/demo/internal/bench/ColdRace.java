package dev.edgepair.demo.internal.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** Times whole processes. Runners take turns at each job, and each round starts with the next one. */
public final class ColdRace {
    /** A program, and the options that make it draw one way. */
    public record Runner(String name, Launch launch, List<String> options) {}

    private final Path scratch;

    public ColdRace(Path scratch) {
        this.scratch = scratch;
    }

    /** For each job, each runner's median seconds. An untimed run first fills the file system's cache. */
    public Map<String, Map<String, Double>> time(
            List<ColdJob> jobs, List<Runner> runners, int rounds, DoubleConsumer progress)
            throws IOException, InterruptedException {
        for (Runner runner : runners) {
            seconds(jobs.get(0), runner);
        }
        Map<String, Map<String, Double>> medians = new LinkedHashMap<>();
        for (ColdJob job : jobs) {
            double[][] seconds = new double[runners.size()][rounds];
            for (int round = 0; round < rounds; round++) {
                for (int turn = 0; turn < runners.size(); turn++) {
                    int next = (round + turn) % runners.size();
                    seconds[next][round] = seconds(job, runners.get(next));
                }
                progress.accept((medians.size() + (round + 1.0) / rounds) / jobs.size());
            }
            Map<String, Double> byRunner = new LinkedHashMap<>();
            for (int i = 0; i < runners.size(); i++) {
                byRunner.put(runners.get(i).name(), Curve.median(seconds[i]));
            }
            medians.put(job.name(), byRunner);
        }
        return medians;
    }

    private double seconds(ColdJob job, Runner runner) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(
                List.of("render", "-o", scratch.resolve(job.output()).toString()));
        arguments.addAll(job.arguments());
        arguments.addAll(runner.options());
        return runner.launch().run(arguments, scratch).seconds();
    }

    /** The first seconds of a loop in a new process, which {@code arguments} make print its frame times. */
    public Curve curve(Launch launch, List<String> arguments) throws IOException, InterruptedException {
        JsonElement report =
                JsonParser.parseString(launch.run(arguments, scratch).out());
        return new Curve(report.getAsJsonObject().getAsJsonArray(Curve.FIELD).asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray());
    }
}
