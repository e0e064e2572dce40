package dev.edgepair.soft.internal.walk;

import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.soft.internal.Easel;
import dev.edgepair.support.Fixtures;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A stepped hillside of 4,600 block faces at 640×360 on one thread, with the cheapest filter, so the walk dominates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class WalkBenchmark {
    private static final int SIDE = 48;

    @Param({
        "walk=rows perspective=exact",
        "walk=slant",
        "count=patent",
        "count=patent pair=other",
        "perspective=affine",
        "perspective=exact"
    })
    public String switches;

    private Easel easel;
    private FramePlan plan;

    @Setup
    public void build() {
        easel = new Easel("threads=1 simd=eager filter=nearest " + switches);
        Material stone = Material.of(Fixtures.LOOKS.texture("block/stone"), Layer.SOLID);
        QuadsBuilder quads = Quads.builder();
        for (int i = 0; i < SIDE * SIDE; i++) {
            int x = i % SIDE - SIDE / 2;
            int z = i / SIDE;
            float y = z / 2f;
            quads.quad(stone).corner(x, y, z, 0, 0).corner(x, y, z + 1, 0, 1);
            quads.corner(x + 1, y, z + 1, 1, 1).corner(x + 1, y, z, 1, 0);
            quads.quad(stone).corner(x, y, z, 1, 0).corner(x + 1, y, z, 0, 0);
            quads.corner(x + 1, y - 0.5f, z, 0, 0.5f).corner(x, y - 0.5f, z, 1, 0.5f);
        }
        Frame frame = Frame.of(Camera.at(0.3, 9, 0, 20, 15), 640, 360);
        plan = easel.renderer.plan(frame, new DrawList().add(easel.renderer.upload(quads.build()), 0, 0, 0));
    }

    @Benchmark
    public void frame() {
        easel.renderer.draw(plan);
    }

    @TearDown
    public void close() {
        easel.close();
    }
}
