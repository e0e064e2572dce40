package dev.edgepair.demo.internal.game.player;

import dev.edgepair.internal.world.BlockState;
import java.util.Arrays;
import java.util.TreeMap;

/** The families of blocks that are placed alike, told by their names. */
enum Shape {
    PILLAR(".*_(log|wood|pillar|hyphae)|.*(crimson|warped)_stem|hay_block|bone_block", "axis=y"),
    STAIRS(".*_stairs", "facing=north,half=bottom,shape=straight"),
    SLAB(".*_slab", "type=bottom"),
    TORCH("(.*_)?torch", ""),
    LANTERN("(soul_)?lantern", "hanging=false"),
    LADDER("ladder", "facing=south"),
    DOOR(".*_door", "facing=north,half=lower,hinge=left,open=false"),
    FENCE(".*_fence", "east=true,north=false,south=false,west=true"),
    PANE(".*_pane|iron_bars", "east=true,north=false,south=false,west=true"),
    WALL(".*_wall", "east=low,north=none,south=none,west=low,up=true"),
    GRASS("grass_block|podzol|mycelium", "snowy=false"),
    LEAVES(".*_leaves", "persistent=true"),
    FLUID("water|lava", "level=0"),
    PLAIN(".*", "");

    private final String names;
    private final String heldPose;

    Shape(String names, String heldPose) {
        this.names = names;
        this.heldPose = heldPose;
    }

    static Shape of(BlockState block) {
        return Arrays.stream(values())
                .filter(shape -> block.path().matches(shape.names))
                .findFirst()
                .orElse(PLAIN);
    }

    BlockState item(BlockState block) {
        if (this != PLAIN) {
            return BlockState.parse(block.name().replace("wall_torch", "torch") + "[" + heldPose + "]");
        }
        // A plain block keeps its state: a voxel's colour is part of what it is.
        var dry = new TreeMap<>(block.properties());
        dry.replace("waterlogged", "false");
        return BlockState.of(block.name(), dry);
    }
}
