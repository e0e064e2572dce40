package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Direction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The blocks about one place in a chunk. Another chunk is fetched only once a block of it is asked for. */
final class Vicinity {
    static final List<Direction> SIDES = List.of(Direction.NORTH, Direction.EAST, Direction.SOUTH, Direction.WEST);

    private static final List<String> NAMES = List.of("west", "east", "down", "up", "north", "south");
    private static final Direction[] DIRECTIONS = Direction.values();

    private final Chunk chunk;
    private final Function<ChunkPos, @Nullable Chunk> others;
    private final Map<ChunkPos, @Nullable Chunk> fetched = new HashMap<>();
    private int x;
    private int y;
    private int z;

    Vicinity(Chunk chunk, Function<ChunkPos, @Nullable Chunk> others) {
        this.chunk = chunk;
        this.others = others;
    }

    void moveTo(int localX, int y, int localZ) {
        this.x = localX;
        this.y = y;
        this.z = localZ;
    }

    BlockState at(Direction side) {
        return at(side.dx(), side.dy(), side.dz());
    }

    BlockState at(int dx, int dy, int dz) {
        Chunk holder = chunk;
        if (((x + dx | z + dz) & ~15) != 0) {
            var pos = new ChunkPos(chunk.pos().x() + (x + dx >> 4), chunk.pos().z() + (z + dz >> 4));
            if (!fetched.containsKey(pos)) {
                fetched.put(pos, others.apply(pos));
            }
            holder = fetched.get(pos);
        }
        return holder == null ? BlockState.AIR : holder.get(x + dx & 15, y + dy, z + dz & 15);
    }

    /** The block on this side, and up or down from there. */
    BlockState at(Direction side, int dy) {
        return at(side.dx(), dy, side.dz());
    }

    static String name(Direction side) {
        return NAMES.get(side.ordinal());
    }

    /** North for a block that faces nowhere. */
    static Direction facing(BlockState state) {
        int index = NAMES.indexOf(state.property("facing", "north"));
        return index < 0 ? Direction.NORTH : DIRECTIONS[index];
    }

    /** Seen from above. */
    static Direction clockwise(Direction side) {
        return SIDES.get(SIDES.indexOf(side) + 1 & 3);
    }
}
