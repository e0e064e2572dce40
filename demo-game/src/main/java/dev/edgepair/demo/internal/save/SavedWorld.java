package dev.edgepair.demo.internal.save;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.render.Camera;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A saved world as a source of pictures: its blocks, the player's view and the time of day. */
public record SavedWorld(BlockSource blocks, Camera camera, double seconds, Origin origin) {
    public static boolean isSave(Path folder) {
        return WorldFiles.in(folder).stream().anyMatch(Files::exists);
    }

    /** Takes no lock and writes nothing, so it works while a game has the world open. */
    public static SavedWorld openReadOnly(Path folder, Consumer<String> warnings) throws IOException {
        WorldFiles.Found found = WorldFiles.read(folder);
        found.damage().forEach((file, how) -> warnings.accept(file + ": " + how + "; its twin was read instead"));
        Snapshot saved = found.snapshot().orElseThrow(() -> new BadInputException(folder, "holds no saved world"));
        var blocks = new EditedSource(saved.origin().open(warnings), saved.edits());
        return new SavedWorld(blocks, saved.player().camera(), saved.seconds(), saved.origin());
    }

    /** Writes a snapshot as a world of its own. */
    public static void export(Snapshot snapshot, Path folder) throws IOException {
        WorldFiles.write(Files.createDirectories(folder), snapshot);
    }
}
