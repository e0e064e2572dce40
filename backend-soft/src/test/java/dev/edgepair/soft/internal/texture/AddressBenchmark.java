package dev.edgepair.soft.internal.texture;

import dev.edgepair.soft.internal.math.Rounding;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From a coordinate to a place in the memory, with a bank in each lane. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Samples.CAPACITY)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class AddressBenchmark {
    private final Random random = new Random(1);
    private final BankAllocator allocator = new BankAllocator();
    private final int[] banks = random.ints(Samples.LENGTH, 3, 7)
            .map(order -> allocator.allocate(order, ""))
            .toArray();
    private final Samples samples = new Samples();
    private final VectorNearestFilter vectors = new VectorNearestFilter(new TextureMemory());

    public AddressBenchmark() {
        samples.count = Samples.CAPACITY;
        for (int i = 0; i < samples.count; i++) {
            samples.bank[i] = banks[i];
            samples.u[i] = random.nextFloat(-5000, 5000);
            samples.v[i] = random.nextFloat(-5000, 5000);
        }
    }

    /** What an atlas needs without banks. */
    @Benchmark
    public int[] modulo() {
        for (int i = 0; i < Samples.CAPACITY; i++) {
            int side = Bank.side(banks[i], 0);
            samples.texel[i] = (Bank.v(banks[i]) + Math.floorMod(Rounding.floor(samples.v[i]), side)) * Bank.PITCH
                    + Bank.u(banks[i], 0)
                    + Math.floorMod(Rounding.floor(samples.u[i]), side);
        }
        return samples.texel;
    }

    @Benchmark
    public int[] banked() {
        for (int i = 0; i < Samples.CAPACITY; i++) {
            samples.texel[i] = Bank.locate(banks[i], 0, Rounding.floor(samples.u[i]), Rounding.floor(samples.v[i]));
        }
        return samples.texel;
    }

    @Benchmark
    public int[] bankedVectors() {
        vectors.locate(samples);
        return samples.texel;
    }
}
