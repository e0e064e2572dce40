package dev.edgepair.demo.internal.save;

import dev.edgepair.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The two files that hold a world. They are written alike, so that damage to either loses nothing. */
final class WorldFiles {
    /** The newest sound snapshot, if any was ever saved, and what is wrong with each damaged file. */
    record Found(Optional<Snapshot> snapshot, Map<Path, String> damage) {}

    private WorldFiles() {}

    /** In the order of writing: after a crash the first is never the older. */
    static List<Path> in(Path folder) {
        return List.of(folder.resolve("world.json.gz"), folder.resolve("world.spare.json.gz"));
    }

    static void write(Path folder, Snapshot snapshot) throws IOException {
        byte[] bytes = WorldFormat.encode(snapshot);
        for (Path file : in(folder)) {
            SafeFiles.replace(file, bytes);
        }
    }

    /** @throws BadInputException if a file is from a later release, or there are files and none is sound */
    static Found read(Path folder) throws IOException {
        Optional<Snapshot> newest = Optional.empty();
        Map<Path, String> damage = new LinkedHashMap<>();
        for (Path file : in(folder)) {
            if (Files.exists(file)) {
                try {
                    Snapshot snapshot = WorldFormat.decode(file, bytesOf(file));
                    newest = newest.or(() -> Optional.of(snapshot));
                } catch (DamagedException e) {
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
        return new Found(newest, damage);
    }

    static byte[] bytesOf(Path file) throws BadInputException {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new BadInputException(file, "cannot be read: " + SafeFiles.reason(e), e);
        }
    }
}
