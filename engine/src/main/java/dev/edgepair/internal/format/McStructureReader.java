package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Vec3;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Bedrock Edition's {@code .mcstructure}: two layers of indices, with z changing fastest, then y, then x. The second
 * layer holds the water about a block. The lowest corner is put at the origin.
 */
final class McStructureReader {
    /** Where the structure leaves the world as it is. */
    private static final int VOID = -1;

    private final long[] size;
    private final BlockState[] stored;
    private final BlockState[] dry;
    private final BlockState[] wet;
    private final Map<Integer, Nbt> blockEntities = new HashMap<>();
    private final BuildSite site;

    private McStructureReader(Nbt root, Nbt palette) {
        int[] sides = root.get("size").asPosition();
        size = new long[] {
            Integer.toUnsignedLong(sides[0]), Integer.toUnsignedLong(sides[1]), Integer.toUnsignedLong(sides[2])
        };
        var palettes = new Palettes();
        site = new BuildSite(Upgrade.BEDROCK, palettes);
        stored = palette.has("block_palette") ? palettes.read(palette.get("block_palette")) : new BlockState[0];
        dry = new BlockState[stored.length];
        wet = new BlockState[stored.length];
        for (int i = 0; i < stored.length; i++) {
            BlockState state = isFrame(stored[i]) ? BlockState.AIR : Palettes.upgraded(stored[i], Upgrade.BEDROCK);
            boolean holdsWater = state.properties().containsKey("waterlogged");
            dry[i] = holdsWater ? state.with("waterlogged", "false") : state;
            wet[i] = holdsWater ? state.with("waterlogged", "true") : state;
        }
        Nbt byIndex = palette.find("block_position_data");
        if (byIndex != null) {
            for (Nbt entry : byIndex.entries()) {
                if (entry.name().matches("\\d{1,9}") && entry.is(Nbt.COMPOUND)) {
                    blockEntities.put(Integer.valueOf(entry.name()), entry.unwrap("block_entity_data"));
                }
            }
        }
    }

    static BlockStore read(Nbt root) {
        Nbt structure = root.get("structure");
        var reader = new McStructureReader(root, structure.get("palette").unwrap("default"));
        Iterator<Nbt> layers = structure.get("block_indices").elements().iterator();
        if (layers.hasNext()) {
            reader.place(layers.next(), layers.hasNext() ? layers.next() : null);
        }
        int[] origin = root.has("structure_world_origin")
                ? root.get("structure_world_origin").asPosition()
                : new int[3];
        reader.site.addEntities(
                structure.elementsOf("entities"),
                new Vec3(-(double) origin[0], -(double) origin[1], -(double) origin[2]));
        return reader.site.finish();
    }

    /** An item frame is a block there, and an entity in Java Edition. */
    private static boolean isFrame(BlockState state) {
        return state.name().equals("minecraft:frame") || state.name().equals("minecraft:glow_frame");
    }

    private void place(Nbt blocks, @Nullable Nbt second) {
        long cells = site.reserve(size);
        if (cells > 0 && (!blocks.isInts() || blocks.length() < cells)) {
            throw Unreadable.tooFewBlocks();
        }
        Nbt fluids = second != null && second.isInts() && second.length() >= cells ? second : null;
        int cell = 0;
        for (int x = 0; x < size[0] && cells > 0; x++) {
            for (int y = 0; y < size[1]; y++) {
                for (int z = 0; z < size[2]; z++, cell++) {
                    place(x, y, z, cell, blocks.intAt(cell), fluids == null ? VOID : fluids.intAt(cell));
                }
            }
        }
    }

    private void place(int x, int y, int z, int cell, int block, int fluid) {
        BlockState about = fluid == VOID ? BlockState.AIR : Palettes.lookUp(dry, fluid);
        BlockState state =
                block == VOID ? BlockState.AIR : Palettes.lookUp(about.path().equals("water") ? wet : dry, block);
        site.place(x, y, z, state.isAir() ? about : state);
        Nbt data = blockEntities.isEmpty() || block == VOID ? null : blockEntities.get(cell);
        if (block != VOID && isFrame(stored[block])) {
            hangFrame(new Vec3(x + 0.5, y + 0.5, z + 0.5), stored[block], data);
        } else if (data != null) {
            site.addBlockEntity(x, y, z, data);
        }
    }

    private void hangFrame(Vec3 centre, BlockState frame, @Nullable Nbt data) {
        int side = "012345".indexOf(frame.property("facing_direction", "3"));
        Direction facing = EntityReader.SIX.get(Math.max(side, 0));
        boolean glowing = frame.path().startsWith("glow");
        site.add(new EntityReader(Upgrade.BEDROCK, site.omissions()).blockFrame(data, centre, facing, glowing));
    }
}
