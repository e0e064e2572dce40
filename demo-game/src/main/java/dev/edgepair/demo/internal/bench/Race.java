package dev.edgepair.demo.internal.bench;

import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Switch;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Contestants take turns at laps of the same plans, so that whatever else the machine does falls on them alike. Each
 * round starts with the next one.
 */
public final class Race {
    /** The JIT has settled when it compiles for less than this share of a round. */
    private static final double SETTLED = 0.03;

    /** A kernel that few pixels reach may take a round of silence to be noticed. */
    private static final int QUIET_ROUNDS = 2;

    /** How many times the least warm-up to wait for that. */
    private static final int PATIENCE = 12;

    private final Renderer renderer;
    private final List<Contestant> contestants;
    private final List<FramePlan> plans;
    private final Map<String, Map<String, String>> defaults = new HashMap<>();

    public Race(Renderer renderer, List<Contestant> contestants, List<FramePlan> plans) {
        this.renderer = renderer;
        this.contestants = contestants;
        this.plans = plans;
    }

    /** Runs untimed rounds for at least {@code seconds}, and on until the JIT has settled. */
    public void warmUp(double seconds, DoubleConsumer progress) {
        long start = System.nanoTime();
        double elapsed = 0;
        int quietRounds = 0;
        while (elapsed < seconds || (quietRounds < QUIET_ROUNDS && elapsed < PATIENCE * seconds)) {
            double compiledBefore = compilingSeconds();
            double roundStart = elapsed;
            // Through a stopwatch, so that the timing loop is compiled too.
            contestants.forEach(contestant -> lap(contestant, new Stopwatch(plans.size()), plans));
            elapsed = (System.nanoTime() - start) / 1e9;
            boolean quiet = compilingSeconds() - compiledBefore < SETTLED * (elapsed - roundStart);
            quietRounds = quiet ? quietRounds + 1 : 0;
            progress.accept(Math.min(1, elapsed / (PATIENCE * seconds)));
        }
    }

    private static double compilingSeconds() {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        return jit != null && jit.isCompilationTimeMonitoringSupported() ? jit.getTotalCompilationTime() / 1e3 : 0;
    }

    /** Times {@code frames} frames of each contestant. */
    public List<Result> run(int frames, DoubleConsumer progress) {
        List<Stopwatch> watches =
                contestants.stream().map(unused -> new Stopwatch(frames)).toList();
        for (int round = 0; round * plans.size() < frames; round++) {
            int done = round * plans.size();
            List<FramePlan> lap = plans.subList(0, Math.min(plans.size(), frames - done));
            for (int turn = 0; turn < contestants.size(); turn++) {
                int next = (round + turn) % contestants.size();
                lap(contestants.get(next), watches.get(next), lap);
            }
            progress.accept((double) (done + lap.size()) / frames);
        }
        return IntStream.range(0, contestants.size())
                .mapToObj(i -> watches.get(i).result(contestants.get(i).name()))
                .toList();
    }

    /** The first contestant's frames for {@code seconds}, in milliseconds each, with no warm-up. */
    public double[] fromTheStart(double seconds) {
        enter(contestants.get(0));
        DoubleStream.Builder frameMs = DoubleStream.builder();
        long start = System.nanoTime();
        long last = start;
        for (int frame = 0; last - start < seconds * 1e9; frame++) {
            renderer.draw(plans.get(frame % plans.size()));
            long now = System.nanoTime();
            frameMs.add((now - last) / 1e6);
            last = now;
        }
        return frameMs.build().toArray();
    }

    private void enter(Contestant contestant) {
        renderer.use(contestant.backend());
        restore(defaults.computeIfAbsent(contestant.backend(), unused -> values()), contestant);
        TechniqueOptions.apply(contestant.switches(), renderer);
    }

    private void lap(Contestant contestant, Stopwatch watch, List<FramePlan> lap) {
        enter(contestant);
        // The swap is paid for by a frame that is not timed.
        renderer.draw(plans.get(plans.size() - 1));
        watch.lap(renderer, lap);
    }

    /** Undoes what another contestant set and this one does not, such as its thread count. */
    private void restore(Map<String, String> original, Contestant contestant) {
        Map<String, String> present = values();
        original.forEach((name, value) -> {
            if (!value.equals(present.get(name)) && !contestant.switches().containsKey(name)) {
                renderer.set(name, value);
            }
        });
    }

    private Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        for (Switch setting : renderer.switches()) {
            values.put(setting.name(), setting.value());
        }
        return values;
    }
}
