package dev.edgepair.demo.internal.save;

import dev.edgepair.world.SavedWorld;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldBuilder;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What a saved world's edits lie on. It is only ever read.
 *
 * @param source {@code terrain}, or the absolute path of a build or a Minecraft world
 */
public record Origin(String source, long seed) {
    public static final Origin STANDARD = terrain(1);

    public static Origin terrain(long seed) {
        return new Origin(SavedWorld.TERRAIN, seed);
    }

    public static Origin file(Path path) {
        return new Origin(path.toAbsolutePath().normalize().toString(), 0);
    }

    public static Origin of(SavedWorld saved) {
        return new Origin(saved.source(), saved.seed());
    }

    public boolean isTerrain() {
        return source.equals(SavedWorld.TERRAIN);
    }

    /** The world with no edits. */
    public World open(WorldBuilder builder) throws IOException {
        return isTerrain() ? builder.terrain(seed) : builder.open(Path.of(source));
    }

    @Override
    public String toString() {
        return isTerrain() ? "terrain with seed " + seed : source;
    }
}
