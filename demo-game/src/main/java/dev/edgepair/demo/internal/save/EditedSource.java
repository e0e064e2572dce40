package dev.edgepair.demo.internal.save;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Vec3;
import java.util.Optional;

/** A source with the player's edits laid over it. It has no bounds, since the player can build anywhere. */
public record EditedSource(BlockSource base, Edits edits) implements BlockSource {
    @Override
    public Chunk chunk(ChunkPos pos) {
        Chunk chunk = base.chunk(pos);
        edits.applyTo(chunk);
        return chunk;
    }

    @Override
    public Optional<Box> bounds() {
        return Optional.empty();
    }

    @Override
    public Vec3 spawn() {
        return base.spawn();
    }
}
