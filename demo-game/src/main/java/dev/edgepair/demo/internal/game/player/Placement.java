package dev.edgepair.demo.internal.game.player;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import java.util.Map;

/**
 * Where a held block goes when a face is clicked, and which way round.
 *
 * @param height how far up the clicked block the click was, from 0 to 1
 * @param heading the compass direction that the player looks in
 */
record Placement(Cell clicked, Direction face, double height, Direction heading) {
    /** The blocks to set: none if the item cannot go there. */
    Map<Cell, BlockState> of(BlockState item) {
        Shape shape = Shape.of(item);
        Cell cell = clicked.givesWay() ? clicked : clicked.next(face);
        if (shape == Shape.SLAB) {
            if (isSlab(clicked, item, face == Direction.UP ? "bottom" : face == Direction.DOWN ? "top" : "")) {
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
            case PILLAR -> Map.of(cell, item.with("axis", String.valueOf("xyz".charAt(face.axis()))));
            case STAIRS -> Map.of(cell, facing(item, heading).with("half", half()));
            case SLAB -> Map.of(cell, item.with("type", half()));
            case LANTERN -> Map.of(cell, item.with("hanging", String.valueOf(face == Direction.DOWN)));
            case TORCH -> torch(cell, item);
            case LADDER -> isOnWall(cell) ? Map.of(cell, facing(item, face)) : Map.of();
            case DOOR -> door(cell, facing(item, heading));
            default -> Map.of(cell, item);
        };
    }

    private static boolean isSlab(Cell cell, BlockState item, String type) {
        return cell.block().name().equals(item.name())
                && cell.block().property("type", "bottom").equals(type);
    }

    private String half() {
        return face == Direction.DOWN || (face != Direction.UP && height > 0.5) ? "top" : "bottom";
    }

    private static BlockState facing(BlockState item, Direction direction) {
        return item.with("facing", Cell.nameOf(direction));
    }

    private boolean isOnWall(Cell cell) {
        return face.axis() != 1 && cell.next(face.opposite()).look().collides();
    }

    private Map<Cell, BlockState> torch(Cell cell, BlockState item) {
        if (isOnWall(cell)) {
            return Map.of(cell, facing(BlockState.parse(item.name().replaceFirst("torch$", "wall_torch")), face));
        }
        return cell.next(Direction.DOWN).look().collides() ? Map.of(cell, item) : Map.of();
    }

    private static Map<Cell, BlockState> door(Cell cell, BlockState lower) {
        Cell above = cell.next(Direction.UP);
        return above.givesWay() ? Map.of(cell, lower, above, lower.with("half", "upper")) : Map.of();
    }
}
