package dev.edgepair.soft.internal.texture;

import dev.edgepair.soft.internal.math.Counts;
import dev.edgepair.support.Fixtures;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One minified pixel, over runs of the built-in textures that terrain shows most. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Samples.CAPACITY)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class FilterBenchmark {
    private static final List<String> TEXTURES =
            List.of("grass_block_top", "dirt", "stone", "sand", "snow", "oak_leaves", "oak_log", "water_still");
    private static final int RUN = 8;

    /** The kind, the controller and the first filter. */
    @Param({
        "NEAREST REFERENCE MIP_BOX",
        "MIP REFERENCE MIP_BOX",
        "PER_CHANNEL REFERENCE MIP_BOX",
        "PER_CHANNEL OFF MIP_BOX",
        "PER_CHANNEL REFERENCE AREA",
        "PER_CHANNEL OFF AREA",
        "PER_CHANNEL REFERENCE ANISOTROPIC",
        "PER_CHANNEL OFF ANISOTROPIC"
    })
    public String form;

    private final Samples samples = new Samples();
    private final Counts counts = new Counts();
    private Filter filter;

    @Setup
    public void fill() {
        String[] words = form.split(" ");
        var options = new FilterOptions(
                FilterOptions.Kind.valueOf(words[0]),
                FilterOptions.Source.STORED,
                Controller.valueOf(words[1]),
                FilterOptions.First.valueOf(words[2]),
                FilterOptions.Second.BILINEAR,
                true,
                Channels.YCBCRA);
        var patterns = new Patterns();
        for (int slot = 0; slot < TEXTURES.size(); slot++) {
            patterns.upload(slot + 1, Fixtures.LOOKS.texture("block/" + TEXTURES.get(slot)));
        }
        patterns.show(0, options);
        filter = Filter.create(options, patterns, true);
        var random = new Random(1);
        samples.count = Samples.CAPACITY;
        samples.covered = samples.count;
        for (int i = 0; i < samples.count; i++) {
            int slot = 1 + i / RUN % TEXTURES.size();
            samples.material[i] = slot << Samples.SLOT_SHIFT;
            samples.bank[i] = patterns.bank(slot);
            samples.u[i] = random.nextFloat(64);
            samples.v[i] = random.nextFloat(64);
            samples.squaredPeriodU[i] = random.nextFloat(1, 9);
            samples.squaredPeriodV[i] = random.nextFloat(1, 36);
            samples.lean[i] =
                    random.nextFloat(-1, 1) * (float) Math.sqrt(samples.squaredPeriodU[i] * samples.squaredPeriodV[i]);
            samples.squaredStep[i] = Math.max(samples.squaredPeriodU[i], samples.squaredPeriodV[i]);
        }
    }

    @Benchmark
    public int[] pixel() {
        filter.apply(samples, counts);
        return samples.texel;
    }
}
