package dev.edgepair.internal.format;

import dev.edgepair.internal.archive.FileNode;
import dev.edgepair.internal.world.ChunkPos;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A folder of region files, each opened when it is first needed. Thread-safe. */
final class RegionFolder {
    private final SortedMap<ChunkPos, FileNode> files;
    private final Map<ChunkPos, @Nullable RegionFile> opened = new HashMap<>();
    private final Consumer<String> warnings;

    /** A folder that is not there has no regions. */
    RegionFolder(FileNode folder, Consumer<String> warnings) throws IOException {
        this.warnings = warnings;
        files = list(folder);
    }

    /** The region files, by their first chunks. */
    static SortedMap<ChunkPos, FileNode> list(FileNode folder) throws IOException {
        var files = new TreeMap<ChunkPos, FileNode>();
        for (FileNode file : folder.children()) {
            ChunkPos corner = RegionFile.cornerByName(file.name());
            if (corner != null && file.isFile()) {
                files.put(corner, file);
            }
        }
        return files;
    }

    /** The bytes of a folder's region files together, whatever sizes a zip states. */
    static double size(FileNode folder) throws IOException {
        double size = 0;
        for (FileNode file : list(folder).values()) {
            size += file.size();
        }
        return size;
    }

    Set<ChunkPos> corners() {
        return Collections.unmodifiableSet(files.keySet());
    }

    List<ChunkPos> chunksOf(ChunkPos corner) {
        RegionFile region = region(corner);
        return region == null ? List.of() : region.chunks();
    }

    /** The region that holds a chunk, if one does. */
    @Nullable
    RegionFile holding(ChunkPos chunk) {
        RegionFile region = files.isEmpty() ? null : region(RegionFile.cornerOf(chunk));
        return region != null && region.has(chunk) ? region : null;
    }

    private synchronized @Nullable RegionFile region(ChunkPos corner) {
        FileNode file = files.get(corner);
        if (file != null && !opened.containsKey(corner)) {
            try {
                opened.put(corner, new RegionFile(file));
            } catch (IOException e) {
                opened.put(corner, null);
                warnings.accept(
                        Formats.warning(file, "skipped: " + Unreadable.from(e).reason()));
            }
        }
        return opened.get(corner);
    }
}
