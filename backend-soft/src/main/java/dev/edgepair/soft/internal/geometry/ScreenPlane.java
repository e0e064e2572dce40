package dev.edgepair.soft.internal.geometry;

/** A quantity that is linear across a tile. */
public final class ScreenPlane {
    public double perX;
    public double perY;
    public double atOrigin;

    public double at(double x, double y) {
        return atOrigin + perX * x + perY * y;
    }

    public double onRow(double y) {
        return atOrigin + perY * y;
    }

    public void set(double newPerX, double newPerY, double newAtOrigin) {
        perX = newPerX;
        perY = newPerY;
        atOrigin = newAtOrigin;
    }
}
