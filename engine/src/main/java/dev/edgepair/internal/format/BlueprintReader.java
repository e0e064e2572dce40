package dev.edgepair.internal.format;

import dev.edgepair.internal.archive.FileNode;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Vec3;
import java.io.DataInputStream;
import java.io.IOException;

/** Axiom's blueprints ({@code .bp}): a header, a thumbnail, and then sections as a world holds them. */
final class BlueprintReader {
    static final String SIGNATURE = "\n\u00E5\u00BB6";

    private static final long[] SECTION = {Section.SIZE, Section.SIZE, Section.SIZE};

    private BlueprintReader() {}

    static BlockStore read(FileNode file) throws IOException {
        Nbt root;
        try (var in = new DataInputStream(file.open())) {
            in.skipNBytes(SIGNATURE.length());
            skipPart(in);
            skipPart(in);
            in.readInt();
            root = Compression.GZIP.unpack(in, Allowance.forFile());
        }
        var palettes = new Palettes();
        Upgrade from = Upgrade.flattened(root.intOr("DataVersion", 0));
        var site = new BuildSite(from, palettes);
        for (Nbt stored : root.get("BlockRegion").elements()) {
            Section section = SectionReader.flattened(stored.get("BlockStates"), palettes, from);
            if (section == null) {
                continue;
            }
            BlockState[] palette = section.palette();
            for (int i = 0; i < palette.length; i++) {
                // This marks the cells that are no part of the blueprint.
                palette[i] = palette[i].path().equals("structure_void") ? BlockState.AIR : palette[i];
            }
            long[] corner = {
                16L * stored.get("X").asInt(),
                16L * stored.get("Y").asInt(),
                16L * stored.get("Z").asInt()
            };
            site.fill(corner, SECTION, palette, (into, all) -> section.copyEntries(into));
        }
        site.addBlockEntities(root.elementsOf("BlockEntities"), new long[3]);
        site.addEntities(root.elementsOf("Entities"), new Vec3(0, 0, 0));
        return site.finish();
    }

    private static void skipPart(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > FileLimits.CHUNK_BYTES) {
            throw Unreadable.damaged("its header or thumbnail has an impossible length");
        }
        in.skipNBytes(length);
    }
}
