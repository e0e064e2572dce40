package dev.edgepair.demo.internal.scene;

import dev.edgepair.render.Renderer;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The scenes that need no file. */
public enum BuiltInScene {
    TERRAIN("Endless hills, forests and lakes, from a seed"),
    BUTTERFLY("Twisted ribbons, bow ties and a waving banner: quads that are not flat"),
    BRICKS("A house whose walls are one quad each, repeating tiles out of one texture memory"),
    CHANNELS("A floor whose red, green and blue each alias at a different distance"),
    CORRIDOR("Long quads, on which affine textures swim and quadratic ones hold still"),
    POND("Water behind glass behind water, among cut-out plants"),
    HARBOUR("A village by the sea, built block by block, for --photo");

    public static final long DEFAULT_SEED = 1;

    private final String description;

    BuiltInScene(String description) {
        this.description = description;
    }

    public static Optional<BuiltInScene> named(String id) {
        for (BuiltInScene scene : values()) {
            if (scene.id().equals(id)) {
                return Optional.of(scene);
            }
        }
        return Optional.empty();
    }

    /** Its name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    /** The software renderer's switches under which it makes its point, to be set after the preset. */
    public Map<String, String> switches() {
        return this == CHANNELS ? Map.of("channels", "rgba") : Map.of();
    }

    /** Any thread may call it. The terrain is that of the default seed. */
    public SceneSource source(Packs packs) {
        return switch (this) {
            case TERRAIN ->
                BlockSet.asInGame(World.builder().packs(packs).terrain(DEFAULT_SEED), WorldView.DEFAULT_DISTANCE);
            case BUTTERFLY -> renderer -> Butterflies.open(renderer, packs);
            case BRICKS -> renderer -> BrickHouse.open(renderer, packs);
            case CHANNELS -> renderer -> ChannelFloor.open(renderer, packs);
            case CORRIDOR -> renderer -> Corridor.open(renderer, packs);
            case POND -> renderer -> Pond.open(renderer, packs);
            case HARBOUR -> Harbour.build(packs);
        };
    }

    public Scene open(Renderer renderer, Packs packs) {
        return source(packs).stage(renderer);
    }
}
