package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.support.Fixtures;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The stages of one column of the default terrain, in turn over a lake, a forest, a mountain and a plain. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class MesherBenchmark {
    private final TerrainGenerator terrain = new TerrainGenerator(TerrainGenerator.DEFAULT_SEED);
    private final List<Neighbourhood> places = List.of(
            Fixtures.around(terrain, 0, 3),
            Fixtures.around(terrain, -4, 1),
            Fixtures.around(terrain, -2, 8),
            Fixtures.around(terrain, 2, -2));
    private final Mesher mesher = new Mesher(Fixtures.LOOKS, 0);
    private final LightField field = new LightField();
    private int turn;

    private Neighbourhood next() {
        return places.get(turn++ & 3);
    }

    @Benchmark
    public Chunk generate() {
        return terrain.chunk(next().pos());
    }

    @Benchmark
    public int light() {
        Neighbourhood around = next();
        Column column = around.column(0, 0);
        field.light(around, column.minSection(), column.maxSection());
        return field.at(8, 60, 8);
    }

    @Benchmark
    public List<SectionMesh> lightAndMesh() {
        return mesher.mesh(next(), List.of());
    }
}
