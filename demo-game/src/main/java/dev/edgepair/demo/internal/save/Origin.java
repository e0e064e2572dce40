package dev.edgepair.demo.internal.save;

import dev.edgepair.internal.format.Formats;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.BlockSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * What a saved world's edits lie on. It is only ever read.
 *
 * @param source {@code terrain}, or the absolute path of a build or a Minecraft world
 */
public record Origin(String source, long seed) {
    private static final String TERRAIN = "terrain";

    public static Origin terrain(long seed) {
        return new Origin(TERRAIN, seed);
    }

    public static Origin file(Path path) {
        return new Origin(path.toAbsolutePath().normalize().toString(), 0);
    }

    public boolean isTerrain() {
        return source.equals(TERRAIN);
    }

    public BlockSource open(Consumer<String> warnings) throws IOException {
        return isTerrain() ? new TerrainGenerator(seed) : Formats.open(Path.of(source), warnings);
    }

    @Override
    public String toString() {
        return isTerrain() ? "terrain with seed " + seed : source;
    }
}
