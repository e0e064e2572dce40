package dev.edgepair.soft.internal.texture;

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
    private final int[] levels = random.ints(Samples.LENGTH, 0, 3).toArray();
    private final int[] us = random.ints(Samples.LENGTH, -5000, 5000).toArray();
    private final int[] vs = random.ints(Samples.LENGTH, -5000, 5000).toArray();
    private final int[] places = new int[Samples.LENGTH];

    /** What an atlas needs without banks. */
    @Benchmark
    public int[] modulo() {
        for (int i = 0; i < Samples.CAPACITY; i++) {
            int side = Bank.side(banks[i], levels[i]);
            places[i] = (Bank.v(banks[i]) + Math.floorMod(vs[i] >> levels[i], side)) * Bank.PITCH
                    + Bank.u(banks[i], levels[i])
                    + Math.floorMod(us[i] >> levels[i], side);
        }
        return places;
    }

    @Benchmark
    public int[] banked() {
        for (int i = 0; i < Samples.CAPACITY; i++) {
            places[i] = Bank.locate(banks[i], levels[i], us[i] >> levels[i], vs[i] >> levels[i]);
        }
        return places;
    }

    @Benchmark
    public int[] bankedVectors() {
        VectorBanks.locate(banks, levels, us, vs, places, Samples.CAPACITY);
        return places;
    }
}
