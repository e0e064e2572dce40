package dev.edgepair.demo.internal.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The results of a race, each measured against the first. */
public record Standings(String title, List<Result> results) {
    /** How many times the first contestant's frame rate. */
    public double speedOf(Result result) {
        return results.get(0).medianMs() / result.medianMs();
    }

    /** For a person: the times, then the stages of those that report them, then what drew. */
    public String table() {
        int width = results.stream().mapToInt(result -> result.name().length()).reduce(8, Math::max);
        String name = "%-" + width + "s";
        var table = new StringBuilder(title + "\n\n");
        String versus = "vs " + results.get(0).name();
        table.append(format(name + "  median ms   p99 ms      fps  bytes/frame  %s\n", "", versus));
        for (Result result : results) {
            table.append(format(
                    name + "  %9.2f %8.2f %8.1f %,12d  %.2fx\n",
                    result.name(),
                    result.medianMs(),
                    result.p99Ms(),
                    1000 / result.medianMs(),
                    result.allocatedBytesPerFrame(),
                    speedOf(result)));
        }
        appendStages(table, name);
        table.append('\n');
        results.forEach(result -> table.append(format(name + "  %s\n", result.name(), result.renderer())));
        return table.toString().stripTrailing().lines().collect(Collectors.joining(System.lineSeparator()));
    }

    private void appendStages(StringBuilder table, String name) {
        List<String> stages = results.stream()
                .flatMap(result -> result.stageMs().keySet().stream())
                .distinct()
                .toList();
        if (stages.isEmpty()) {
            return;
        }
        table.append(format("\nStages, in mean ms a frame summed over threads:\n" + name, ""));
        stages.forEach(stage -> table.append(format(" %11s", stage)));
        for (Result result :
                results.stream().filter(any -> !any.stageMs().isEmpty()).toList()) {
            table.append(format("\n" + name, result.name()));
            for (String stage : stages) {
                Double ms = result.stageMs().get(stage);
                table.append(format(" %11s", ms == null ? "-" : format("%.2f", ms)));
            }
        }
        table.append('\n');
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
