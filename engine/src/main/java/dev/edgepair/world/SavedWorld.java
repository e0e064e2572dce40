package dev.edgepair.world;

import dev.edgepair.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A game at one moment, as it is kept in a folder. {@link World#open} takes such a folder too. Immutable; any thread may
 * use it, so one can write it while play goes on.
 *
 * @param source {@value #TERRAIN}, or the absolute path of the build or world that the edits lie on
 * @param seed that of the terrain
 * @param time see {@link WorldView#setTime}
 */
public record SavedWorld(String source, long seed, double time, SavedPlayer player, Edits edits) {
    public static final String TERRAIN = "terrain";

    public SavedWorld {
        Objects.requireNonNull(source, "source");
        Objects.requireNonNull(player, "player");
        Objects.requireNonNull(edits, "edits");
        if (!Double.isFinite(time)) {
            throw new IllegalArgumentException("its time is not a number");
        }
    }

    /** Whether a folder holds a save, sound or not. */
    public static boolean isSave(Path folder) {
        return SaveFiles.in(folder).stream().anyMatch(Files::exists);
    }

    /**
     * Reads the save in a folder, if there is one. It writes nothing, so it works while a game is saving there.
     *
     * @param damaged hears of a copy that is damaged, and how, when its twin was read instead
     * @throws BadInputException if a later release wrote it, or both copies are damaged
     */
    public static Optional<SavedWorld> read(Path folder, BiConsumer<Path, String> damaged) throws BadInputException {
        return SaveFiles.read(folder, damaged);
    }

    /** Writes it twice into a folder that exists. However this is cut off, the old save or the new one is whole. */
    public void write(Path folder) throws IOException {
        SaveFiles.write(folder, SaveFormat.encode(this));
    }

    /**
     * Opens the source with the edits over it, to start from the player's eyes and the saved time.
     *
     * @throws BadInputException if the source cannot be read
     */
    public World open(WorldBuilder builder) throws IOException {
        WorldBuilder resuming = builder.copy().edits(edits).start(player.camera(), time);
        if (source.equals(TERRAIN)) {
            return resuming.terrain(seed);
        }
        try {
            if (isSave(Path.of(source))) {
                throw new BadInputException(source, "is a saved world itself, which another save cannot lie on");
            }
            return resuming.open(Path.of(source));
        } catch (InvalidPathException e) {
            throw new BadInputException(source, "is not a path on this system");
        }
    }

    static World open(Path folder, WorldBuilder builder, Consumer<String> warnings) throws IOException {
        return read(folder, (file, how) -> warnings.accept(file + ": " + how + "; its twin was read instead"))
                .orElseThrow(() -> new BadInputException(folder, "holds no saved world"))
                .open(builder);
    }
}
