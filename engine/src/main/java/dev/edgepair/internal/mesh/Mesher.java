package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.mesh.CellKinds.CellKind;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.internal.pack.Stray;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** Lights and meshes columns. It keeps its working arrays, so each thread has its own. */
public final class Mesher {
    private static final int MAX_GAP = 2;

    private final Workspace workspace = Workspace.take();
    private final LightField field = workspace.field;
    private final FaceMerger faces = workspace.faces;
    private final Section air = new Section();
    private final BlockLooks looks;
    private final BiomeBlend biomes;
    private final PaddedSection section;
    private final ModelMesher models;
    private final FluidMesher fluids;

    /** @param leastSky the share of the sky's light that reaches even a sealed room */
    public Mesher(BlockLooks looks, double leastSky) {
        this.looks = looks;
        biomes = new BiomeBlend(looks.biomes());
        section = new PaddedSection(new CellKinds(looks));
        var light = new CornerLight(section, leastSky);
        models = new ModelMesher(section, light, faces, biomes);
        fluids = new FluidMesher(looks, section, light, faces, biomes);
    }

    /**
     * Meshes the sections of the middle column that hold blocks or decorations, from the bottom up.
     *
     * @param before earlier meshes of that column; one whose blocks and light have not changed is returned again
     */
    public List<SectionMesh> mesh(Neighbourhood around, List<SectionMesh> before) {
        return mesh(around, before, sectionY -> true);
    }

    /** As {@link #mesh(Neighbourhood, List)}, but lights and meshes only the sections whose y is {@code wanted}. */
    public List<SectionMesh> mesh(Neighbourhood around, List<SectionMesh> before, IntPredicate wanted) {
        Column column = around.column(0, 0);
        int[] levels = levels(column, wanted);
        List<SectionMesh> meshes = new ArrayList<>();
        int litUpTo = Integer.MIN_VALUE;
        for (int i = 0; i < levels.length; i++) {
            int y = levels[i];
            if (y >= litUpTo) {
                litUpTo = endOfRun(levels, i);
                field.light(around, y, litUpTo);
            }
            Section blocks = column.section(y);
            // A sign that was broken and put back is the same block, but has lost its text.
            long fingerprint = section.read(around, blocks == null ? air : blocks, y, field)
                    + column.chunk().blockEntities().size();
            meshes.add(meshOrReuse(around, y, fingerprint, before));
        }
        return meshes;
    }

    /** Leaves its arrays to a later mesher. It must not be used again, nor be retired if it has thrown. */
    public void retire() {
        workspace.handOn();
    }

    /** The y of each section to mesh, in order. */
    private static int[] levels(Column column, IntPredicate wanted) {
        SortedSet<Integer> filled = new TreeSet<>();
        for (int y = column.minSection(); y < column.maxSection(); y++) {
            if (column.section(y) != null) {
                filled.add(y);
            }
        }
        for (Decoration decoration : column.chunk().decorations()) {
            filled.add(floor(decoration.position().y()) >> 4);
        }
        int[] levels = new int[filled.size()];
        int count = 0;
        for (int y : filled) {
            levels[count] = y;
            count += wanted.test(y) ? 1 : 0;
        }
        return Arrays.copyOf(levels, count);
    }

    /** One past the last section to light together with the first. A run needs a margin, so short gaps are bridged. */
    private static int endOfRun(int[] levels, int first) {
        int end = levels[first] + 1;
        for (int i = first + 1; i < levels.length && levels[i] <= end + MAX_GAP; i++) {
            end = levels[i] < levels[first] + LightField.MAX_SECTIONS ? levels[i] + 1 : end;
        }
        return end;
    }

    private SectionMesh meshOrReuse(Neighbourhood around, int sectionY, long fingerprint, List<SectionMesh> before) {
        for (SectionMesh old : before) {
            if (old.y() == sectionY && old.fingerprint() == fingerprint) {
                return old;
            }
        }
        faces.begin();
        biomes.begin(around, sectionY);
        Chunk chunk = around.column(0, 0).chunk();
        for (int row = 0; row < 256; row++) {
            meshRow(chunk, row >> 4, row & 15, sectionY << 4);
        }
        for (Decoration decoration : chunk.decorations()) {
            Vec3 at = decoration.position();
            if (floor(at.y()) >> 4 == sectionY) {
                models.addFree(floor(at.x()) & 15, floor(at.y()) & 15, floor(at.z()) & 15, looks.of(decoration));
            }
        }
        return new SectionMesh(sectionY, faces.finish(), Sightlines.through(section), fingerprint);
    }

    private static int floor(double coordinate) {
        return (int) Math.floor(coordinate);
    }

    private void meshRow(Chunk chunk, int y, int z, int bottom) {
        for (int exposed = section.exposedIn(y, z); exposed != 0; exposed &= exposed - 1) {
            int x = Integer.numberOfTrailingZeros(exposed);
            meshBlock(chunk, section.kind(PaddedSection.cell(x, y, z)), x, y, z, bottom);
        }
    }

    private void meshBlock(Chunk chunk, CellKind kind, int x, int y, int z, int bottom) {
        int worldX = (chunk.pos().x() << 4) + x;
        int worldZ = (chunk.pos().z() << 4) + z;
        BlockLook look = kind.look();
        List<ModelQuad> quads = look.quadsAt(worldX, bottom + y, worldZ);
        BlockEntity entity = kind.dressable() ? chunk.blockEntity(x, bottom + y, z) : null;
        if (entity != null) {
            quads = looks.dressed(kind.state(), quads, entity);
        }
        if (look.stray() == Stray.NONE) {
            models.add(x, y, z, kind, quads);
        } else {
            models.addStrayed(x, y, z, kind, quads, worldX, worldZ);
        }
        if (look.fluid() != Fluid.NONE) {
            fluids.add(x, y, z, look);
        }
    }
}
