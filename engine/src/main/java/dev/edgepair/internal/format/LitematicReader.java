package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;

/** Litematica schematics ({@code .litematic}): boxes of blocks, each at its own place about the origin. */
final class LitematicReader {
    private static final int LEAST_BITS = 2;

    private LitematicReader() {}

    static BlockStore read(Nbt root) {
        var palettes = new Palettes();
        List<Nbt> regions = root.get("Regions").entries();
        var stored = new ArrayList<BlockState[]>();
        var all = new LinkedHashSet<BlockState>();
        for (Nbt region : regions) {
            stored.add(palettes.read(region.get("BlockStatePalette")));
            all.addAll(Arrays.asList(stored.get(stored.size() - 1)));
        }
        // Litematica's formats 1 to 4 are those of 1.12, and the first of them state no data version.
        int assumed = root.intOr("Version", 5) < 5 ? Upgrade.LEGACY.version() : 0;
        Upgrade from = Upgrade.judged(root.intOr("MinecraftDataVersion", assumed), all.toArray(new BlockState[0]));
        var site = new BuildSite(from, palettes);
        long[][] corners = new long[regions.size()][];
        for (int i = 0; i < regions.size(); i++) {
            Palettes.upgrade(stored.get(i), from);
            corners[i] = readRegion(regions.get(i), stored.get(i), site);
        }
        for (int i = 0; i < regions.size(); i++) {
            site.addBlockEntities(regions.get(i).elementsOf("TileEntities"), corners[i]);
        }
        return site.finish();
    }

    /** Returns its lowest corner. */
    private static long[] readRegion(Nbt region, BlockState[] palette, BuildSite site) {
        int[] position = region.get("Position").asPosition();
        int[] signedSize = region.get("Size").asPosition();
        long[] corner = new long[3];
        long[] size = new long[3];
        for (int axis = 0; axis < 3; axis++) {
            // A negative size says that Position is the far corner. The blocks still start from the lowest.
            size[axis] = Math.abs((long) signedSize[axis]);
            corner[axis] = signedSize[axis] < 0 ? position[axis] - size[axis] + 1 : position[axis];
        }
        long volume = FileLimits.volume(size[0], size[1], size[2]);
        int bits = PackedIndices.bitsFor(palette.length, LEAST_BITS);
        Nbt words = region.get("BlockStates");
        if (words.length() < PackedIndices.wordsFor(volume, bits, true)) {
            throw Unreadable.damaged("a region has fewer blocks than its size needs");
        }
        site.fill(corner, size, palette, new PackedIndices(words, bits, true));
        // Entities alone count from Position.
        site.addEntities(region.elementsOf("Entities"), new Vec3(position[0], position[1], position[2]));
        return corner;
    }
}
