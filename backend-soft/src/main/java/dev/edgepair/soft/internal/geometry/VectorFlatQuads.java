package dev.edgepair.soft.internal.geometry;

import static dev.edgepair.soft.internal.geometry.VectorProjector.PLANE;
import static dev.edgepair.soft.internal.math.Lanes.DOUBLES;
import static dev.edgepair.soft.internal.math.Lanes.DOUBLE_LANES;

import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.VectorKernel;
import jdk.incubator.vector.DoubleVector;

/** {@link FlatQuad#project} with a lane for each quad. */
final class VectorFlatQuads {
    // Three planes each: x, y and z of a corner, which become x, y and w on the screen of the base and its two edges.
    private static final int BASE = 0;
    private static final int FIRST = 3 * PLANE;
    private static final int OPPOSITE = 6 * PLANE;
    private static final int LAST = 9 * PLANE;
    private static final int Y = PLANE;
    private static final int Z = 2 * PLANE;

    /** Nearness times w at the base, and its change along each edge. They take the place of the unused corner. */
    private static final int LIFTED = OPPOSITE;

    // The screen planes that are found.
    private static final int PER_W = 12 * PLANE;
    private static final int ALONG_FIRST = 15 * PLANE;
    private static final int ALONG_LAST = 18 * PLANE;
    private static final int NEARNESS = 21 * PLANE;
    private static final int VOLUME = 24 * PLANE;

    private final double[] values = new double[VOLUME + PLANE];
    private final Projector projector;
    private final Kernel turning = new Turning();
    private final Kernel spanning = new Spanning();
    private final Kernel inverting = new Inverting();
    private View view;
    private double lift;

    VectorFlatQuads(Projector projector, View view) {
        this.projector = projector;
        this.view = view;
    }

    void setCorner(int lane, int corner, float x, float y, float z) {
        if (corner != 2) {
            values[corner * FIRST + Z + lane] = z;
            values[corner * FIRST + lane] = x;
            values[corner * FIRST + Y + lane] = y;
        }
    }

    void project(View newView, Layer layer, int count) {
        view = newView;
        lift = View.lift(layer);
        turning.run(count);
        spanning.run(count);
        inverting.run(count);
    }

    boolean read(int lane, Material material, FlatQuad flat) {
        double volume = values[VOLUME + lane];
        read(PER_W + lane, flat.perW);
        read(ALONG_FIRST + lane, flat.alongFirst);
        read(ALONG_LAST + lane, flat.alongLast);
        read(NEARNESS + lane, flat.nearness);
        return FlatQuad.shows(volume, material);
    }

    private void read(int at, ScreenPlane plane) {
        plane.set(values[at], values[at + Y], values[at + Z]);
    }

