package dev.edgepair.demo.internal.game.player;

import dev.edgepair.world.Block;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The families of blocks that are placed alike, told by their names. */
enum BlockFamily {
    PILLAR(
            ".*_(log|wood|pillar|hyphae)|.*(crimson|warped)_stem|stripped_.*|hay_block|bone_block|(bamboo_block|(polished_)?basalt|.*chain)",
            "axis=y"),
    STAIRS(".*_stairs", "facing=north,half=bottom,shape=straight"),
    SLAB(".*_slab", "type=bottom"),
    TORCH("(.*_)?torch", ""),
    LANTERN("(soul_)?lantern", "hanging=false"),
    LADDER("ladder", "facing=south"),
    DOOR(".*_door", "facing=north,half=lower,hinge=left,open=false"),
    TRAPDOOR(".*_trapdoor", "half=bottom,open=false"),
    BED(".*_bed", "part=foot"),
    FENCE(".*_fence", "east=true,north=false,south=false,west=true"),
    PANE(".*_pane|iron_bars", "east=true,north=false,south=false,west=true"),
    WALL(".*_wall", "east=low,north=none,south=none,west=low,up=true"),
    GRASS("grass_block|podzol|mycelium", "snowy=false"),
    LEAVES(".*_leaves", "persistent=true"),
    FLUID("water|lava", "level=0"),
    PLAIN(".*", "");

    private final Pattern names;
    private final String heldPose;

    BlockFamily(String names, String heldPose) {
        this.names = Pattern.compile(names);
        this.heldPose = heldPose;
    }

    static BlockFamily of(Block block) {
        return Arrays.stream(values())
                .filter(shape -> shape.names.matcher(block.path()).matches())
                .findFirst()
                .orElse(PLAIN);
    }

    Block item(Block block) {
        if (this != PLAIN) {
            return Block.of(block.name().replace("wall_torch", "torch") + "[" + heldPose + "]");
        }
        // A plain block keeps its state: a voxel's colour is part of what it is.
        Block dry = block.property("waterlogged").isEmpty() ? block : block.with("waterlogged", "false");
        return dry.property("half").equals("upper") ? dry.with("half", "lower") : dry;
    }
}
