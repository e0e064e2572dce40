package dev.edgepair.soft.internal.walk.slant;

/** One quantity along a piece of a segment, set up for forward differences: two additions a dot. */
final class Ramp {
    double value;
    double difference;
    double secondDifference;

    /** The change for a pixel along the minor axis, and the change in that from dot to dot. */
    double gradient;

    double gradientStep;

    /** The parabola A·x² + B·x + first, where A is {@code bend} and x moves by {@code perDot}. */
    void fit(double first, double last, double bend, double perDot) {
        double squared = bend * perDot * perDot;
        value = first;
        difference = squared + (last - first - bend) * perDot;
        secondDifference = 2 * squared;
    }

    void lean(double firstGradient, double step) {
        gradient = firstGradient;
        gradientStep = step;
    }

    /** Where the forward differences arrive after so many dots. */
    double bentAt(double dot, double offset) {
        return at(dot, offset) + (secondDifference * (dot - 1) / 2 + gradientStep * offset) * dot;
    }

    /** For a ramp with no bend. */
    double at(double dot, double offset) {
        return value + difference * dot + gradient * offset;
    }
}
