package dev.edgepair.demo.internal.tour;

import dev.edgepair.render.Renderer;
import dev.edgepair.render.Trace;
import dev.edgepair.render.Trace.Register;
import java.util.Optional;

/** The traced steps of an edge pair, played back slowly at first and then ever faster. */
record SlowWalk(Trace trace) {
    /** The act ends with this long to look at the result. */
    private static final double REST_SECONDS = 1.5;

    /** Of the flat quad at a place in the frame just drawn, if there is one. */
    static Optional<SlowWalk> at(Renderer renderer, Spot spot) {
        return renderer.trace(spot.column(), spot.row())
                .filter(trace -> !trace.registers().isEmpty())
                .map(SlowWalk::new);
    }

    int lastStep() {
        return trace.registers().get(0).onA().size() - 1;
    }

    /** How many steps have been taken, the last in part. */
    double progress(double seconds, double firstStepsASecond) {
        double length = Stop.ACT_SECONDS - REST_SECONDS;
        double rush = Math.max(lastStep() - firstStepsASecond * length, 0) * StrictMath.pow(seconds / length, 6);
        return Math.min(firstStepsASecond * seconds + rush, lastStep());
    }

    Spot onA(int step) {
        return new Spot(x().onA().get(step), y().onA().get(step));
    }

    Spot onB(int step) {
        return new Spot(x().onB().get(step), y().onB().get(step));
    }

    private Register x() {
        return trace.registers().get(0);
    }

    private Register y() {
        return trace.registers().get(1);
    }

    /** Draws both edges, and where each has got to. */
    void drawEdges(Board board, int step) {
        board.line(onA(0), onA(lastStep()), Board.RED);
        board.line(onB(0), onB(lastStep()), Board.BLUE);
        board.marker(onA(step), Board.RED);
        board.marker(onB(step), Board.BLUE);
    }
}
