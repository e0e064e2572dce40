package dev.edgepair.internal.light;

import dev.edgepair.internal.world.ChunkPos;
import java.util.function.Function;

/** A column and the eight about it. Light fades within 15 blocks, so nothing else bears on how that column looks. */
public final class Neighbourhood {
    private final ChunkPos pos;
    private final Column[] columns = new Column[9];

    public Neighbourhood(ChunkPos pos, Function<ChunkPos, Column> source) {
        this.pos = pos;
        for (int i = 0; i < columns.length; i++) {
            columns[i] = source.apply(new ChunkPos(pos.x() + i % 3 - 1, pos.z() + i / 3 - 1));
        }
    }

    public ChunkPos pos() {
        return pos;
    }

    /** Each offset is −1, 0 or 1. */
    public Column column(int dx, int dz) {
        return columns[3 * dz + dx + 4];
    }
}
