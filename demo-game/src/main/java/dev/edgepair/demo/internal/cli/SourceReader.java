package dev.edgepair.demo.internal.cli;

import dev.edgepair.BadInputException;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.WorldOptions;
import dev.edgepair.demo.internal.scene.BlockSet;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.SceneSource;
import dev.edgepair.picture.Viewfinder;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Plane;
import dev.edgepair.world.BlockBox;
import dev.edgepair.world.Lighting;
import dev.edgepair.world.Packs;
import dev.edgepair.world.SavedWorld;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Opens what a SOURCE names, as the options ask. All sources share one set of packs. Any thread may use it. */
final class SourceReader {
    /** In chunks. With a shorter view, a turntable's camera stands so far back that it sees mostly fog. */
    private static final int TURNTABLE_SIGHT = 8;

    private final SceneOptions options;
    private final boolean placesCamera;
    private final boolean circles;
    private @Nullable Packs packs;

    /**
     * @param placesCamera whether the command gives every picture a camera, and so frames nothing
     * @param circles whether it draws a turntable
     */
    SourceReader(SceneOptions options, boolean placesCamera, boolean circles) {
        this.circles = circles;
        this.options = options;
        this.placesCamera = placesCamera;
    }

    synchronized Packs packs() throws BadInputException {
        if (packs == null) {
            packs = Packs.open(options.world.packs(), options.terminal::warn);
        }
        return packs;
    }

    SceneSource read(String source) throws IOException {
        Packs shared = packs();
        BuiltInScene builtIn = BuiltInScene.named(source).orElse(null);
        if (builtIn == null) {
            Path path = existing(source);
            return shown(
                    source,
                    builder(shared).open(path),
                    !options.part.hasArea() && Files.isDirectory(path) && SavedWorld.isSave(path));
        }
        if (options.part.hasDimension()) {
            throw new BadInputException(source, "is a scene, and only a Minecraft world has a --dimension");
        }
        if (builtIn == BuiltInScene.TERRAIN) {
            return shown(
                    source, builder(shared).terrain(options.world.seed().orElse(BuiltInScene.DEFAULT_SEED)), false);
        }
        if (options.part.hasArea()) {
            throw new BadInputException(source, "is a scene, and has no --area");
        }
        return builtIn.source(shared);
    }

    private WorldBuilder builder(Packs shared) {
        WorldBuilder builder =
                options.part.applyTo(World.builder().packs(shared).warnings(options.terminal::warn));
        // The game, too, leaves some daylight in a build's shut rooms, so only one choice overrides the world's own.
        return options.lighting.or(Lighting.GAME) == Lighting.BUILD ? builder.lighting(Lighting.BUILD) : builder;
    }

    private static Path existing(String source) throws BadInputException {
        Path path = Path.of(source);
        if (source.isEmpty() || (Files.notExists(path) && source.matches("\\w*"))) {
            String names =
                    Arrays.stream(BuiltInScene.values()).map(BuiltInScene::id).collect(Collectors.joining(", "));
            throw new BadInputException(source, "no such file, and no such scene; the scenes are " + names);
        }
        return path;
    }

    private SceneSource shown(String source, World world, boolean isSave) {
        int distance = options.world.distance().orElse(WorldOptions.DEFAULT_DISTANCE);
        boolean asInGame = options.lighting.isGiven()
                ? options.lighting.get() == Lighting.GAME
                : placesCamera && options.world.distance().isPresent();
        boolean isMapped = !placesCamera
                && (options.framing.isOrthographic()
                        || options.framing.hasAngle()
                        || (circles && distance < TURNTABLE_SIGHT));
        BlockSet set;
        if (world.isFinite() && asInGame) {
            set = BlockSet.asInGame(world, distance);
            set = placesCamera || isClearOfFog(world, distance) ? set : set.seenFrom(world.camera());
        } else if (world.isFinite()) {
            set = whole(source, world);
            set = isSave ? set.seenFrom(world.camera()) : set;
        } else if (isMapped && !asInGame) {
            try (world) {
                Camera eye = world.camera();
                Vector3d middle = isSave ? new Vector3d(eye.x(), eye.y(), eye.z()) : world.spawn();
                set = whole(source, Viewfinder.surroundings(world, middle, distance));
            }
        } else {
            set = BlockSet.asInGame(world, distance);
        }
        return set.withCreatures(options.creatures.isGiven());
    }

    /** A framed build is some three times its own size from the camera. */
    private static boolean isClearOfFog(World world, int chunks) {
        return world.bounds()
                .filter(box -> Math.max(box.sizeX(), Math.max(box.sizeY(), box.sizeZ())) <= 4 * chunks)
                .isPresent();
    }

    private BlockSet whole(String source, World world) {
        if (world.bounds().isEmpty()) {
            options.terminal.warn(source + ": holds no blocks" + (options.part.hasArea() ? " in that area" : ""));
        }
        world.bounds()
                .filter(box -> options.view.planes().stream().anyMatch(plane -> dropsAll(plane, box)))
                .ifPresent(box -> options.terminal.warn(source + ": --section cuts away all its blocks, which lie from "
                        + Numbers.spell(box.minX(), box.minY(), box.minZ()) + " to "
                        + Numbers.spell(box.maxX(), box.maxY(), box.maxZ())));
        return BlockSet.whole(world);
    }

    private static boolean dropsAll(Plane plane, BlockBox box) {
        double furthestIn = plane.at(
                plane.a() > 0 ? box.maxX() + 1 : box.minX(),
                plane.b() > 0 ? box.maxY() + 1 : box.minY(),
                plane.c() > 0 ? box.maxZ() + 1 : box.minZ());
        return furthestIn < 0;
    }
}
