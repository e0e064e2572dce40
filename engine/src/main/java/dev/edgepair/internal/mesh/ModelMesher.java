package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.mesh.CellKinds.CellKind;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.QuadsBuilder;
import java.util.Arrays;
import java.util.List;

/** Culls and lights the quads of one block's model. Whole sides go on to be merged. */
final class ModelMesher {
    private final PaddedSection section;
    private final CornerLight light;
    private final FaceMerger faces;
    private final int[] corners = new int[4];

    ModelMesher(PaddedSection section, CornerLight light, FaceMerger faces) {
        this.section = section;
        this.light = light;
        this.faces = faces;
    }

    void add(int x, int y, int z, CellKind kind, List<ModelQuad> quads) {
        int cell = PaddedSection.cell(x, y, z);
        for (int i = 0; i < quads.size(); i++) {
            ModelQuad quad = quads.get(i);
            Direction cullFace = quad.cullFace();
            if (cullFace != null && isHidden(cell, kind, cullFace)) {
                continue;
            }
            boolean whole = quad.isFullFace();
            if (whole && section.is(cell + PaddedSection.step(quad.face()), CellKinds.OPAQUE)) {
                continue;
            }
            lightCorners(cell, kind.look(), quad);
            if (!whole || !faces.add(x, y, z, quad.face(), quad.material(), quad.tiling(), corners)) {
                addLoose(x, y, z, quad);
            }
        }
    }

    private boolean isHidden(int cell, CellKind kind, Direction side) {
        int beyond = cell + PaddedSection.step(side);
        if (section.is(beyond, CellKinds.OPAQUE | CellKinds.INVISIBLE)) {
            return section.is(beyond, CellKinds.OPAQUE);
        }
        CellKind neighbour = section.kind(beyond);
        return neighbour.look().covers(side.opposite())
                || (kind.look().hidesOwnKind() && kind.name().equals(neighbour.name()));
    }

    private void lightCorners(int cell, BlockLook look, ModelQuad quad) {
        Direction face = quad.face();
        int shade = quad.shade() ? face.ordinal() : CornerLight.UNSHADED;
        int beyond = cell + PaddedSection.step(face);
        // The lower side of a cube's own cell is dark, so even an inset quad of one is lit from outside.
        boolean outer = look.isOpaqueCube() || (quad.liesOnSide() && !section.is(beyond, CellKinds.OPAQUE));
        int front = outer ? beyond : cell;
        if (look.emission() >= LightField.FULL - 1) {
            Arrays.fill(corners, QuadsBuilder.SELF_LIT);
        } else if (look.ambientOcclusion() && quad.shade()) {
            light.smooth(front, face, shade, true, corners);
        } else {
            Arrays.fill(corners, light.flat(front, shade));
        }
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
