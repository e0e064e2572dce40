package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.mesh.CellKinds.CellKind;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Lights and meshes columns. It keeps its working arrays, so each thread has its own. */
public final class Mesher {
    /** Variants repeat this far apart, so that a build looks the same 30,000,000 blocks out as at the origin. */
    private static final int VARIANT_PERIOD = 128;

    private static final int MAX_GAP = 2;

    private final LightField field = new LightField();
    private final FaceMerger faces = new FaceMerger();
    private final PaddedSection section;
    private final ModelMesher models;
    private final FluidMesher fluids;

    /** @param leastSky the share of the sky's light that reaches even a sealed room */
    public Mesher(BlockLooks looks, double leastSky) {
        section = new PaddedSection(new CellKinds(looks));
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
        return mesh(around, before, sectionY -> true);
    }

    /** As {@link #mesh(Neighbourhood, List)}, but lights and meshes only the sections whose y is {@code wanted}. */
    public List<SectionMesh> mesh(Neighbourhood around, List<SectionMesh> before, IntPredicate wanted) {
        Column column = around.column(0, 0);
        List<SectionMesh> meshes = new ArrayList<>();
        int litUpTo = Integer.MIN_VALUE;
        for (int y = column.minSection(); y < column.maxSection(); y++) {
            Section blocks = column.section(y);
            if (blocks == null || !wanted.test(y)) {
                continue;
            }
            if (y >= litUpTo) {
                litUpTo = endOfRun(column, y, wanted);
                field.light(around, y, litUpTo);
            }
            meshes.add(meshOrReuse(around.pos(), y, section.read(around, blocks, y, field), before));
        }
        return meshes;
    }

    /** One past the last section to light together with {@code first}. A run needs a margin, so short gaps are bridged. */
    private static int endOfRun(Column column, int first, IntPredicate wanted) {
        int end = first + 1;
        for (int y = end; y <= end + MAX_GAP && y < first + LightField.MAX_SECTIONS; y++) {
            if (column.section(y) != null && wanted.test(y)) {
                end = y + 1;
            }
        }
        return end;
    }

    private SectionMesh meshOrReuse(ChunkPos pos, int sectionY, long fingerprint, List<SectionMesh> before) {
        for (SectionMesh old : before) {
            if (old.y() == sectionY && old.fingerprint() == fingerprint) {
                return old;
            }
        }
        faces.begin();
        int originX = pos.x() << 4 & VARIANT_PERIOD - 1;
        int originZ = pos.z() << 4 & VARIANT_PERIOD - 1;
        for (int row = 0; row < 256; row++) {
            meshRow(row >> 4, row & 15, originX, sectionY << 4, originZ);
        }
        return new SectionMesh(sectionY, faces.finish(), Sightlines.through(section), fingerprint);
    }

    private void meshRow(int y, int z, int originX, int originY, int originZ) {
        for (int x = 0, cell = PaddedSection.cell(0, y, z); x < 16; x++, cell++) {
            int flags = section.flags[cell];
            int hiders = (flags & CellKinds.ONLY_FLUID) == 0
                    ? CellKinds.OPAQUE
                    : CellKinds.OPAQUE | flags & (CellKinds.WATER | CellKinds.LAVA);
            if ((flags & CellKinds.INVISIBLE) != 0 || (section.flagsAround(cell) & hiders) != 0) {
                continue;
            }
            CellKind kind = section.kind(cell);
            models.add(x, y, z, kind, kind.look().quadsAt(originX + x, originY + y, originZ + z));
            if (kind.look().fluid() != Fluid.NONE) {
                fluids.add(x, y, z, kind.look());
            }
        }
    }
}
