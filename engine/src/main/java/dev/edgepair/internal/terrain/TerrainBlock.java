package dev.edgepair.internal.terrain;

import dev.edgepair.internal.world.BlockState;
import java.util.Locale;

/** The blocks that the terrain is made of. */
enum TerrainBlock {
    AIR,
    BEDROCK,
    STONE,
    DEEPSLATE("[axis=y]"),
    ANDESITE,
    GRANITE,
    DIRT,
    GRASS_BLOCK("[snowy=false]"),
    SAND,
    SANDSTONE,
    GRAVEL,
    CLAY,
    SNOW_BLOCK,
    WATER("[level=0]"),
    LAVA("[level=0]"),
    COAL_ORE,
    COPPER_ORE,
    IRON_ORE,
    GOLD_ORE,
    DEEPSLATE_REDSTONE_ORE("[lit=false]"),
    DEEPSLATE_DIAMOND_ORE,
    OAK_LOG("[axis=y]"),
    OAK_LEAVES,
    BIRCH_LOG("[axis=y]"),
    BIRCH_LEAVES,
    SPRUCE_LOG("[axis=y]"),
    SPRUCE_LEAVES,
    CHERRY_LOG("[axis=y]"),
    CHERRY_LEAVES,
    SHORT_GRASS,
    FERN,
    POPPY,
    DANDELION,
    CORNFLOWER,
    OXEYE_DAISY,
    ALLIUM,
    DEAD_BUSH,
    CACTUS,
    SUGAR_CANE,
    SEAGRASS,
    LILY_PAD;

    private final String properties;

    TerrainBlock() {
        this("");
    }

    TerrainBlock(String properties) {
        this.properties = properties;
    }

    BlockState state() {
        return BlockState.parse(name().toLowerCase(Locale.ROOT) + properties);
    }
}
