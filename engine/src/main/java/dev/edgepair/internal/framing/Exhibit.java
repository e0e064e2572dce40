package dev.edgepair.internal.framing;

import dev.edgepair.internal.level.World;
import dev.edgepair.internal.level.WorldView;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Vec3;
import java.util.function.DoubleConsumer;

/** Blocks that are lit, meshed and uploaded once, to be seen from any side: all of a build, or a world's spawn area. */
public final class Exhibit implements AutoCloseable {
    private static final int SPAWN_AREA_CHUNKS = 12;

    private final BlockSource source;
    private final BlockLooks looks;
    private final WorldView view;
    private final Silhouette silhouette;

    public Exhibit(BlockSource source, BlockLooks looks, Renderer renderer, DoubleConsumer progress) {
        this.source = source;
        this.looks = looks;
        view = new WorldView(new World(source, looks), renderer);
        try {
            if (source.bounds().isPresent()) {
                view.loadAll(progress);
                silhouette = Silhouette.of(source, looks);
            } else {
                Vec3 spawn = source.spawn();
                view.setDistance(SPAWN_AREA_CHUNKS);
                view.loadAround(Camera.at(spawn.x(), spawn.y(), spawn.z(), 0, 0), progress);
                silhouette = Silhouette.around(spawn);
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            view.close();
            throw e;
        }
    }

    public Silhouette silhouette() {
        return silhouette;
    }

    /** The lens moved to the corner that shows the most, if another shows clearly more than its own. */
    public Lens atBestCorner(Lens lens) {
        return BestCorner.of(source, looks, silhouette, lens);
    }

    public DrawList draws(Frame frame) {
        var list = new DrawList();
        view.addTo(list, frame);
        return list;
    }

    @Override
    public void close() {
        view.close();
    }
}
