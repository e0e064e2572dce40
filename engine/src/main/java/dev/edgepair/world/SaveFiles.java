package dev.edgepair.world;

import dev.edgepair.BadInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The two files that hold a save. They are written alike, so that damage to either loses nothing. */
final class SaveFiles {
    private SaveFiles() {}

    /** In the order of writing: after a crash the first is never the older. */
    static List<Path> in(Path folder) {
        return List.of(folder.resolve("world.json.gz"), folder.resolve("world.spare.json.gz"));
    }

    static void write(Path folder, byte[] bytes) throws IOException {
        for (Path file : in(folder)) {
            Path draft = file.resolveSibling(file.getFileName() + ".tmp");
            try {
                // Without SYNC a power cut could find the new name on disk ahead of its bytes.
                Files.write(
                        draft,
                        bytes,
                        StandardOpenOption.CREATE,
                        StandardOpenOption.TRUNCATE_EXISTING,
                        StandardOpenOption.SYNC);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        }
    }

    static Optional<SavedWorld> read(Path folder, BiConsumer<Path, String> damaged) throws BadInputException {
        Optional<SavedWorld> newest = Optional.empty();
        Map<Path, String> damage = new LinkedHashMap<>();
        for (Path file : in(folder)) {
            if (Files.exists(file)) {
                try {
                    SavedWorld saved = SaveFormat.decode(file, bytesOf(file));
                    newest = newest.or(() -> Optional.of(saved));
                } catch (SaveDamage e) {
                    damage.put(file, "damaged (" + e.getMessage() + ")");
                }
            }
        }
        if (newest.isEmpty() && !damage.isEmpty()) {
            var first = damage.entrySet().iterator().next();
            throw new BadInputException(
                    first.getKey(),
                    first.getValue() + ", and there is no sound spare; nothing was changed."
                            + " Restore a backup, or move the folder away to start afresh");
        }
        damage.forEach(damaged);
        return newest;
    }

    private static byte[] bytesOf(Path file) throws BadInputException {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new BadInputException(file, "cannot be read: " + reason, e);
        }
    }
}
