package dev.edgepair.build;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.format.Formats;
import dev.edgepair.internal.framing.Exhibit;
import dev.edgepair.internal.framing.Framing;
import dev.edgepair.internal.framing.Lens;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ConcurrentSkipListSet;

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
    private final Exhibit exhibit;
    private final Collection<String> warnings;
    private boolean closed;

    private Build(Exhibit exhibit, Collection<String> warnings) {
        this.exhibit = exhibit;
        this.warnings = warnings;
    }

    /**
     * Reads, lights, meshes and uploads a {@code .schem}, {@code .litematic}, {@code .nbt}, {@code .vox} or {@code .mca}
     * file, or the spawn area of a world folder.
     *
     * @param packs resource packs, as zips, jars or folders; the first wins, and the built-in pack comes last
     * @throws BadInputException if the file or a pack cannot be used
     */
    public static Build open(Renderer renderer, Path file, Path... packs) throws IOException {
        Collection<String> warnings = new ConcurrentSkipListSet<>();
        try {
            BlockLooks looks = BlockLooks.open(List.of(packs), warnings::add);
            return new Build(new Exhibit(Formats.open(file, warnings::add), looks, renderer, done -> {}), warnings);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** A camera whose picture the build fills, from the corner that shows most. {@code aspect} is width over height. */
    public Camera camera(double aspect) {
        return new Framing(exhibit.silhouette(), exhibit.atBestCorner(Lens.perspective(aspect))).camera();
    }

    /** As {@link #camera(double)}, but looking in the direction that {@link Camera}'s angles give. */
    public Camera camera(double aspect, double yaw, double pitch) {
        return new Framing(exhibit.silhouette(), Lens.perspective(aspect).turnedTo(yaw, pitch)).camera();
    }

    /** The meshes of a frame, with hatched faces where its cutting planes cut a block. Draw it before asking again. */
    public DrawList draws(Frame frame) {
        if (closed) {
            throw new IllegalStateException("this build is closed");
        }
        return exhibit.draws(frame);
    }

    /** What was skipped or drawn as a stand-in, such as unknown blocks and damaged chunks: one line each, sorted. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Frees its meshes. Closing twice is harmless. */
    @Override
    public void close() {
        if (!closed) {
            exhibit.close();
            closed = true;
        }
    }
}
