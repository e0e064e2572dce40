package dev.edgepair.demo.internal.scene;

import dev.edgepair.BadInputException;
import dev.edgepair.demo.internal.save.SavedWorld;
import dev.edgepair.internal.format.Formats;
import dev.edgepair.internal.framing.Exhibit;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/** Opens what a command's SOURCE names. */
public final class Scenes {
    private Scenes() {}

    /**
     * Opens a built-in scene, a saved world, a world folder or a file.
     *
     * @param asInGame whether even a file is to be loaded about the camera and end in fog
     */
    public static Scene open(
            String source, Stage stage, boolean asInGame, Consumer<String> warnings, DoubleConsumer progress)
            throws IOException {
        Optional<BuiltInScene> builtIn = BuiltInScene.named(source);
        if (builtIn.isPresent()) {
            return builtIn.get().open(stage);
        }
        Path path = Path.of(source);
        if (source.matches("\\w*") && (source.isEmpty() || Files.notExists(path))) {
            String names =
                    Arrays.stream(BuiltInScene.values()).map(BuiltInScene::id).collect(Collectors.joining(", "));
            throw new BadInputException(source, "no such file, and no such scene; the scenes are " + names);
        }
        if (SavedWorld.isSave(path)) {
            return saved(SavedWorld.openReadOnly(path, warnings), stage);
        }
        BlockSource blocks = Formats.open(path, warnings);
        if (asInGame || blocks.bounds().isEmpty()) {
            return new WorldScene(stage, blocks, overlooking(blocks.spawn()), List.of());
        }
        if (blocks.bounds().orElseThrow().sizeX() == 0) {
            warnings.accept(source + ": holds no blocks");
        }
        return new BuildScene(new Exhibit(blocks, stage.looks(), stage.renderer(), progress), Optional.empty());
    }

    private static Scene saved(SavedWorld world, Stage stage) {
        List<Vec3> bannerSites =
                world.origin().isTerrain() ? new TerrainGenerator(world.origin().seed()).bannerSites() : List.of();
        return new WorldScene(stage, world.blocks(), world.camera(), bannerSites);
    }

    private static Camera overlooking(Vec3 spawn) {
        return Camera.at(spawn.x() + 16, spawn.y() + 28, spawn.z() + 24, 145, 25);
    }
}
