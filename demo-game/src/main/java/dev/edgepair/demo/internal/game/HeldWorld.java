package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.demo.internal.save.SaveFolder;
import dev.edgepair.world.SavedWorld;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldBuilder;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** A world that is open, with the lock on the folder that it is saved in. */
record HeldWorld(Origin origin, World world, SaveFolder folder) implements AutoCloseable {
    /** Opens the source of a world that has no save yet, so that a bad file is refused before any folder is made. */
    static Optional<World> openIfNew(WorldChoice choice, WorldBuilder builder) throws IOException {
        return SavedWorld.isSave(choice.folder())
                ? Optional.empty()
                : Optional.of(choice.originGiven(Optional.empty()).open(builder));
    }

    /** @param fresh from {@link #openIfNew}; it is closed if it is not used */
    static HeldWorld open(WorldChoice choice, Optional<World> fresh, WorldBuilder builder, Consumer<String> alarms)
            throws IOException {
        SaveFolder folder = null;
        try {
            folder = SaveFolder.open(choice.folder(), choice.settingsFolder(), alarms);
            Origin origin = choice.originGiven(folder.saved());
            if (folder.saved().isEmpty()) {
                return new HeldWorld(origin, fresh.isPresent() ? fresh.get() : origin.open(builder), folder);
            }
            fresh.ifPresent(World::close);
            SavedWorld saved = folder.saved().get();
            // The file may have moved since.
            var found = new SavedWorld(origin.source(), origin.seed(), saved.time(), saved.player(), saved.edits());
            return new HeldWorld(origin, found.open(builder), folder);
        } catch (IOException | RuntimeException e) {
            fresh.ifPresent(World::close);
            if (folder != null) {
                folder.close();
            }
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        world.close();
        folder.close();
    }
}
