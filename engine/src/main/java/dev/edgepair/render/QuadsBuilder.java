package dev.edgepair.render;

import static dev.edgepair.render.Quads.CORNER_FLOATS;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects quads: call {@link #quad}, then {@code corner} four times, anticlockwise as seen from the front. A triangle
 * repeats a corner. The corners need not lie in one plane. For one thread at a time.
 */
public final class QuadsBuilder {
    /** The light of a corner under open sky. */
    public static final int SKY_LIT = 0xFF000000;

    /** The light of a corner that is fully bright by day and night. */
    public static final int SELF_LIT = 0x00FFFFFF;

    /** The largest position or texture coordinate. Place distant things by their {@link DrawList} origin instead. */
    public static final float MAX_COORDINATE = 1 << 24;

    private static final int QUAD_FLOATS = 4 * CORNER_FLOATS;
    private static final Facing[] FACINGS = Facing.values();

    private final Map<Material, Integer> materials = new LinkedHashMap<>();
    private float[] corners = new float[16 * QUAD_FLOATS];
    private int[] lights = new int[16 * 4];
    private int[] materialOfQuad = new int[16];
    private @Nullable Material lastMaterial;
    private int lastIndex;
    private int quadCount;
    private int cornerCount;
    private float[] pivot = new float[0];

    QuadsBuilder() {}

    public QuadsBuilder quad(Material material) {
        requireWholeQuads();
        if (quadCount == materialOfQuad.length) {
            corners = Arrays.copyOf(corners, 2 * corners.length);
            lights = Arrays.copyOf(lights, 2 * lights.length);
            materialOfQuad = Arrays.copyOf(materialOfQuad, 2 * quadCount);
        }
        if (Objects.requireNonNull(material, "material") != lastMaterial) {
            lastMaterial = material;
            Integer known = materials.get(material);
            lastIndex = known == null ? materials.size() : known;
            if (known == null) {
                materials.put(material, lastIndex);
            }
        }
        materialOfQuad[quadCount++] = lastIndex;
        return this;
    }

    /** A corner under open sky. */
    public QuadsBuilder corner(float x, float y, float z, float u, float v) {
        return corner(x, y, z, u, v, SKY_LIT);
    }

    /**
     * A corner. The texture repeats once for each unit of u and v, with (0, 0) at its top left.
     *
     * @param light {@code 0xSSRRGGBB}: the share of the sky that reaches the corner, and its own light. Each channel is
     *     lit by the greater of its own light and that share of the frame's {@linkplain Frame#daylight daylight}.
     */
    public QuadsBuilder corner(float x, float y, float z, float u, float v, int light) {
        if (cornerCount == 4 * quadCount) {
            throw new IllegalStateException("call quad(material) before each four corners");
        }
        // One test passes all ordinary corners.
        if (!(x * x + y * y + z * z + u * u + v * v < MAX_COORDINATE)) {
            requireInRange(x, y, z, u, v);
        }
        int at = cornerCount * CORNER_FLOATS;
        corners[at] = x;
        corners[at + 1] = y;
        corners[at + 2] = z;
        corners[at + 3] = u;
        corners[at + 4] = v;
        lights[cornerCount++] = light;
        return this;
    }

    /**
     * Sets the point by which this mesh is ordered among others; by default, the middle of its bounds. Meshes that fill
     * the cells of a grid blend in the right order if each gives the middle of its cell.
     */
    public QuadsBuilder pivot(float x, float y, float z) {
        if (!(inRange(x) && inRange(y) && inRange(z))) {
            throw new IllegalArgumentException("the pivot is not finite, or past 2^24");
        }
        pivot = new float[] {x, y, z};
        return this;
    }

    /** Forgets the quads and the pivot but keeps its room, so that a builder of many meshes grows only once. */
    public QuadsBuilder clear() {
        materials.clear();
        lastMaterial = null;
        quadCount = 0;
        cornerCount = 0;
        pivot = new float[0];
        return this;
    }

    public Quads build() {
        requireWholeQuads();
        List<Material> palette = List.copyOf(materials.keySet());
        Extent extent = bounds();
        int[] groupOfQuad = new int[quadCount];
        int[] starts = new int[Quads.GROUPS + 1];
        for (int quad = 0; quad < quadCount; quad++) {
            Material material = palette.get(materialOfQuad[quad]);
            Facing facing = material.twoSided() ? Facing.TWO_SIDED : facing(quad, extent);
            groupOfQuad[quad] = Quads.group(material.layer(), facing);
            starts[groupOfQuad[quad] + 1]++;
        }
        for (int group = 0; group < Quads.GROUPS; group++) {
            starts[group + 1] += starts[group];
        }
        int[] next = starts.clone();
        float[] groupedCorners = new float[quadCount * QUAD_FLOATS];
        int[] groupedLights = new int[4 * quadCount];
        int[] groupedMaterials = new int[quadCount];
        for (int quad = 0; quad < quadCount; quad++) {
            int to = next[groupOfQuad[quad]]++;
            System.arraycopy(corners, quad * QUAD_FLOATS, groupedCorners, to * QUAD_FLOATS, QUAD_FLOATS);
            System.arraycopy(lights, 4 * quad, groupedLights, 4 * to, 4);
            groupedMaterials[to] = materialOfQuad[quad];
        }
        return new Quads(groupedCorners, groupedLights, groupedMaterials, palette, starts, extent);
    }

    private Extent bounds() {
        var extent = new Extent();
        for (int axis = 0; axis < 3; axis++) {
            // Math.min minds NaN, which no corner is, and costs the quick compiler a call.
            float min = Float.POSITIVE_INFINITY;
            float max = Float.NEGATIVE_INFINITY;
            for (int at = axis, end = cornerCount * CORNER_FLOATS; at < end; at += CORNER_FLOATS) {
                float value = corners[at];
                min = value < min ? value : min;
                max = value > max ? value : max;
            }
            extent.min[axis] = min;
            extent.max[axis] = max;
            extent.pivot[axis] = pivot.length > 0 ? pivot[axis] : (extent.min[axis] + extent.max[axis]) / 2;
        }
        return extent;
    }

    /** Finds a one-sided quad's facing, and notes its plane in {@code extent}. */
    private Facing facing(int quad, Extent extent) {
        for (int axis = 0; axis < 3; axis++) {
            float plane = at(quad, 0, axis);
            if (at(quad, 1, axis) == plane && at(quad, 2, axis) == plane && at(quad, 3, axis) == plane) {
                int p = (axis + 1) % 3;
                int q = (axis + 2) % 3;
                float normal = (at(quad, 2, p) - at(quad, 0, p)) * (at(quad, 3, q) - at(quad, 1, q))
                        - (at(quad, 2, q) - at(quad, 0, q)) * (at(quad, 3, p) - at(quad, 1, p));
                if (normal != 0) {
                    int facing = 2 * axis + (normal > 0 ? 1 : 0);
                    extent.rearmost[facing] = Math.min(extent.rearmost[facing], normal > 0 ? plane : -plane);
                    return FACINGS[facing];
                }
            }
        }
        return Facing.OBLIQUE;
    }

    private float at(int quad, int corner, int axis) {
        return corners[quad * QUAD_FLOATS + corner * CORNER_FLOATS + axis];
    }

    private void requireInRange(float x, float y, float z, float u, float v) {
        if (!(inRange(x) && inRange(y) && inRange(z) && inRange(u) && inRange(v))) {
            throw new IllegalArgumentException(
                    "corner (%s, %s, %s) with uv (%s, %s) of quad %s is not finite, or past 2^24"
                            .formatted(x, y, z, u, v, quadCount - 1));
        }
    }

    private static boolean inRange(float value) {
        return Math.abs(value) <= MAX_COORDINATE;
    }

    private void requireWholeQuads() {
        if (cornerCount != 4 * quadCount) {
            throw new IllegalStateException("quad " + (quadCount - 1) + " has " + cornerCount % 4 + " corners, not 4");
        }
    }
}
