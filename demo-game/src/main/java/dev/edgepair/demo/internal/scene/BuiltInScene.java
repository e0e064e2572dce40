package dev.edgepair.demo.internal.scene;

import dev.edgepair.internal.terrain.TerrainGenerator;
import java.util.Arrays;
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
    POND("Water behind glass behind water, among cut-out plants");

    private final String description;

    BuiltInScene(String description) {
        this.description = description;
    }

    public static Optional<BuiltInScene> named(String id) {
        return Arrays.stream(values()).filter(scene -> scene.id().equals(id)).findFirst();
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

    public Scene open(Stage stage) {
        return switch (this) {
            case TERRAIN -> terrain(stage);
            case BUTTERFLY -> Butterflies.open(stage);
            case BRICKS -> BrickHouse.open(stage);
            case CHANNELS -> ChannelFloor.open(stage);
            case CORRIDOR -> Corridor.open(stage);
            case POND -> Pond.open(stage);
        };
    }

    private static Scene terrain(Stage stage) {
        var terrain = new TerrainGenerator(stage.seed());
        return new WorldScene(stage, terrain, terrain.view(), terrain.bannerSites());
    }
}
