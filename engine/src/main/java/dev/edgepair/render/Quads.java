package dev.edgepair.render;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * An immutable mesh of quads, made by a {@link QuadsBuilder} on any thread. Quads are kept in groups, by {@link Layer}
 * and then by {@link Facing}, and within a group in the order that they were added.
 */
public final class Quads {
    static final int CORNER_FLOATS = 5;
    static final int FACINGS = Facing.values().length;
    static final int GROUPS = Layer.values().length * FACINGS;

    private final float[] corners;
    private final int[] lights;
    private final int[] materialOfQuad;
    private final List<Material> materials;
    private final int[] groupStarts;
    private final Extent extent;

    Quads(
            float[] corners,
            int[] lights,
            int[] materialOfQuad,
            List<Material> materials,
            int[] groupStarts,
            Extent extent) {
        this.corners = corners;
        this.lights = lights;
        this.materialOfQuad = materialOfQuad;
        this.materials = materials;
        this.groupStarts = groupStarts;
        this.extent = extent;
    }

    public static QuadsBuilder builder() {
        return new QuadsBuilder();
    }

    static int group(Layer layer, Facing facing) {
        return layer.ordinal() * FACINGS + facing.ordinal();
    }

    public int count() {
        return materialOfQuad.length;
    }

    /** The first quad of a group. */
    public int start(Layer layer, Facing facing) {
        return groupStarts[group(layer, facing)];
    }

    /** One past the last quad of a group. */
    public int end(Layer layer, Facing facing) {
        return groupStarts[group(layer, facing) + 1];
    }

    public float x(int quad, int corner) {
        return value(quad, corner, 0);
    }

    public float y(int quad, int corner) {
        return value(quad, corner, 1);
    }

    public float z(int quad, int corner) {
        return value(quad, corner, 2);
    }

    public float u(int quad, int corner) {
        return value(quad, corner, 3);
    }

    public float v(int quad, int corner) {
        return value(quad, corner, 4);
    }

    /** The corner's light, as {@link QuadsBuilder#corner(float, float, float, float, float, int)} describes it. */
    public int light(int quad, int corner) {
        return lights[4 * quad + corner];
    }

    /** The quad's index into {@link #materials}. */
    public int material(int quad) {
        return materialOfQuad[quad];
    }

    public List<Material> materials() {
        return materials;
    }

    /** The least coordinate of any corner along axis 0, 1 or 2, which are x, y and z. Undefined with no quads. */
    public float least(int axis) {
        return extent.min[axis];
    }

    /** The greatest coordinate, as for {@link #least}. */
    public float most(int axis) {
        return extent.max[axis];
    }

    float value(int quad, int corner, int element) {
        return corners[(4 * quad + corner) * CORNER_FLOATS + element];
    }

    Quads withMaterials(UnaryOperator<Material> change) {
        return new Quads(
                corners, lights, materialOfQuad, materials.stream().map(change).toList(), groupStarts, extent);
    }

    /** The same quads in the same order. Once {@code moved} has turned them, the one-sided all count as oblique. */
    Quads withCorners(float[] newCorners, int[] newLights, @Nullable Matrix3dc moved) {
        if (moved == null) {
            return new Quads(newCorners, newLights, materialOfQuad, materials, groupStarts, extent);
        }
        int[] starts = groupStarts.clone();
        for (int first = 0; first < GROUPS; first += FACINGS) {
            Arrays.fill(starts, first, first + Facing.OBLIQUE.ordinal() + 1, starts[first]);
        }
        return new Quads(newCorners, newLights, materialOfQuad, materials, starts, extent.transformed(moved));
    }

    Extent extent() {
        return extent;
    }
}
