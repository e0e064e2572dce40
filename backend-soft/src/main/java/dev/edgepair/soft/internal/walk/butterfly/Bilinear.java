package dev.edgepair.soft.internal.walk.butterfly;

/** A quantity over a butterfly. Corners 0 to 3 lie at (s, t) = (0, 0), (1, 0), (1, 1) and (0, 1). */
final class Bilinear {
    private double origin;
    private double byS;
    private double byT;
    private double twist;

    void set(double[] corners) {
        origin = corners[0];
        byS = corners[1] - corners[0];
        byT = corners[3] - corners[0];
        twist = corners[2] - corners[1] - byT;
    }

    /** Becomes {@code first − factor × second}. */
    void setDifference(Bilinear first, double factor, Bilinear second) {
        origin = first.origin - factor * second.origin;
        byS = first.byS - factor * second.byS;
        byT = first.byT - factor * second.byT;
        twist = first.twist - factor * second.twist;
    }

    double at(double s, double t) {
        return origin + byS * s + perT(s) * t;
    }

    double perS(double t) {
        return byS + twist * t;
    }

    double perT(double s) {
        return byT + twist * s;
    }
}
