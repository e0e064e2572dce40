package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;

/** Litematica schematics ({@code .litematic}): boxes of blocks, each at its own place about the origin. */
final class LitematicReader {
    private static final int LEAST_BITS = 2;

    private LitematicReader() {}

    static BlockStore read(Nbt root) {
        if (Palettes.predatesFlattening(root.intOr("MinecraftDataVersion", 0))) {
            throw Unreadable.tooOld("paste it into a 1.12 world, open that in 1.13 or later and save it again");
        }
        var build = new BuildSite();
        var palettes = new Palettes();
        for (Nbt region : root.get("Regions").entries().values()) {
            readRegion(region, palettes, build);
        }
        return build.store();
    }

    private static void readRegion(Nbt region, Palettes palettes, BuildSite build) {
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
        BlockState[] palette = palettes.read(region.get("BlockStatePalette"));
        int bits = PackedIndices.bitsFor(palette.length, LEAST_BITS);
        Nbt words = region.get("BlockStates");
        if (words.length() < PackedIndices.wordsFor(volume, bits, true)) {
            throw Unreadable.damaged("a region has fewer blocks than its size needs");
        }
        var indices = new PackedIndices(words, bits, true);
        build.fill(corner, size, () -> Palettes.lookUp(palette, indices.next()));
    }
}
