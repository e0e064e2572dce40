package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.mesh.CellKinds.CellKind;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.internal.pack.Stray;
import dev.edgepair.internal.pack.biome.ColorMap;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Material;
import dev.edgepair.render.QuadsBuilder;
import java.util.Arrays;
import java.util.List;

/** Culls and lights the quads of one block's model. Whole sides go on to be merged. */
final class ModelMesher {
    private final PaddedSection section;
    private final CornerLight light;
    private final FaceMerger faces;
    private final BiomeBlend biomes;
    private final int[] corners = new int[4];
    /** How far from its cell the model in hand is drawn. */
    private final float[] shift = new float[3];

    ModelMesher(PaddedSection section, CornerLight light, FaceMerger faces, BiomeBlend biomes) {
        this.section = section;
        this.light = light;
        this.faces = faces;
        this.biomes = biomes;
    }

    /** As {@link #add}, for a plant that stands off-centre by its place in the world. */
    void addStrayed(int x, int y, int z, CellKind kind, List<ModelQuad> quads, int worldX, int worldZ) {
        kind.look().stray().at(worldX, worldZ, shift);
        add(x, y, z, kind, quads);
        Arrays.fill(shift, 0);
    }

    void add(int x, int y, int z, CellKind kind, List<ModelQuad> quads) {
        int cell = PaddedSection.cell(x, y, z);
        boolean centred = kind.look().stray() == Stray.NONE;
        int shut = section.opaqueSides(cell);
        for (int i = 0, count = quads.size(); i < count; i++) {
            ModelQuad quad = quads.get(i);
            Direction cullFace = quad.cullFace();
            if ((quad.hiddenBy() & shut) != 0 || (cullFace != null && isCovered(cell, kind, cullFace))) {
                continue;
            }
            boolean whole = centred && quad.isFullFace();
            lightCorners(cell, kind.look(), quad);
            ColorMap map = quad.colorMap();
            Material material = map != null && biomes.isKnown()
                    ? quad.material(biomes.at(map, x, y, z, quad.blendStep()))
                    : quad.material();
            if (!whole || !faces.add(x, y, z, quad.face(), material, quad.tiling(), corners)) {
                addLoose(x, y, z, quad, material);
            }
        }
    }

    /** Quads that belong to no block. They take the light of their cell, or of the one above if that is shut. */
    void addFree(int x, int y, int z, List<ModelQuad> quads) {
        int cell = PaddedSection.cell(x, y, z);
        int lit = section.is(cell, CellKinds.OPAQUE) ? cell + PaddedSection.STEP_Y : cell;
        for (ModelQuad quad : quads) {
            Arrays.fill(corners, light.flat(lit, quad.shadeSide().ordinal()));
            addGlow(quad);
            addLoose(x, y, z, quad, quad.material());
        }
    }

    /** By a neighbour that is no opaque cube. */
    private boolean isCovered(int cell, CellKind kind, Direction side) {
        int beyond = cell + PaddedSection.step(side);
        if (section.is(beyond, CellKinds.INVISIBLE)) {
            return false;
        }
        CellKind neighbour = section.kind(beyond);
        return neighbour.look().covers(side.opposite()) || (kind.look().hidesOwnKind() && isAlike(kind, neighbour));
    }

    /** Glass voxels hide each other only if they are of one colour. */
    private static boolean isAlike(CellKind one, CellKind other) {
        return one == other
                || (!one.look().isVoxel()
                        && one.state().name().equals(other.state().name()));
    }

    private void lightCorners(int cell, BlockLook look, ModelQuad quad) {
        Direction face = quad.face();
        int shade = quad.shadeSide().ordinal();
        int beyond = cell + PaddedSection.step(face);
        // The lower side of a cube's own cell is dark, so even an inset quad of one is lit from outside.
        boolean outer = look.isOpaqueCube() || (quad.liesOnSide() && !section.is(beyond, CellKinds.OPAQUE));
        int front = outer ? beyond : cell;
        if (look.emission() >= (look.isVoxel() ? 1 : LightField.FULL - 1)) {
            Arrays.fill(corners, QuadsBuilder.SELF_LIT);
        } else if (look.isVoxel()) {
            // The sky reaches 15 blocks in under a roof. Voxels are far smaller, so every overhang would leave a blot.
            light.outdoors(front, face, corners);
        } else if (look.ambientOcclusion() && quad.shade()) {
            light.smooth(front, face, shade, true, corners);
        } else {
            Arrays.fill(corners, light.flat(front, shade));
        }
        addGlow(quad);
    }

    private void addGlow(ModelQuad quad) {
        int level = quad.light().emission();
        for (int corner = 0; level > 0 && corner < 4; corner++) {
            corners[corner] = light.glowing(corners[corner], quad.shadeSide().ordinal(), level);
        }
    }

    private void addLoose(int x, int y, int z, ModelQuad quad, Material material) {
        float[] positions = quad.positions();
        int axis = quad.face().axis();
        QuadsBuilder out = faces.loose(material);
        for (int corner = 0; corner < 4; corner++) {
            int at = 3 * corner;
            out.corner(
                    x + positions[at] + shift[0],
                    y + positions[at + 1] + shift[1],
                    z + positions[at + 2] + shift[2],
                    quad.uvs()[2 * corner],
                    quad.uvs()[2 * corner + 1],
                    CornerLight.between(corners, positions[at + (axis + 1) % 3], positions[at + (axis + 2) % 3]));
        }
    }
}
