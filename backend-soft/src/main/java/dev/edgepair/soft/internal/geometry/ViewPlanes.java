package dev.edgepair.soft.internal.geometry;

/** The near plane and four sides of what a rectangle of pixels sees, relative to the camera. */
final class ViewPlanes {
    static final int PLANES = 5;

    /** a, b, c and d of each plane; inside, ax + by + cz + d ≥ 0. */
    final double[] planes = new double[4 * PLANES];

    /** The rectangle is in pixels from the view axis. */
    void aim(View view, double left, double top, double right, double bottom) {
        set(0, view.depthFromX, view.depthFromY, view.depthFromZ, -view.near);
        side(1, view, view.xFromX, view.xFromY, view.xFromZ, -left);
        side(2, view, -view.xFromX, -view.xFromY, -view.xFromZ, right);
        side(3, view, view.yFromX, view.yFromY, view.yFromZ, -top);
        side(4, view, -view.yFromX, -view.yFromY, -view.yFromZ, bottom);
    }

    private void side(int plane, View view, double a, double b, double c, double pixels) {
        double lean = pixels * view.perspective;
        set(
                plane,
                a + lean * view.depthFromX,
                b + lean * view.depthFromY,
                c + lean * view.depthFromZ,
                pixels * view.parallel);
    }

    private void set(int plane, double a, double b, double c, double d) {
        planes[4 * plane] = a;
        planes[4 * plane + 1] = b;
        planes[4 * plane + 2] = c;
        planes[4 * plane + 3] = d;
    }

    double distance(int plane, double x, double y, double z) {
        int at = 4 * plane;
        return planes[at] * x + planes[at + 1] * y + planes[at + 2] * z + planes[at + 3];
    }

    /** Whether one of a mesh's boxes, moved to an origin, lies wholly outside. */
    boolean misses(float[] boxes, int box, double originX, double originY, double originZ) {
        int at = box * SoftMesh.BOX_FLOATS;
        double x = originX + boxes[at];
        double y = originY + boxes[at + 1];
        double z = originZ + boxes[at + 2];
        long outside = 0;
        for (int plane = 0; plane < PLANES; plane++) {
            double reach = Math.abs(planes[4 * plane]) * boxes[at + 3]
                    + Math.abs(planes[4 * plane + 1]) * boxes[at + 4]
                    + Math.abs(planes[4 * plane + 2]) * boxes[at + 5];
            outside |= Double.doubleToRawLongBits(distance(plane, x, y, z) + reach);
        }
        return outside < 0;
    }
}
