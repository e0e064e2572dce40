package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import java.util.List;

/** The colours and kinds that 1.12 and Bedrock keep in a block entity, and that today are part of the state. */
public final class StoredKinds {
    /** In the order of wool's data. Banners count from the other end. */
    private static final List<String> DYES = List.of(
            "white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black"
                    .split(" "));

    private static final List<String> HEADS =
            List.of("skeleton_skull wither_skeleton_skull zombie_head player_head creeper_head dragon_head piglin_head"
                    .split(" "));

    private StoredKinds() {}

    public static String dye(int number) {
        return DYES.get(number & 15);
    }

    public static boolean isDye(String name) {
        return DYES.contains(name);
    }

    public static BlockState bed(BlockState bed, int dye) {
        return Upgrade.renamed(bed, dye(dye) + "_bed");
    }

    public static BlockState banner(BlockState banner, int dye) {
        return Upgrade.renamed(banner, dye(dye) + (banner.path().contains("_wall_") ? "_wall_banner" : "_banner"));
    }

    /** @param kind out of range if the name already tells it */
    public static BlockState head(BlockState head, int kind, int rotation) {
        boolean onWall = head.path().contains("_wall_");
        BlockState turned = onWall ? head : head.with("rotation", Integer.toString(rotation & 15));
        if (kind < 0 || kind >= HEADS.size()) {
            return turned;
        }
        var name = new StringBuilder(HEADS.get(kind));
        return Upgrade.renamed(turned, (onWall ? name.insert(name.lastIndexOf("_"), "_wall") : name).toString());
    }

    /** A pot that holds the block of this name, or an empty one if that is no plant. */
    public static BlockState pot(String plant) {
        String path = plant.substring(plant.indexOf(':') + 1);
        return Upgrade.renamed(
                BlockState.parse("flower_pot"), "potted_" + path + (path.endsWith("azalea") ? "_bush" : ""));
    }
}
