package dev.edgepair.demo.internal.game.player;

import dev.edgepair.internal.world.BlockState;
import java.util.Arrays;
import java.util.List;

/** The blocks on offer. Any other can be picked from the world. */
public final class Catalogue {
    public static final List<BlockState> FIRST_HOTBAR =
            parse("grass_block cobblestone oak_planks oak_log bricks glass oak_stairs stone_brick_slab torch");

    /** In rows of twelve, as the picker shows them. */
    public static final List<BlockState> BLOCKS = parse("""
            grass_block dirt sand gravel clay snow_block ice stone granite diorite andesite obsidian
            cobblestone mossy_cobblestone stone_bricks mossy_stone_bricks smooth_stone bricks sandstone terracotta
                quartz_block iron_block gold_block diamond_block
            oak_log birch_log spruce_log oak_planks birch_planks spruce_planks dark_oak_planks bookshelf
                crafting_table oak_leaves birch_leaves spruce_leaves
            oak_stairs spruce_stairs cobblestone_stairs stone_brick_stairs brick_stairs oak_slab spruce_slab
                cobblestone_slab stone_brick_slab oak_fence cobblestone_wall oak_door
            white_wool light_gray_wool black_wool brown_wool red_wool orange_wool yellow_wool lime_wool
                cyan_wool blue_wool purple_wool pink_wool
            glass glass_pane red_stained_glass blue_stained_glass torch lantern glowstone sea_lantern
                ladder poppy dandelion water""");

    private Catalogue() {}

    private static List<BlockState> parse(String names) {
        return Arrays.stream(names.split("\\s+"))
                .map(BlockState::parse)
                .map(Catalogue::itemOf)
                .toList();
    }

    /** A block as it is held: the same whichever way it stood in the world, and posed to show its shape. */
    static BlockState itemOf(BlockState block) {
        return Shape.of(block).item(block);
    }
}
