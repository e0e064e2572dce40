package dev.edgepair.soft.internal.geometry;

import static java.lang.Float.intBitsToFloat;

import dev.edgepair.render.Draw;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Material;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Quads;

/** The quad in hand. Positions are relative to the camera, and texture coordinates are in texels. */
public final class Quad {
    public final double[] x = new double[4];
    public final double[] y = new double[4];
    public final double[] z = new double[4];

    /** Less a whole number of repeats, so that a quad far out in its texture keeps its fractions. */
    public final float[] u = new float[4];

    public final float[] v = new float[4];

    /** As {@link Quads#light}. */
    public final int[] light = new int[4];

    public int drawIndex;

    /** The quad's place in its {@link SoftMesh}. */
    public int entry;

    public int textureSlot;
    public boolean backdrop;

    /** The cutting planes that pass through the quad, by their place in {@link View#cuts}. */
    public final int[] cuts = new int[Frame.MAX_PLANES];

    public int cutCount;
    int shape;
    private int[] records = {};
    private int look;

    /** Takes up a quad's corners, and returns its material. */
    public Material load(DrawBins bins, int newDrawIndex, int newEntry) {
        drawIndex = newDrawIndex;
        entry = newEntry;
        Draw draw = bins.draw(drawIndex);
        SoftMesh mesh = bins.mesh(drawIndex);
        int head = SoftMesh.HEAD_INTS * entry;
        int length = mesh.heads[head + 2];
        // The projector has just read these, so they are in the cache.
        for (int corner = 0, at = mesh.heads[head + 1]; corner < 4; corner++, at += 3 * length) {
            x[corner] = mesh.corners[at] + draw.x();
            y[corner] = mesh.corners[at + length] + draw.y();
            z[corner] = mesh.corners[at + 2 * length] + draw.z();
        }
        int kind = mesh.heads[head];
        shape = kind & ((1 << QuadShape.BITS) - 1);
        backdrop = draw.isBackdrop();
        textureSlot = mesh.textureSlots[kind >>> QuadShape.BITS];
        records = mesh.looks;
        look = SoftMesh.LOOK_INTS * entry;
        return mesh.materials[kind >>> QuadShape.BITS];
    }

    /** Adds the texture coordinates and light, which a hidden quad does not need. */
    public void loadLook() {
        for (int corner = 0; corner < 4; corner++) {
            u[corner] = intBitsToFloat(records[look + 3 * corner]);
            v[corner] = intBitsToFloat(records[look + 3 * corner + 1]);
            light[corner] = records[look + 3 * corner + 2];
        }
    }

    /** No texture coordinate of the quad is further from 0 than this. */
    public float reachInTexels() {
        return Math.abs(u[1])
                + Math.abs(u[2])
                + Math.abs(u[3])
                + Math.abs(v[1])
                + Math.abs(v[2])
                + Math.abs(v[3])
                + u[0]
                + v[0];
    }

    public boolean isButterfly() {
        return shape == QuadShape.BUTTERFLY;
    }

    /** Finds the {@link #cuts}; false if one of the planes removes the whole quad. */
    public boolean survives(Plane[] planes) {
        cutCount = 0;
        for (int plane = 0; plane < planes.length && !backdrop; plane++) {
            int beyond = 0;
            for (int corner = 0; corner < 4; corner++) {
                beyond += distance(planes[plane], corner) < 0 ? 1 : 0;
            }
            if (beyond == 4) {
                return false;
            }
            if (beyond > 0) {
                cuts[cutCount++] = plane;
            }
        }
        return true;
    }

    public double distance(Plane plane, int corner) {
        return plane.at(x[corner], y[corner], z[corner]);
    }
}
