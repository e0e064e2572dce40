package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.mesh.Shapes.Shape;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.QuadsBuilder;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Culls and lights the quads of one block's model. Whole sides go on to be merged. */
final class ModelMesher {
    private static final int NO_TILE = -1;

    private final PaddedSection section;
    private final CornerLight light;
    private final FaceMerger faces;
    private final Map<ModelQuad, Integer> tiles = new IdentityHashMap<>();
    private final int[] corners = new int[4];

    ModelMesher(PaddedSection section, CornerLight light, FaceMerger faces) {
        this.section = section;
        this.light = light;
        this.faces = faces;
    }

    void add(int x, int y, int z, Shape shape, List<ModelQuad> quads) {
        int cell = PaddedSection.cell(x, y, z);
        for (int i = 0; i < quads.size(); i++) {
            ModelQuad quad = quads.get(i);
            Direction cullFace = quad.cullFace();
            if (cullFace != null && isHidden(cell, shape, cullFace)) {
                continue;
            }
            int tile = tile(quad);
            if (tile != NO_TILE && section.is(cell + PaddedSection.step(quad.face()), Shapes.OPAQUE)) {
                continue;
            }
            lightCorners(cell, shape.look(), quad);
            if (tile == NO_TILE || !faces.add(x, y, z, quad.face(), tile, corners)) {
                addLoose(x, y, z, quad);
            }
        }
    }

    private boolean isHidden(int cell, Shape shape, Direction side) {
        int beyond = cell + PaddedSection.step(side);
        if (section.is(beyond, Shapes.OPAQUE | Shapes.INVISIBLE)) {
            return section.is(beyond, Shapes.OPAQUE);
        }
        Shape neighbour = section.shape(beyond);
        return neighbour.look().covers(side.opposite())
                || (shape.look().hidesOwnKind() && shape.name().equals(neighbour.name()));
    }

    private int tile(ModelQuad quad) {
        Integer known = tiles.get(quad);
        if (known == null) {
            known = quad.isFullFace() ? faces.number(Tile.of(quad)) : NO_TILE;
            tiles.put(quad, known);
        }
        return known;
    }

    private void lightCorners(int cell, BlockLook look, ModelQuad quad) {
        Direction face = quad.face();
        int shade = quad.shade() ? face.ordinal() : CornerLight.UNSHADED;
        int beyond = cell + PaddedSection.step(face);
        // The lower side of a cube's own cell is dark, so even an inset quad of one is lit from outside.
        boolean outer = look.isOpaqueCube() || (liesOnSide(quad) && !section.is(beyond, Shapes.OPAQUE));
        int front = outer ? beyond : cell;
        if (look.emission() >= LightField.FULL - 1) {
            Arrays.fill(corners, QuadsBuilder.SELF_LIT);
        } else if (look.ambientOcclusion() && quad.shade()) {
            light.smooth(front, face, shade, true, corners);
        } else {
            Arrays.fill(corners, light.flat(front, shade));
        }
    }

    private static boolean liesOnSide(ModelQuad quad) {
        int axis = quad.face().axis();
        float middle = (quad.positions()[axis] + quad.positions()[6 + axis]) / 2;
        return (quad.face().ordinal() & 1) == 0 ? middle <= 0.001f : middle >= 0.999f;
    }

    private void addLoose(int x, int y, int z, ModelQuad quad) {
        float[] positions = quad.positions();
        int axis = quad.face().axis();
        QuadsBuilder out = faces.loose(quad.material());
        for (int corner = 0; corner < 4; corner++) {
            int at = 3 * corner;
            out.corner(
                    x + positions[at],
                    y + positions[at + 1],
                    z + positions[at + 2],
                    quad.uvs()[2 * corner],
                    quad.uvs()[2 * corner + 1],
                    CornerLight.between(corners, positions[at + (axis + 1) % 3], positions[at + (axis + 2) % 3]));
        }
    }
}
