package dev.edgepair.demo.internal.game.player;

import dev.edgepair.world.Block;
import dev.edgepair.world.Packs;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The blocks on offer. */
public final class Catalogue {
    public static final List<Block> FIRST_HOTBAR =
            parse("grass_block cobblestone oak_planks oak_log bricks glass oak_stairs stone_brick_slab torch");

    /** They draw nothing, so a player could not find one again. */
    private static final Set<String> UNSEEN = Set.of("air", "barrier", "light", "structure_void", "moving_piston");

    /** The picker's first page, in rows of twelve. */
    private static final String FAVOURITES = """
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
                ladder poppy dandelion water""";

    private Catalogue() {}

    /** Every block: the favourites, and then the rest, like next to like. */
    public static List<Block> all(Packs packs) {
        Stream<Block> rest = packs.blocks().stream()
                .filter(block -> !UNSEEN.contains(block.path()))
                .map(Catalogue::itemOf);
        return Stream.concat(parse(FAVOURITES).stream(), rest).distinct().toList();
    }

    private static List<Block> parse(String names) {
        return Arrays.stream(names.split("\\s+"))
                .map(Block::of)
                .map(Catalogue::itemOf)
                .toList();
    }

    /** A block as it is held: the same whichever way it stood in the world, and posed to show its shape. */
    static Block itemOf(Block block) {
        return BlockFamily.of(block).item(block);
    }
}
