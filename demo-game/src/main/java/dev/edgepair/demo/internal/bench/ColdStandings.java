package dev.edgepair.demo.internal.bench;

import static dev.edgepair.demo.internal.bench.Standings.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * What whole processes took.
 *
 * @param seconds for each job, each runner's median
 * @param ours the runner that the others are measured against
 */
public record ColdStandings(Map<String, Map<String, Double>> seconds, String ours, Map<String, Curve> curves) {
    private static final int[] SHOWN_SECONDS = {1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30};

    public List<String> runners() {
        return List.copyOf(seconds.values().iterator().next().keySet());
    }

    /** How many times sooner than {@code runner} ours ends {@code job}. */
    double lead(String job, String runner) {
        Map<String, Double> times = Objects.requireNonNull(seconds.get(job));
        return Objects.requireNonNull(times.get(runner)) / Objects.requireNonNull(times.get(ours));
    }

    private List<String> peers() {
        return runners().stream().filter(runner -> !runner.equals(ours)).toList();
    }

    public String table() {
        var table = new StringBuilder(format("Whole commands, in median seconds:\n%-16s", ""));
        runners().forEach(runner -> table.append(format(" %9s", runner)));
        peers().forEach(peer -> table.append(format(" %12s", "vs " + peer)));
        seconds.forEach((job, times) -> {
            table.append(format("\n%-16s", job));
            times.values().forEach(time -> table.append(format(" %9.2f", time)));
            peers().forEach(peer -> table.append(format(" %11.2fx", lead(job, peer))));
        });
        if (!curves.isEmpty()) {
            appendCurves(table);
        }
        return table.toString().lines().collect(Collectors.joining(System.lineSeparator()));
    }

    private void appendCurves(StringBuilder table) {
        int length = curves.values().stream()
                .mapToInt(curve -> curve.msBySecond().length)
                .min()
                .orElseThrow();
        int[] shown =
                Arrays.stream(SHOWN_SECONDS).filter(second -> second <= length).toArray();
        table.append(format("\n\nA loop from its first frame, in mean ms a frame:\n%-16s", "in second"));
        Arrays.stream(shown).forEach(second -> table.append(format(" %5d", second)));
        table.append("  within 30% of full speed");
        curves.forEach((name, curve) -> {
            double[] ms = curve.msBySecond();
            table.append(format("\n%-16s", name));
            Arrays.stream(shown).forEach(second -> table.append(format(" %5.0f", ms[second - 1])));
            table.append(format("  after %d s", curve.secondsToSpeed()));
        });
    }

    public JsonObject report() {
        var jobs = new JsonArray();
        seconds.forEach((name, times) -> {
            var job = new JsonObject();
            job.addProperty("name", name);
            var medians = new JsonObject();
            times.forEach(medians::addProperty);
            job.add("seconds", medians);
            var leads = new JsonObject();
            peers().forEach(peer -> leads.addProperty(peer, lead(name, peer)));
            job.add("speedOver", leads);
            jobs.add(job);
        });
        var loops = new JsonArray();
        curves.forEach((name, curve) -> {
            var loop = new JsonObject();
            loop.addProperty("name", name);
            var bySecond = new JsonArray();
            Arrays.stream(curve.msBySecond()).forEach(bySecond::add);
            loop.add("msBySecond", bySecond);
            loop.addProperty("fullSpeedMs", curve.fullSpeedMs());
            loop.addProperty("secondsToSpeed", curve.secondsToSpeed());
            loops.add(loop);
        });
        var report = new JsonObject();
        report.add("jobs", jobs);
        report.add("loops", loops);
        return report;
    }
}
