package dev.edgepair.internal.mesh;

import static dev.edgepair.internal.mesh.PaddedSection.STEP_X;
import static dev.edgepair.internal.mesh.PaddedSection.STEP_Y;
import static dev.edgepair.internal.mesh.PaddedSection.STEP_Z;

import dev.edgepair.internal.mesh.CellKinds.CellKind;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.pack.TileLay;
import dev.edgepair.internal.pack.biome.ColorMap;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Material;
import dev.edgepair.render.QuadsBuilder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Meshes the water or lava in one block. Its surface slopes from level to level, and can be seen from below. */
final class FluidMesher {
    private static final Direction[] SIDES = {Direction.WEST, Direction.EAST, Direction.NORTH, Direction.SOUTH};
    private static final int[][] SURFACE_TRIANGLES = {{0, 1, 3, 3}, {0, 3, 2, 2}};

    /** Keeps the water in a waterlogged block clear of that block's own sides. */
    private static final float INSET = 1 / 128f;

    private static final int BLEND_STEP = 2;

    private static final int LEVEL = TileLay.of(0, 1, 1, 0) | FaceMerger.SUNKEN;

    private record Skin(Material still, Material surface, Material flowing, Material flowingSurface) {
        Skin(Material still, Material flowing) {
            this(still, still.bothSides(), flowing, flowing.bothSides());
        }
    }

    private final BlockLooks looks;
    private final PaddedSection section;
    private final CornerLight light;
    private final FaceMerger faces;
    private final BiomeBlend biomes;
    private final Map<Fluid, Skin> skins = new EnumMap<>(Fluid.class);
    private final Map<Integer, Skin> waters = new HashMap<>();
    private @Nullable Skin lastWater;
    private final int[] corners = new int[4];
    private final float[] point = new float[3];

    /** The height of the surface at each corner, by z + 2x: the order of an upward face. */
    private final float[] heights = new float[4];

    FluidMesher(BlockLooks looks, PaddedSection section, CornerLight light, FaceMerger faces, BiomeBlend biomes) {
        this.biomes = biomes;
        this.looks = looks;
        this.section = section;
        this.light = light;
        this.faces = faces;
    }

    void add(int x, int y, int z, BlockLook look) {
        int cell = PaddedSection.cell(x, y, z);
        Fluid fluid = look.fluid();
        Skin skin = fluid == Fluid.WATER && biomes.isKnown()
                ? water(biomes.at(ColorMap.WATER, x, y, z, BLEND_STEP))
                : skin(fluid);
        if (holds(cell + STEP_Y, fluid)) {
            Arrays.fill(heights, 1);
        } else {
            for (int corner = 0; corner < 4; corner++) {
                heights[corner] =
                        height(cell, (corner & 2) == 0 ? -STEP_X : STEP_X, (corner & 1) == 0 ? -STEP_Z : STEP_Z);
            }
            if (!look.covers(Direction.UP)) {
                lightCorners(cell, fluid, Direction.UP);
                addSurface(x, y, z, skin);
            }
        }
        float inset = look.boxes().isEmpty() ? 0 : INSET;
        for (Direction side : SIDES) {
            if (shows(cell, look, side)) {
                lightCorners(cell + PaddedSection.step(side), fluid, side);
                addSide(x, y, z, side, inset, skin.flowing());
            }
        }
        if (shows(cell, look, Direction.DOWN)) {
            lightCorners(cell - STEP_Y, fluid, Direction.DOWN);
            QuadsBuilder out = faces.loose(skin.still());
            for (int corner : FaceMerger.winding(Direction.DOWN)) {
                out.corner(x + (corner >> 1), y + inset, z + (corner & 1), corner >> 1, corner & 1, corners[corner]);
            }
        }
    }

    private Skin skin(Fluid fluid) {
        Skin skin = skins.get(fluid);
        if (skin == null) {
            skin = new Skin(looks.fluidStill(fluid), looks.fluidFlowing(fluid));
            skins.put(fluid, skin);
        }
        return skin;
    }

    private Skin water(int color) {
        Skin skin = lastWater != null && lastWater.still.tint() == color ? lastWater : waters.get(color);
        if (skin == null) {
            Skin plain = skin(Fluid.WATER);
            skin = new Skin(plain.still.tinted(color), plain.flowing.tinted(color));
            waters.put(color, skin);
        }
        lastWater = skin;
        return skin;
    }

