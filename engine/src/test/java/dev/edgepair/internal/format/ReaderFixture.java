package dev.edgepair.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Census;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** What the readers' tests share: a folder, the warnings given, and ways to look at a source. */
abstract class ReaderFixture {
    @TempDir
    Path folder;

    final List<String> warnings = new ArrayList<>();

    Path write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    BlockSource open(Path path) throws IOException {
        return Formats.open(path, warnings::add);
    }

    /** Under a name that gives nothing away. */
    BlockSource open(byte[] content) throws IOException {
        return open(write("input", content));
    }

    void assertRefused(byte[] content, String cause) throws IOException {
        assertRefused(write("input", content), cause);
    }

    void assertRefused(Path path, String cause) {
        assertThatThrownBy(() -> open(path))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(path + ": ")
                .hasMessageContaining(cause);
        assertThat(warnings).isEmpty();
    }

    static String at(BlockSource source, int x, int y, int z) {
        BlockState state = source.chunk(ChunkPos.ofBlock(x, z)).get(x & 15, y, z & 15);
        return state.toString().replace("minecraft:", "");
    }

    static String property(BlockSource source, int x, int y, int z, String key) {
        return source.chunk(ChunkPos.ofBlock(x, z)).get(x & 15, y, z & 15).property(key, "absent");
    }

    static Chunk firstChunk(BlockSource source) {
        return source.chunk(new ChunkPos(0, 0));
    }

    static long count(BlockSource source) {
        return Census.of(source, chunk -> {}).blocks();
    }
}
