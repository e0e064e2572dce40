package dev.edgepair.soft.internal.walk.slant;

/** The patent's hardware, clock by clock: three stages that work one element apart. */
final class ThreeStageAdder {
    private final double[] values;
    private final double[] increments;
    // The latches between the stages.
    private double readValue;
    private double readIncrement;
    private double sum;
    int clocks;

    ThreeStageAdder(double[] values, double[] increments) {
        this.values = values.clone();
        this.increments = increments.clone();
    }

    /** One step of the edges. Returns the running values in the order that the segment drawer gets them. */
    double[] step() {
        double[] handed = new double[values.length];
        for (int clock = 0; clock < values.length + 2; clock++, clocks++) {
            // Last stage first, so that each takes what the one before it latched on the last clock.
            if (clock >= 2) {
                values[clock - 2] = sum;
            }
            if (clock >= 1 && clock <= values.length) {
                handed[clock - 1] = readValue;
                sum = readValue + readIncrement;
            }
            if (clock < values.length) {
                readValue = values[clock];
                readIncrement = increments[clock];
            }
        }
        return handed;
    }
}
