package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.render.Vec3;

/** The game's structure files ({@code .nbt}): a list of blocks, each with its position. */
final class StructureReader {
    private StructureReader() {}

    static BlockStore read(Nbt root) {
        // Shipwrecks and the like have one palette for each kind of wood.
        Nbt several = root.find("palettes");
        var palettes = new Palettes();
        BlockState[] palette = palettes.read(several != null ? several.first() : root.get("palette"));
        Upgrade from = Upgrade.judged(root.intOr("DataVersion", 0), palette);
        Palettes.upgrade(palette, from);
        var site = new BuildSite(from, palettes);
        site.omissions().add("further palette", several == null ? 0 : several.length() - 1);
        for (Nbt block : root.get("blocks").elements()) {
            place(block, palette, site);
        }
        site.addEntities(root.elementsOf("entities"), new Vec3(0, 0, 0));
        return site.finish();
    }

    private static void place(Nbt block, BlockState[] palette, BuildSite site) {
        int[] at = block.get("pos").asPosition();
        site.place(
                at[0], at[1], at[2], Palettes.lookUp(palette, block.get("state").asInt()));
        Nbt data = block.find("nbt");
        if (data != null) {
            site.addBlockEntity(at[0], at[1], at[2], data);
        }
    }
}
