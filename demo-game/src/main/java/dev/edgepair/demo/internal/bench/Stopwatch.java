package dev.edgepair.demo.internal.bench;

import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Renderer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times one contestant's frames, each around {@link Renderer#draw} alone. */
final class Stopwatch {
    private static final double NANOS_PER_MS = 1e6;

    private final long[] nanos;
    private final Map<String, Long> stageNanos = new LinkedHashMap<>();
    private int count;
    private long allocated;
    private boolean simd = true;
    private String description = "";

    Stopwatch(int frames) {
        nanos = new long[frames];
    }

    void lap(Renderer renderer, List<FramePlan> plans) {
        var allocations = new Allocations();
        for (FramePlan plan : plans) {
            long bytesBefore = Allocations.ofThisThread();
            long start = System.nanoTime();
            renderer.draw(plan);
            nanos[count++] = System.nanoTime() - start;
            allocated += Allocations.ofThisThread() - bytesBefore;
            renderer.stageNanos().forEach((stage, spent) -> stageNanos.merge(stage, spent, Long::sum));
        }
        allocated += allocations.ofOtherThreads();
        simd &= renderer.counters().getOrDefault("simd", 0L) > 0;
        description = renderer.description();
    }

    Result result(String name) {
        long[] sorted = Arrays.copyOf(nanos, count);
        Arrays.sort(sorted);
        double median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2.0;
        long p99 = sorted[(99 * count + 99) / 100 - 1];
        Map<String, Double> stageMs = new LinkedHashMap<>();
        stageNanos.forEach((stage, spent) -> stageMs.put(stage, spent / NANOS_PER_MS / count));
        return new Result(
                name, description, median / NANOS_PER_MS, p99 / NANOS_PER_MS, allocated / count, simd, stageMs);
    }
}
