package dev.edgepair.internal.pack;

import static dev.edgepair.internal.pack.model.Patch.U;
import static dev.edgepair.internal.pack.model.Patch.V;

import dev.edgepair.internal.pack.model.FaceLight;
import dev.edgepair.internal.pack.model.Patch;
import dev.edgepair.internal.pack.model.Sides;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import org.jspecify.annotations.Nullable;

/** A quad in the making: it can still be cut, painted over or merged with its back. */
record DraftFace(Patch patch, Paint paint, @Nullable Direction cullFace, FaceLight light, boolean twoSided) {
    /** Corners snap to this grid, so that rounding in a rotation leaves no face a hair off its plane. */
    private static final double GRID = 1 << 20;

    DraftFace on(Patch other) {
        return new DraftFace(other, paint, cullFace, light, twoSided);
    }

    DraftFace bothSides() {
        return new DraftFace(patch, paint, cullFace, light, true);
    }

    Sprite sprite() {
        return paint.sprite();
    }

    int tint() {
        return paint.tint();
    }

    /** Null if it shows only clear texels. */
    @Nullable
    Layer layer() {
        Layer layer = sprite().layer(patch.min(U), patch.min(V), patch.max(U), patch.max(V));
        return layer != null && tint() >>> 24 != 0xFF ? Layer.TRANSLUCENT : layer;
    }

    Direction direction() {
        double[] normal = patch.normal();
        return Sides.nearest(normal[0], normal[1], normal[2]);
    }

    ModelQuad toQuad(Layer layer) {
        float[] positions = new float[12];
        float[] uvs = new float[8];
        for (int corner = 0; corner < 4; corner++) {
            double[] point = patch.corner(corner);
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * corner + axis] = snapped(point[axis]);
            }
            uvs[2 * corner] = snapped(point[U]);
            uvs[2 * corner + 1] = snapped(point[V]);
        }
        Material material = sprite().material(tint(), layer, twoSided);
        return new ModelQuad(positions, uvs, paint, material, direction(), cullFace, light);
    }

    private static float snapped(double value) {
        return (float) (Math.round(value * GRID) / GRID);
    }
}
