package dev.edgepair.soft.internal.walk.slant;

import dev.edgepair.soft.internal.math.Kernel;

/**
 * One adder over two register files. One file holds the running values of both edges, the other their increments. A
 * further quantity, such as the distance to a cutting plane, is a further element and no further code.
 */
public final class RegisterFile {
    /** A quantity takes two elements: its value on edge a, and in the next its value on edge b. */
    public static final int ON_B = 1;

    /** The adder always serves this many: a loop of known length is unrolled whole. */
    static final int USUAL = 12;

    public final double[] values;
    public final double[] increments;
    private int elements;

    public RegisterFile(int capacity) {
        values = new double[Math.max(capacity, USUAL)];
        increments = new double[values.length];
    }

    /** Takes the edges' starts in {@link #values} and their ends in {@link #increments}, and goes to a step. */
    public void divide(int elementsInUse, int count, int firstStep) {
        elements = elementsInUse;
        double perStep = 1.0 / count;
        for (int i = 0; i < USUAL; i++) {
            divide(i, perStep, firstStep);
        }
        for (int i = USUAL; i < elements; i = Kernel.next(i)) {
            divide(i, perStep, firstStep);
        }
    }

    private void divide(int element, double perStep, double firstStep) {
        double start = values[element];
        double increment = (increments[element] - start) * perStep;
        increments[element] = increment;
        values[element] = start + increment * firstStep;
    }

    public void step() {
        double[] sums = values;
        double[] addends = increments;
        // The quick compiler unrolls nothing by itself.
        for (int i = 0; i < USUAL; i += 4) {
            sums[i] += addends[i];
            sums[i + 1] += addends[i + 1];
            sums[i + 2] += addends[i + 2];
            sums[i + 3] += addends[i + 3];
        }
        for (int i = USUAL; i < elements; i = Kernel.next(i)) {
            sums[i] += addends[i];
        }
    }

    /** So many steps in one. */
    void step(int steps) {
        for (int i = 0; i < elements; i = Kernel.next(i)) {
            values[i] += increments[i] * steps;
        }
    }

    /** An element's value part of the way along the segment. */
    public static double along(double[] file, int element, double share) {
        return file[element] + share * (file[element + ON_B] - file[element]);
    }
}
