package dev.edgepair.demo.internal.game;

import dev.edgepair.BadInputException;
import dev.edgepair.demo.internal.save.DataFolder;
import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.world.SavedWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Which world a command line means.
 *
 * @param asked what it is to be made from, if the command line says
 */
record WorldChoice(Optional<Origin> asked, Path folder, Path settingsFolder) {

    static WorldChoice of(Optional<String> source, OptionalLong seed, Optional<Path> world, DataFolder data)
            throws IOException {
        Optional<Path> file =
                source.filter(name -> BuiltInScene.named(name).isEmpty()).map(Path::of);
        Optional<Origin> seeded = seed.stream().mapToObj(Origin::terrain).findFirst();
        if (file.isPresent() && SavedWorld.isSave(file.get())) {
            if (world.isPresent() && !isWithin(world.get(), file.get())) {
                throw new BadInputException(file.get(), "is a saved world already; leave out --world to play it");
            }
            return new WorldChoice(seeded, file.get(), file.get());
        }
        if (file.isPresent() && world.isPresent() && isWithin(world.get(), file.get())) {
            throw new BadInputException(world.get(), "lies in the source, which is never written to");
        }
        Optional<Origin> asked = file.map(Origin::file).or(() -> seeded);
        return new WorldChoice(
                asked, world.orElse(data.worldOf(asked.orElse(Origin.STANDARD))), world.orElse(data.path()));
    }

    private static boolean isWithin(Path inner, Path outer) throws IOException {
        Path existing = inner.toAbsolutePath().normalize();
        while (Files.notExists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return Files.exists(outer) && existing.toRealPath().startsWith(outer.toRealPath());
    }

    /** @throws BadInputException if the saved edits belong to something other than what was asked for */
    Origin originGiven(Optional<SavedWorld> saved) throws BadInputException {
        Origin had = saved.map(Origin::of).orElse(asked.orElse(Origin.STANDARD));
        Origin wanted = asked.orElse(had);
        boolean fileHasMoved = !had.isTerrain() && !wanted.isTerrain() && Files.notExists(Path.of(had.source()));
        if (!wanted.equals(had) && !fileHasMoved) {
            throw new BadInputException(
                    folder, "is a world made from " + had + ", not from " + wanted + "; choose another --world");
        }
        return wanted;
    }
}
