package dev.edgepair.internal.pack.source;

import dev.edgepair.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An unzipped pack. Neither {@code ..} in a name nor a link leads out of it. */
final class FolderArchive implements Archive {
    private static final int MAX_WRAPPERS = 3;

    private final Path folder;
    private final Path root;

    FolderArchive(Path path) throws IOException {
        folder = path.toRealPath();
        root = findRoot(path, folder);
    }

    private static Path findRoot(Path shown, Path folder) throws IOException {
        List<Path> level = List.of(folder);
        for (int depth = 0; depth <= MAX_WRAPPERS; depth++) {
            for (Path candidate : level) {
                if (Files.isDirectory(candidate.resolve("assets"))) {
                    return candidate;
                }
            }
            level = depth < MAX_WRAPPERS ? subfolders(level) : List.of();
        }
        throw new BadInputException(shown, NO_ASSETS);
    }

    private static List<Path> subfolders(List<Path> parents) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path parent : parents) {
            try (Stream<Path> children = Files.list(parent)) {
                children.filter(child -> Files.isDirectory(child) && !child.endsWith("__MACOSX"))
                        .sorted()
                        .forEach(found::add);
            }
        }
        return found;
    }

    @Override
    public @Nullable InputStream open(String name) throws IOException {
        Path file;
        try {
            file = root.resolve(name).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
        if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
            return null;
        }
        Path real = file.toRealPath();
        if (!real.startsWith(folder)) {
            throw new IOException("it links to a file outside the pack");
        }
        return Files.newInputStream(real);
    }
}