    private boolean holds(int cell, Fluid fluid) {
        return section.is(cell, CellKinds.flagOf(fluid));
    }

    private boolean shows(int cell, BlockLook look, Direction side) {
        int beyond = cell + PaddedSection.step(side);
        return !section.is(beyond, CellKinds.OPAQUE | CellKinds.flagOf(look.fluid()))
                && !section.kind(beyond).look().covers(side.opposite())
                && !look.covers(side);
    }

    /** Depends only on the four cells about a corner, so that neighbours agree on it. A full cell keeps it level. */
    private float height(int cell, int stepX, int stepZ) {
        Fluid fluid = section.kind(cell).look().fluid();
        int ninths = 0;
        int count = 0;
        boolean full = false;
        for (int i = 0; i < 4; i++) {
            int other = cell + (i & 1) * stepX + (i >> 1) * stepZ;
            CellKind kind = section.kind(other);
            if (kind.look().fluid() == fluid) {
                if (holds(other + STEP_Y, fluid)) {
                    return 1;
                }
                full |= kind.fluidHeight() == CellKinds.FULL_FLUID;
                ninths += Math.round(9 * kind.fluidHeight());
                count++;
            } else if (!kind.look().collides()) {
                count++;
            }
        }
        return full ? CellKinds.FULL_FLUID : ninths / (9f * count);
    }

    private void lightCorners(int front, Fluid fluid, Direction face) {
        if (fluid == Fluid.LAVA) {
            Arrays.fill(corners, QuadsBuilder.SELF_LIT);
        } else {
            light.smooth(front, face, face.ordinal(), false, corners);
        }
    }

    private void addSurface(int x, int y, int z, Skin skin) {
        boolean level = heights[0] == heights[1] && heights[0] == heights[2] && heights[0] == heights[3];
        if (level
                && heights[0] == CellKinds.FULL_FLUID
                && faces.add(x, y, z, Direction.UP, skin.surface(), LEVEL, corners)) {
            return;
        }
        if (heights[0] + heights[3] == heights[1] + heights[2]) {
            addSlope(x, y, z, skin, FaceMerger.winding(Direction.UP));
        } else {
            // Backends draw a twisted quad each in their own way, and triangles alike.
            addSlope(x, y, z, skin, SURFACE_TRIANGLES[0]);
            addSlope(x, y, z, skin, SURFACE_TRIANGLES[1]);
        }
    }

    /** The flowing texture is twice the size of a block, and is turned to run downhill. */
    private void addSlope(int x, int y, int z, Skin skin, int[] winding) {
        float flowX = heights[0] + heights[1] - heights[2] - heights[3];
        float flowZ = heights[0] + heights[2] - heights[1] - heights[3];
        float scale = 2 * (float) Math.sqrt(flowX * flowX + flowZ * flowZ);
        boolean flows = scale > 0.01f;
        QuadsBuilder out = faces.loose(flows ? skin.flowingSurface() : skin.surface());
        for (int corner : winding) {
            int dx = corner >> 1;
            int dz = corner & 1;
            float u = flows ? 0.5f + ((dx - 0.5f) * flowZ - (dz - 0.5f) * flowX) / scale : dx;
            float v = flows ? 0.5f + ((dx - 0.5f) * flowX + (dz - 0.5f) * flowZ) / scale : dz;
            out.corner(x + dx, y + heights[corner], z + dz, u, v, corners[corner]);
        }
    }

    private void addSide(int x, int y, int z, Direction side, float inset, Material material) {
        int axis = side.axis();
        int far = side.ordinal() & 1;
        QuadsBuilder out = faces.loose(material);
        for (int corner : FaceMerger.winding(side)) {
            point[axis] = far;
            point[(axis + 1) % 3] = corner & 1;
            point[(axis + 2) % 3] = corner >> 1;
            point[1] *= heights[(int) (point[2] + 2 * point[0])];
            point[axis] += far == 0 ? inset : -inset;
            out.corner(
                    x + point[0], y + point[1], z + point[2], point[2 - axis] / 2, (1 - point[1]) / 2, corners[corner]);
        }
    }
}
