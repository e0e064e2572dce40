package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.mesh.Shapes.Shape;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import java.util.ArrayList;
import java.util.List;

/** Lights and meshes columns. It keeps its working arrays, so each thread has its own. */
public final class Mesher {
    /** Variants repeat this far apart, so that a build looks the same 30,000,000 blocks out as at the origin. */
    private static final int VARIANT_PERIOD = 128;

    private final LightField field = new LightField();
    private final FaceMerger faces = new FaceMerger();
    private final PaddedSection section;
    private final ModelMesher models;
    private final FluidMesher fluids;

    /** @param leastSky the share of the sky's light that reaches even a sealed room */
    public Mesher(BlockLooks looks, double leastSky) {
        section = new PaddedSection(new Shapes(looks));
        var light = new CornerLight(section, leastSky);
        models = new ModelMesher(section, light, faces);
        fluids = new FluidMesher(looks, section, light, faces);
    }

    /**
     * Meshes the sections of the middle column that hold blocks, from the bottom up.
     *
     * @param before earlier meshes of that column; one whose blocks and light have not changed is returned again
     */
    public List<SectionMesh> mesh(Neighbourhood around, List<SectionMesh> before) {
        Column column = around.column(0, 0);
        List<SectionMesh> meshes = new ArrayList<>();
        int litUpTo = Integer.MIN_VALUE;
        for (int y = column.minSection(); y < column.maxSection(); y++) {
            Section blocks = column.section(y);
            if (blocks == null) {
                continue;
            }
            if (y >= litUpTo) {
                litUpTo = Math.min(column.maxSection(), y + LightField.MAX_SECTIONS);
                field.light(around, y, litUpTo);
            }
            meshes.add(meshOrReuse(around.pos(), y, section.read(around, blocks, y, field), before));
        }
        return meshes;
    }

    private SectionMesh meshOrReuse(ChunkPos pos, int sectionY, long fingerprint, List<SectionMesh> before) {
        for (SectionMesh old : before) {
            if (old.y() == sectionY && old.fingerprint() == fingerprint) {
                return old;
            }
        }
        QuadsBuilder out = Quads.builder().pivot(8, 8, 8);
        faces.begin(out);
        int originX = pos.x() << 4 & VARIANT_PERIOD - 1;
        int originZ = pos.z() << 4 & VARIANT_PERIOD - 1;
        for (int row = 0; row < 256; row++) {
            meshRow(row >> 4, row & 15, originX, sectionY << 4, originZ);
        }
        faces.finish();
        return new SectionMesh(sectionY, out.build(), Sightlines.through(section), fingerprint);
    }

    private void meshRow(int y, int z, int originX, int originY, int originZ) {
        for (int x = 0, cell = PaddedSection.cell(0, y, z); x < 16; x++, cell++) {
            if (section.is(cell, Shapes.INVISIBLE) || section.isBuried(cell)) {
                continue;
            }
            Shape shape = section.shape(cell);
            models.add(x, y, z, shape, shape.look().quadsAt(originX + x, originY + y, originZ + z));
            if (shape.look().fluid() != Fluid.NONE) {
                fluids.add(x, y, z, shape.look());
            }
        }
    }
}
