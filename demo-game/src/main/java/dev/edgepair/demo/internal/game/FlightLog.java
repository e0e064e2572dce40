package dev.edgepair.demo.internal.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The time of each frame of a flight, by the backend that drew it. */
final class FlightLog {
    private final Map<String, List<Double>> millis = new TreeMap<>();

    void add(String backend, double frameMillis) {
        millis.computeIfAbsent(backend, unused -> new ArrayList<>()).add(frameMillis);
    }

    /** A heading, a line for each backend, and one for all frames together. */
    List<String> table() {
        List<String> lines = new ArrayList<>(List.of("renderer      frames  median ms   p99 ms  p99/median  worst ms"));
        millis.forEach((backend, times) -> lines.add(line(backend, times)));
        lines.add(line("all", millis.values().stream().flatMap(List::stream).toList()));
        return lines;
    }

    private static String line(String name, List<Double> times) {
        List<Double> sorted = times.stream().sorted().toList();
        double median = percentile(sorted, 50);
        double slow = percentile(sorted, 99);
        return String.format(
                Locale.ROOT,
                "%-12s %7d %10.1f %8.1f %11.2f %9.1f",
                name,
                sorted.size(),
                median,
                slow,
                slow / median,
                percentile(sorted, 100));
    }

    private static double percentile(List<Double> sorted, int percent) {
        return sorted.get((percent * sorted.size() + 99) / 100 - 1);
    }
}
