package dev.edgepair.build;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.framing.BestCorner;
import dev.edgepair.internal.framing.Framing;
import dev.edgepair.internal.framing.Lens;
import dev.edgepair.internal.framing.Silhouette;
import dev.edgepair.internal.level.LoadedWorld;
import dev.edgepair.internal.level.WorldAccess;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.picture.Viewfinder;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Packs;
import dev.edgepair.world.SavedWorld;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A file of blocks, uploaded to a {@link Renderer} and used on its thread.
 *
 * <pre>{@code
 * try (Renderer renderer = Renderer.open("soft");
 *         Build house = Build.open(renderer, Path.of("house.schem"))) {
 *     Frame frame = Frame.of(house.camera(16.0 / 9), 1280, 720);
 *     Png.write(renderer.render(frame, house.draws(frame)), Path.of("house.png"));
 * }
 * }</pre>
 */
public final class Build implements AutoCloseable {
    private static final int CHUNKS_EACH_WAY = 12;

    /** A world's depths are plain rock, so its cameras frame only what is above this far under the spawn point or the sea. */
    private static final int DEPTH_FRAMED = 16;

    private static final int SEA_LEVEL = 63;

    private final World world;
    private final WorldView view;
    private final Silhouette silhouette;
    private final @Nullable Camera inside;
    private boolean closed;

    private Build(Renderer renderer, World world, @Nullable Camera inside, List<Plane> framed) {
        this.world = world;
        this.inside = inside;
        LoadedWorld loaded = WorldAccess.loaded(world);
        BlockSource blocks = loaded.edited();
        Silhouette top = Silhouette.of(blocks, blocks.chunks(), loaded.looks(), framed);
        silhouette = top.isEmpty() ? Silhouette.of(blocks, loaded.looks()) : top;
        view = WorldView.of(renderer, world);
        try {
            view.loadAround(Camera.at(0, 0, 0, 0, 0), share -> {});
        } catch (RuntimeException | OutOfMemoryError e) {
            view.close();
            throw e;
        }
    }

    /**
     * Reads, lights, meshes and uploads whatever {@link World#open} takes. Of a world folder that is the twelve chunks each
     * way from its spawn point, and of a saved game those about the player.
     *
     * @param packs resource packs, as zips, jars or folders; the first wins, and the built-in pack comes last
     * @throws BadInputException if the file or a pack cannot be used
     */
    public static Build open(Renderer renderer, Path file, Path... packs) throws IOException {
        try {
            World world = World.builder().packs(Packs.open(packs)).open(file);
            try {
                return of(renderer, world, SavedWorld.isSave(file));
            } catch (RuntimeException | OutOfMemoryError e) {
                world.close();
                throw e;
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Build of(Renderer renderer, World world, boolean isSave) {
        boolean isRoofed = WorldAccess.loaded(world).source().dimensionKind() == DimensionKind.NETHER;
        Camera inside = isSave || isRoofed ? world.camera() : null;
        if (world.isFinite()) {
            return new Build(renderer, world, inside, List.of());
        }
        try (world) {
            Vector3d middle = inside == null ? world.spawn() : new Vector3d(inside.x(), inside.y(), inside.z());
            var aboveTheDepths = new Plane(0, 1, 0, DEPTH_FRAMED - Math.min(middle.y, SEA_LEVEL));
            return new Build(
                    renderer, Viewfinder.surroundings(world, middle, CHUNKS_EACH_WAY), inside, List.of(aboveTheDepths));
        }
    }

    /**
     * A camera whose picture the build fills, from the corner that shows most. {@code aspect} is width over height. A
     * saved game is seen from the player's eyes instead, and the Nether from under its roof.
     */
    public Camera camera(double aspect) {
        Lens lens = Lens.perspective(aspect);
        if (inside != null) {
            return inside;
        }
        LoadedWorld loaded = WorldAccess.loaded(world);
        return new Framing(silhouette, BestCorner.of(loaded.edited(), loaded.looks(), silhouette, lens)).camera();
    }

    /** A camera whose picture the build fills, looking in the direction that {@link Camera}'s angles give. */
    public Camera camera(double aspect, double yaw, double pitch) {
        return new Framing(silhouette, Lens.perspective(aspect).turnedTo(yaw, pitch)).camera();
    }

    /** The meshes of a frame, with hatched faces where its cutting planes cut a block. Draw it before asking again. */
    public DrawList draws(Frame frame) {
        if (closed) {
            throw new IllegalStateException("this build is closed");
        }
        return view.draws(frame);
    }

    /** What was skipped or drawn as a stand-in, such as unknown blocks and damaged chunks: one line each, sorted. */
    public List<String> warnings() {
        return world.warnings();
    }

    /** Frees its meshes. Closing twice is harmless. */
    @Override
    public void close() {
        if (!closed) {
            view.close();
            world.close();
            closed = true;
        }
    }
}
