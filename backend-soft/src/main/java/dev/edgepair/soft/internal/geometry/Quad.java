package dev.edgepair.soft.internal.geometry;

import dev.edgepair.render.Draw;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Material;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.soft.internal.math.Rounding;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** The quad in hand. Positions are relative to the camera, and texture coordinates are in texels. */
public final class Quad {
    public final float[] x = new float[4];
    public final float[] y = new float[4];
    public final float[] z = new float[4];

    /** Less a whole number of repeats, so that a quad far out in its texture keeps its fractions. */
    public final float[] u = new float[4];

    public final float[] v = new float[4];

    /** As {@link Quads#light}, under the draw's light. */
    public final int[] light = new int[4];

    /** The material's, times the draw's. */
    public int tint;

    public int drawIndex;

    /** The quad's place in its {@link SoftMesh}. */
    public int entry;

    public int textureSlot;
    public boolean backdrop;

    /** As a floor is. */
    public boolean isLevel;

    /** The cutting planes that pass through the quad, by their place in {@link View#cuts}. */
    public final int[] cuts = new int[Frame.MAX_PLANES];

    public int cutCount;
    int shape;
    private int index;

    // The draw in hand.
    private SoftMesh mesh = SoftMesh.EMPTY;
    private float originX;
    private float originY;
    private float originZ;
    private @Nullable Matrix3dc transform;

    /** The draw, if it has a light or a tint of its own. */
    private @Nullable Draw recolouring;

    /** Readies for the quads of one draw. */
    public void enter(DrawBins bins, int newDrawIndex) {
        drawIndex = newDrawIndex;
        Draw draw = bins.draw(drawIndex);
        mesh = bins.mesh(drawIndex);
        originX = draw.x();
        originY = draw.y();
        originZ = draw.z();
        transform = draw.isTransformed() ? draw.transform() : null;
        recolouring = draw.light() != QuadsBuilder.SKY_LIT || draw.tint() != DrawList.UNTINTED ? draw : null;
        backdrop = draw.isBackdrop();
    }

    public Material load(DrawBins bins, int newDrawIndex, int newEntry) {
        enter(bins, newDrawIndex);
        return load(newEntry);
    }

    /** Takes up a quad's corners, and returns its material. */
    public Material load(int newEntry) {
        Material material = select(newEntry);
        int quad = index;
        Quads quads = mesh.quads;
        if (transform != null) {
            turn(quads, transform);
        } else {
            for (int corner = 0; corner < 4; corner++) {
                x[corner] = quads.x(quad, corner) + originX;
                y[corner] = quads.y(quad, corner) + originY;
                z[corner] = quads.z(quad, corner) + originZ;
            }
        }
        isLevel = y[0] == y[2] && y[1] == y[3];
        return material;
    }

    /** Takes up a quad without its corners. */
    public Material select(int newEntry) {
        entry = newEntry;
        int head = mesh.heads[entry];
        index = head >>> QuadShape.BITS;
        shape = head & ((1 << QuadShape.BITS) - 1);
        cutCount = 0;
        int material = mesh.quads.material(index);
        textureSlot = mesh.textureSlots[material];
        return mesh.materials[material];
    }

    /** Whether it is flat, and the edges at corner 0 span its plane, as with every parallelogram. */
    public boolean isBasedOnFirstCorner() {
        return shape == 0;
    }

    public Material material() {
        return mesh.materials[mesh.quads.material(index)];
    }

    private void turn(Quads quads, Matrix3dc by) {
        for (int corner = 0; corner < 4; corner++) {
            double localX = quads.x(index, corner);
            double localY = quads.y(index, corner);
            double localZ = quads.z(index, corner);
            x[corner] = (float) (by.m00() * localX + by.m10() * localY + by.m20() * localZ + originX);
            y[corner] = (float) (by.m01() * localX + by.m11() * localY + by.m21() * localZ + originY);
            z[corner] = (float) (by.m02() * localX + by.m12() * localY + by.m22() * localZ + originZ);
        }
    }

    /** Adds the texture coordinates, light and tint, which a hidden quad does not need. */
    public void loadLook(Material material) {
        Quads quads = mesh.quads;
        int quad = index;
        float size = material.texture().size();
        float wholeU = whole(quads.u(quad, 0));
        float wholeV = whole(quads.v(quad, 0));
        for (int corner = 0; corner < 4; corner++) {
            u[corner] = (quads.u(quad, corner) - wholeU) * size;
            v[corner] = (quads.v(quad, corner) - wholeV) * size;
            light[corner] = quads.light(quad, corner);
        }
        tint = material.tint();
        if (recolouring != null) {
            tint = recolouring.tinted(tint);
            for (int corner = 0; corner < 4; corner++) {
                light[corner] = recolouring.lit(light[corner]);
            }
        }
    }

    private static float whole(float repeats) {
        return -Rounding.ceiling(-repeats);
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
            boolean inPlane = true;
            for (int corner = 0; corner < 4; corner++) {
                double distance = distance(planes[plane], corner);
                beyond += distance < 0 ? 1 : 0;
                inPlane &= Math.abs(distance) < Plane.THICKNESS;
            }
            if (inPlane) {
                continue;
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
