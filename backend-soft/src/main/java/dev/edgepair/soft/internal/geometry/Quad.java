package dev.edgepair.soft.internal.geometry;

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

    /** As {@link Projector#entry}. */
    public int entry;

    public int textureSlot;
    public boolean backdrop;

    /** The cutting planes that pass through the quad, by their place in {@link View#cuts}. */
    public final int[] cuts = new int[Frame.MAX_PLANES];

    public int cutCount;
    int shape;

    /** Takes up a quad, and returns its material. */
    public Material load(DrawBins bins, int newDrawIndex, int newEntry) {
        drawIndex = newDrawIndex;
        entry = newEntry;
        Draw draw = bins.draw(drawIndex);
        SoftMesh mesh = bins.mesh(drawIndex);
        Quads quads = mesh.quads;
        int index = entry >>> QuadShape.BITS;
        shape = entry & ((1 << QuadShape.BITS) - 1);
        backdrop = draw.isBackdrop();
        int materialIndex = quads.material(index);
        Material material = mesh.materials[materialIndex];
        textureSlot = mesh.textureSlots[materialIndex];
        float size = material.texture().size();
        float wholeU = (float) Math.floor(quads.u(index, 0));
        float wholeV = (float) Math.floor(quads.v(index, 0));
        for (int corner = 0; corner < 4; corner++) {
            x[corner] = quads.x(index, corner) + draw.x();
            y[corner] = quads.y(index, corner) + draw.y();
            z[corner] = quads.z(index, corner) + draw.z();
            u[corner] = (quads.u(index, corner) - wholeU) * size;
            v[corner] = (quads.v(index, corner) - wholeV) * size;
            light[corner] = quads.light(index, corner);
        }
        return material;
    }

    /** No texture coordinate of the quad is further from 0 than this. */
    public float reachInTexels() {
        return Math.abs(u[1]) + Math.abs(u[2]) + Math.abs(u[3]) + Math.abs(v[1]) + Math.abs(v[2]) + Math.abs(v[3]) + u[0] + v[0];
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
