package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;

/** The game's structure files ({@code .nbt}): a list of blocks, each with its position. */
final class StructureReader {
    private StructureReader() {}

    static BlockStore read(Nbt root) {
        if (Palettes.predatesFlattening(root.intOr("DataVersion", 0))) {
            throw Unreadable.tooOld("load it with a structure block in 1.13 or later and save it again");
        }
        // Shipwrecks and the like have one palette for each kind of wood.
        Nbt states = root.has("palettes") ? root.get("palettes").first() : root.get("palette");
        BlockState[] palette = new Palettes().read(states);
        var build = new BuildSite();
        root.get("blocks").forEachElement(block -> {
            int[] at = block.get("pos").asPosition();
            BlockState state = Palettes.lookUp(palette, block.get("state").asInt());
            build.place(at[0], at[1], at[2], state);
        });
        return build.store();
    }
}
