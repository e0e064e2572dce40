package dev.edgepair.internal.level;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.render.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** A source with edits laid over it. */
final class OverlaidSource implements BlockSource {
    private final BlockSource base;
    private final EditSet edits;

    OverlaidSource(BlockSource base, EditSet edits) {
        this.base = base;
        this.edits = edits;
    }

    @Override
    public Chunk chunk(ChunkPos pos) {
        Chunk overlay = edits.overlays.get(pos);
        return overlay == null ? base.chunk(pos) : LoadedWorld.overlaid(base.chunk(pos), overlay);
    }

    @Override
    public List<ChunkPos> chunks() {
        var all = new TreeSet<>(base.chunks());
        all.addAll(edits.overlays.keySet());
        return List.copyOf(all);
    }

    @Override
    public Optional<Box> bounds() {
        return base.bounds()
                .map(unedited -> chunks().stream()
                        .flatMap(pos -> chunk(pos).bounds().stream())
                        .reduce(Box::union)
                        .orElse(Box.EMPTY));
    }

    @Override
    public Vec3 spawn() {
        return base.spawn();
    }

    @Override
    public DimensionKind dimensionKind() {
        return base.dimensionKind();
    }

    @Override
    public List<String> dimensions() {
        return base.dimensions();
    }

    @Override
    public List<String> leftOut() {
        return base.leftOut();
    }
}
