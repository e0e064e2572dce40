package dev.edgepair.demo.internal.save;

import dev.edgepair.BadInputException;
import dev.edgepair.world.SavedWorld;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A world's folder, held for one game. The system frees the lock when the process ends, however it ends. */
public final class SaveFolder implements AutoCloseable {
    private final Path folder;
    private final Path settingsFile;
    private final FileChannel lock;
    private final Optional<SavedWorld> saved;
    private Optional<StoredSettings> settings;

    private SaveFolder(Path folder, Path settingsFile, FileChannel lock, Consumer<String> warnings) throws IOException {
        this.folder = folder;
        this.settingsFile = settingsFile;
        this.lock = lock;
        Map<Path, String> damage = new LinkedHashMap<>();
        saved = SavedWorld.read(folder, damage::put);
        settings = readSettings(settingsFile, warnings);
        for (var damaged : damage.entrySet()) {
            Path kept = SafeFiles.setAside(damaged.getKey());
            warnings.accept(damaged.getKey() + ": " + damaged.getValue() + "; kept as " + kept.getFileName()
                    + ", and the world was restored from its twin");
        }
    }

    /**
     * Makes the folder if need be, locks it and reads it.
     *
     * @throws BadInputException if another game has it, a later release wrote it, or it is damaged past restoring
     */
    public static SaveFolder open(Path folder, Path settingsFolder, Consumer<String> warnings) throws IOException {
        FileChannel lock = lock(folder);
        try {
            return new SaveFolder(folder, settingsFolder.resolve("settings.json"), lock, warnings);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static FileChannel lock(Path folder) throws IOException {
        if (Files.exists(folder.resolve("level.dat")) || Files.isDirectory(folder.resolve("region"))) {
            throw new BadInputException(
                    folder, "is a Minecraft world, which is never written to; give it as SOURCE, not as --world");
        }
        FileChannel channel;
        try {
            Files.createDirectories(folder);
            channel = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new BadInputException(folder, "cannot hold a saved world: " + SafeFiles.reason(e), e);
        }
        if (!tryLock(channel)) {
            channel.close();
            throw new BadInputException(folder, "is open in another game; close that one, or choose another --world");
        }
        return channel;
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private static Optional<StoredSettings> readSettings(Path file, Consumer<String> warnings) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            return Optional.of(StoredSettings.decode(file, SafeFiles.bytesOf(file)));
        } catch (DamagedException e) {
            Path kept = SafeFiles.setAside(file);
            warnings.accept(file + ": damaged (" + e.getMessage() + "); kept as " + kept.getFileName()
                    + ", and the standard settings apply");
            return Optional.empty();
        }
    }

    public Path path() {
        return folder;
    }

    /** The world as it was when opened; nothing if it is new. */
    public Optional<SavedWorld> saved() {
        return saved;
    }

    /** Nothing before the first game. */
    public Optional<StoredSettings> settings() {
        return settings;
    }

    void write(SavedWorld snapshot, StoredSettings newSettings) throws IOException {
        snapshot.write(folder);
        if (!settings.equals(Optional.of(newSettings))) {
            SafeFiles.replace(settingsFile, newSettings.encode());
            settings = Optional.of(newSettings);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
