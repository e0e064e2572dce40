package dev.edgepair.demo.internal.game.player;

import dev.edgepair.world.Block;
import dev.edgepair.world.BlockFace;
import java.util.HashMap;
import java.util.Map;

/**
 * Where a held block goes when a face is clicked, and which way round.
 *
 * @param height how far up the clicked block the click was, from 0 to 1
 * @param heading the compass direction that the player looks in
 */
record BlockPlacing(BlockCell clicked, BlockFace face, double height, BlockFace heading) {
    /** The blocks to set: none if the item cannot go there. */
    Map<BlockCell, Block> of(Block item) {
        BlockFamily shape = BlockFamily.of(item);
        BlockCell cell = clicked.givesWay() ? clicked : clicked.next(face);
        if (shape == BlockFamily.SLAB) {
            if (isSlab(clicked, item, face == BlockFace.UP ? "bottom" : face == BlockFace.DOWN ? "top" : "")) {
                return Map.of(clicked, item.with("type", "double"));
            }
            if (isSlab(cell, item, "bottom") || isSlab(cell, item, "top")) {
                return Map.of(cell, item.with("type", "double"));
            }
        }
        if (!cell.givesWay()) {
            return Map.of();
        }
        return switch (shape) {
            case PILLAR -> Map.of(cell, item.with("axis", face.dx() != 0 ? "x" : face.dy() != 0 ? "y" : "z"));
            case STAIRS -> Map.of(cell, facing(item, heading).with("half", half()));
            case SLAB -> Map.of(cell, item.with("type", half()));
            case LANTERN -> Map.of(cell, item.with("hanging", String.valueOf(face == BlockFace.DOWN)));
            case TORCH -> torch(cell, item);
            case LADDER -> isOnWall(cell) ? Map.of(cell, facing(item, face)) : Map.of();
            case DOOR -> door(cell, facing(item, heading));
            case TRAPDOOR -> Map.of(cell, facing(item, heading.opposite()).with("half", half()));
            case BED -> pair(cell, cell.next(heading), facing(item, heading), "part", "head");
            default -> plain(cell, item);
        };
    }

    private static boolean isSlab(BlockCell cell, Block item, String type) {
        return cell.block().name().equals(item.name())
                && cell.block().property("type").equals(type);
    }

    private String half() {
        return face == BlockFace.DOWN || (face != BlockFace.UP && height > 0.5) ? "top" : "bottom";
    }

    private static Block facing(Block item, BlockFace direction) {
        return item.with("facing", BlockCell.nameOf(direction));
    }

    private boolean isOnWall(BlockCell cell) {
        return face.dy() == 0 && cell.next(face.opposite()).collides();
    }

    private Map<BlockCell, Block> torch(BlockCell cell, Block item) {
        if (isOnWall(cell)) {
            return Map.of(cell, facing(Block.of(item.name().replaceFirst("torch$", "wall_torch")), face));
        }
        return cell.next(BlockFace.DOWN).collides() ? Map.of(cell, item) : Map.of();
    }

    /** A block with a front turns it to the player, or away from the wall that it is put on. */
    private Map<BlockCell, Block> plain(BlockCell cell, Block item) {
        if (item.property("half").equals("lower")) {
            return pair(cell, cell.next(BlockFace.UP), item, "half", "upper");
        }
        if (item.property("facing").isEmpty() || item.path().equals("hopper")) {
            return Map.of(cell, item);
        }
        Block turned = facing(item, isOnWall(cell) ? face : heading.opposite());
        String mounting = isOnWall(cell) ? "wall" : face == BlockFace.DOWN ? "ceiling" : "floor";
        return Map.of(cell, item.property("face").isEmpty() ? turned : turned.with("face", mounting));
    }

    /** Beside a single door, the two are hinged on their outer edges and make a double one. */
    private Map<BlockCell, Block> door(BlockCell cell, Block lower) {
        BlockCell left = cell.next(BlockCell.turned(heading, -1));
        BlockCell right = cell.next(BlockCell.turned(heading, 1));
        BlockCell partner = isSingleDoor(left) ? left : right;
        Block hung = lower.with("hinge", isSingleDoor(left) ? "right" : "left");
        if (!isSingleDoor(partner) || !cell.next(BlockFace.UP).givesWay()) {
            return pair(cell, cell.next(BlockFace.UP), hung, "half", "upper");
        }
        Block matching = hung.with("open", partner.block().property("open"));
        var leaves = new HashMap<>(pair(cell, cell.next(BlockFace.UP), matching, "half", "upper"));
        for (BlockCell half : new BlockCell[] {partner, partner.otherHalf()}) {
            leaves.put(half, half.block().with("hinge", isSingleDoor(left) ? "left" : "right"));
        }
        return leaves;
    }

    private boolean isSingleDoor(BlockCell cell) {
        return BlockFamily.of(cell.block()) == BlockFamily.DOOR
                && cell.block().property("half").equals("lower")
                && cell.facing() == heading
                && cell.otherLeaf().isEmpty();
    }

    private static Map<BlockCell, Block> pair(
            BlockCell first, BlockCell second, Block block, String key, String secondValue) {
        return second.givesWay() ? Map.of(first, block, second, block.with(key, secondValue)) : Map.of();
    }
}
