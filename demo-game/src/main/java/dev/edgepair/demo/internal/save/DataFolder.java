package dev.edgepair.demo.internal.save;

import dev.edgepair.world.SavedWorld;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Where settings and worlds are kept when no folder is named. */
public record DataFolder(Path path) {
    private static final int MAX_NAME = 40;

    public static DataFolder ofThisUser() {
        return of(System.getProperty("os.name"), System.getProperty("user.home"), System.getenv());
    }

    static DataFolder of(String osName, String userHome, Map<String, String> environment) {
        String os = osName.toLowerCase(Locale.ROOT);
        Path home = variable(environment, "HOME", Path.of(userHome));
        Path base;
        if (os.startsWith("windows")) {
            base = variable(environment, "APPDATA", Path.of(userHome, "AppData", "Roaming"));
        } else if (os.startsWith("mac")) {
            base = home.resolve("Library/Application Support");
        } else {
            base = variable(environment, "XDG_DATA_HOME", home.resolve(".local/share"));
        }
        return new DataFolder(base.resolve("edgepair"));
    }

    private static Path variable(Map<String, String> environment, String name, Path fallback) {
        Path value = Path.of(environment.getOrDefault(name, ""));
        return value.isAbsolute() ? value : fallback;
    }

    /** Each seed and each file has a world of its own. */
    public Path worldOf(Origin origin) {
        return path.resolve("worlds").resolve(origin.isTerrain() ? "terrain-" + origin.seed() : nameOf(origin));
    }

    /** The folders of the worlds kept here, the one played last first. */
    public List<Path> worlds() throws IOException {
        if (!Files.isDirectory(path.resolve("worlds"))) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(path.resolve("worlds"))) {
            return folders.filter(SavedWorld::isSave)
                    .sorted(Comparator.comparingLong(
                                    (Path folder) -> folder.toFile().lastModified())
                            .reversed())
                    .toList();
        }
    }

    /** What to call a world, from its folder's name alone, since a save can take seconds to read. */
    public static String titleOf(Path world) {
        return String.valueOf(world.toAbsolutePath().normalize().getFileName())
                .replaceFirst("^terrain-(-?\\d+)$", "Seed $1")
                .replaceFirst("-[0-9a-f]{8}$", "");
    }

    private static String nameOf(Origin file) {
        String name = String.valueOf(Path.of(file.source()).getFileName()).replaceAll("[^\\w.-]+", "_");
        var checksum = new CRC32();
        checksum.update(file.source().getBytes(StandardCharsets.UTF_8));
        return "%s-%08x".formatted(name.substring(0, Math.min(name.length(), MAX_NAME)), checksum.getValue());
    }
}