    /** Turns each corner to across, down and depth. */
    private final class Turning extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            double[] all = values;
            View by = view;
            // Corners 0, 1 and 3.
            for (int corner = BASE; corner <= LAST; corner = 2 * corner + FIRST) {
                for (int at = corner; at < corner + count; at += DOUBLE_LANES) {
                    var x = DoubleVector.fromArray(DOUBLES, all, at);
                    var y = DoubleVector.fromArray(DOUBLES, all, at + Y);
                    var z = DoubleVector.fromArray(DOUBLES, all, at + Z);
                    x.mul(by.xFromX).add(y.mul(by.xFromY)).add(z.mul(by.xFromZ)).intoArray(all, at);
                    x.mul(by.yFromX).add(y.mul(by.yFromY)).add(z.mul(by.yFromZ)).intoArray(all, at + Y);
                    x.mul(by.depthFromX)
                            .add(y.mul(by.depthFromY))
                            .add(z.mul(by.depthFromZ))
                            .intoArray(all, at + Z);
                }
            }
        }

        @Override
        public void rehearse(int round) {
            run(1 + round * DOUBLE_LANES);
        }
    }

    /** Finds the base and its two edges on the screen. */
    private final class Spanning extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            double[] all = values;
            double centerX = projector.centerX;
            double centerY = projector.centerY;
            double perspective = view.perspective;
            double parallel = view.parallel * lift;
            for (int i = 0; i < count; i += DOUBLE_LANES) {
                var depth = DoubleVector.fromArray(DOUBLES, all, BASE + Z + i);
                var w = depth.mul(perspective).add(view.parallel);
                var x = DoubleVector.fromArray(DOUBLES, all, BASE + i).add(w.mul(centerX));
                var y = DoubleVector.fromArray(DOUBLES, all, BASE + Y + i).add(w.mul(centerY));
                x.intoArray(all, BASE + i);
                y.intoArray(all, BASE + Y + i);
                w.intoArray(all, BASE + Z + i);
                DoubleVector.broadcast(DOUBLES, view.far)
                        .sub(depth)
                        .mul(parallel)
                        .add(perspective * lift)
                        .intoArray(all, LIFTED + i);
                for (int edge = FIRST + i, change = LIFTED + Y + i;
                        edge <= LAST + i;
                        edge += LAST - FIRST, change += PLANE) {
                    var deeper = DoubleVector.fromArray(DOUBLES, all, edge + Z).sub(depth);
                    var edgeW = deeper.mul(perspective);
                    var endW = w.add(edgeW);
                    DoubleVector.fromArray(DOUBLES, all, edge)
                            .add(endW.mul(centerX))
                            .sub(x)
                            .intoArray(all, edge);
                    DoubleVector.fromArray(DOUBLES, all, edge + Y)
                            .add(endW.mul(centerY))
                            .sub(y)
                            .intoArray(all, edge + Y);
                    edgeW.intoArray(all, edge + Z);
                    deeper.mul(-parallel).intoArray(all, change);
                }
            }
        }

        @Override
        public void rehearse(int round) {
            run(1 + round * DOUBLE_LANES);
        }
    }

    /** Inverts the matrix of those three. */
    private final class Inverting extends VectorKernel {
        @Override
        protected void loop(int count) {
            if (count == 0) {
                return;
            }
            double[] all = values;
            for (int i = 0; i < count; i += DOUBLE_LANES) {
                var x = DoubleVector.fromArray(DOUBLES, all, BASE + i);
                var y = DoubleVector.fromArray(DOUBLES, all, BASE + Y + i);
                var w = DoubleVector.fromArray(DOUBLES, all, BASE + Z + i);
                var firstX = DoubleVector.fromArray(DOUBLES, all, FIRST + i);
                var firstY = DoubleVector.fromArray(DOUBLES, all, FIRST + Y + i);
                var firstW = DoubleVector.fromArray(DOUBLES, all, FIRST + Z + i);
                var lastX = DoubleVector.fromArray(DOUBLES, all, LAST + i);
                var lastY = DoubleVector.fromArray(DOUBLES, all, LAST + Y + i);
                var lastW = DoubleVector.fromArray(DOUBLES, all, LAST + Z + i);
                var normalX = firstY.mul(lastW).sub(firstW.mul(lastY));
                var normalY = firstW.mul(lastX).sub(firstX.mul(lastW));
                var normalW = firstX.mul(lastY).sub(firstY.mul(lastX));
                var volume = normalX.mul(x).add(normalY.mul(y)).add(normalW.mul(w));
                volume.intoArray(all, VOLUME + i);
                var scale = DoubleVector.broadcast(DOUBLES, 1.0).div(volume);
                normalX.mul(scale).intoArray(all, PER_W + i);
                normalY.mul(scale).intoArray(all, PER_W + Y + i);
                normalW.mul(scale).intoArray(all, PER_W + Z + i);
                lastY.mul(w).sub(lastW.mul(y)).mul(scale).intoArray(all, ALONG_FIRST + i);
                lastW.mul(x).sub(lastX.mul(w)).mul(scale).intoArray(all, ALONG_FIRST + Y + i);
                lastX.mul(y).sub(lastY.mul(x)).mul(scale).intoArray(all, ALONG_FIRST + Z + i);
                y.mul(firstW).sub(w.mul(firstY)).mul(scale).intoArray(all, ALONG_LAST + i);
                w.mul(firstX).sub(x.mul(firstW)).mul(scale).intoArray(all, ALONG_LAST + Y + i);
                x.mul(firstY).sub(y.mul(firstX)).mul(scale).intoArray(all, ALONG_LAST + Z + i);
                var atBase = DoubleVector.fromArray(DOUBLES, all, LIFTED + i);
                var toFirst = DoubleVector.fromArray(DOUBLES, all, LIFTED + Y + i);
                var toLast = DoubleVector.fromArray(DOUBLES, all, LIFTED + Z + i);
                for (int term = 0; term <= Z; term += PLANE) {
                    atBase.mul(DoubleVector.fromArray(DOUBLES, all, PER_W + term + i))
                            .add(toFirst.mul(DoubleVector.fromArray(DOUBLES, all, ALONG_FIRST + term + i)))
                            .add(toLast.mul(DoubleVector.fromArray(DOUBLES, all, ALONG_LAST + term + i)))
                            .intoArray(all, NEARNESS + term + i);
                }
            }
        }

        @Override
        public void rehearse(int round) {
            run(1 + round * DOUBLE_LANES);
        }
    }
}
