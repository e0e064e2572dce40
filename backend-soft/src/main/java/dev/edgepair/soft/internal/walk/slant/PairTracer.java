package dev.edgepair.soft.internal.walk.slant;

import dev.edgepair.render.Trace.Register;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Outline;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.walk.WalkOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Steps the {@link RegisterFile} from end to end of a flat quad, as a tile does for its own part, and keeps every step. */
public final class PairTracer {
    private PairTracer() {}

    /** Of an outline with more than four corners, the first quad of its fan. */
    public static List<Register> trace(FlatQuad quad, Outline outline, ScreenTile tile, WalkOptions options) {
        var pair = new EdgePair();
        outline.fanQuad(1, pair.x, pair.y);
        pair.choose(options.shortestPair());
        boolean affine = options.perspective() == WalkOptions.Perspective.AFFINE;
        var registers = new RegisterFile(Elements.CAPACITY);
        int[] corners = {pair.startOfA(), pair.startOfB(), pair.endOfA(), pair.endOfB()};
        for (int i = 0; i < corners.length; i++) {
            double[] file = i < 2 ? registers.values : registers.increments;
            Elements.load(quad, pair.x[corners[i]], pair.y[corners[i]], affine, file, i % 2 * RegisterFile.ON_B);
        }
        int count = pair.count(options.tightCount());
        registers.divide(Elements.countFor(quad), count, 0);
        List<double[]> steps = new ArrayList<>();
        for (int step = 0; step <= count; step++) {
            steps.add(registers.values.clone());
            registers.step();
        }
        return IntStream.range(0, Elements.countFor(quad) / 2)
                .map(quantity -> 2 * quantity)
                .mapToObj(element -> new Register(
                        name(element, affine),
                        column(steps, element, origin(element, tile)),
                        column(steps, element + RegisterFile.ON_B, origin(element, tile)),
                        registers.increments[element],
                        registers.increments[element + RegisterFile.ON_B]))
                .toList();
    }

    private static String name(int element, boolean affine) {
        return switch (element) {
            case Elements.X -> "x";
            case Elements.Y -> "y";
            case Elements.NEARNESS -> "depth";
            case Elements.PER_W -> "1/w";
            case Elements.U -> affine ? "u" : "u/w";
            case Elements.V -> affine ? "v" : "v/w";
            default -> "cut " + ((element - Elements.CUTS) / 2 + 1);
        };
    }

    /** A tile counts from the centre of its first pixel. */
    private static double origin(int element, ScreenTile tile) {
        return element == Elements.X ? tile.left + 0.5 : element == Elements.Y ? tile.top + 0.5 : 0;
    }

    private static List<Double> column(List<double[]> steps, int element, double origin) {
        return steps.stream().map(values -> values[element] + origin).toList();
    }
}
