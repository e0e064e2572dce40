package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Progress;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.WorldOptions;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.scene.Scenes;
import dev.edgepair.demo.internal.scene.Stage;
import dev.edgepair.internal.framing.Framing;
import dev.edgepair.internal.framing.Lens;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A renderer and the packs, opened once for a command: turns its options into scenes, cameras and frames. */
final class Studio implements AutoCloseable {
    private final SceneOptions options;
    private final List<Plane> planes;
    private final Stage stage;

    Studio(SceneOptions options, String backend) throws IOException {
        this.options = options;
        options.require(
                options.view.camera().isEmpty() || !options.framing.hasAngle(), "give --camera or --angle, not both");
        this.planes = options.view.planes();
        BlockLooks looks = BlockLooks.open(options.world.packs(), options.terminal::warn);
        this.stage = new Stage(
                Renderer.open(backend),
                looks,
                options.world.seed().orElse(TerrainGenerator.DEFAULT_SEED),
                options.world.distance().orElse(WorldOptions.DEFAULT_DISTANCE));
    }

    Renderer renderer() {
        return stage.renderer();
    }

    Scene open(String source) throws IOException {
        boolean asInGame =
                options.view.camera().isPresent() && options.world.distance().isPresent();
        try (Progress progress = options.terminal.progress("Loading")) {
            return Scenes.open(source, stage, asInGame, options.terminal::warn, progress);
        }
    }

    /** The preset that was asked for. */
    String preset() {
        return options.techniques.given().getOrDefault(TechniqueOptions.PRESET, TechniqueOptions.PRESETS.get(0));
    }

    /** The preset that was asked for, or else all. */
    List<String> presets() {
        boolean given = options.techniques.given().containsKey(TechniqueOptions.PRESET);
        return given ? List.of(preset()) : TechniqueOptions.PRESETS;
    }

    /** A preset, then what the source is best seen with, then the switches that were given. */
    Map<String, String> switches(String source, String preset) {
        Map<String, String> switches = new LinkedHashMap<>(Map.of(TechniqueOptions.PRESET, preset));
        BuiltInScene.named(source).ifPresent(scene -> switches.putAll(scene.switches()));
        switches.putAll(options.techniques.given());
        switches.put(TechniqueOptions.PRESET, preset);
        return switches;
    }

    void use(String backend, Map<String, String> switches) {
        renderer().use(backend);
        TechniqueOptions.apply(switches, renderer());
    }

    /** Whether the options place the camera, rather than leave that to the scene. */
    boolean isAimed() {
        return options.view.camera().isPresent() || options.framing.hasAngle() || options.framing.isOrthographic();
    }

    /** The camera given; or else the scene's own, unless a direction is asked for; or else one that frames it whole. */
    Camera camera(Scene scene) {
        Optional<Camera> given = options.view.camera();
        if (given.isPresent() && !options.framing.isOrthographic()) {
            return given.get();
        }
        if (given.isPresent()) {
            Lens lens = lens().turnedTo(given.get().yaw(), given.get().pitch());
            return spanned(given.get()
                    .orthographic(new Framing(scene.subject(), lens).camera().orthoHeight()));
        }
        return scene.view()
                .filter(view -> !isAimed())
                .map(this::withGivenFov)
                .orElseGet(() -> spanned(framing(scene).camera()));
    }

    List<Camera> turntable(Scene scene, int frames) {
        return framing(scene).turntable(frames).stream().map(this::spanned).toList();
    }

    /** The benchmark's cameras. */
    List<Camera> path(Scene scene, int views) {
        if (scene.view().isEmpty()) {
            return turntable(scene, views);
        }
        return scene.path(views).stream().map(this::withGivenFov).toList();
    }

    private Camera withGivenFov(Camera camera) {
        return camera.withFov(options.view.fov().orElse(camera.fov()));
    }

    private Framing framing(Scene scene) {
        boolean isFree = planes.isEmpty() && !options.framing.hasAngle();
        return new Framing(scene.subject(), isFree ? scene.atBestCorner(lens()) : lens());
    }

    private Lens lens() {
        Lens lens = options.framing.lens(options.view.size().aspect(), planes);
        return lens.withFov(options.view.fov().orElse(lens.fov()));
    }

    private Camera spanned(Camera camera) {
        return options.framing.span().map(camera::orthographic).orElse(camera);
    }

    void loadAround(Scene scene, Camera camera) {
        try (Progress progress = options.terminal.progress("Loading")) {
            scene.loadAround(camera, progress);
        }
    }

    /** The frame asked for, {@code scale} times as large. */
    Frame frame(Scene scene, Camera camera, int scale) {
        int width = options.view.size().width() * scale;
        int height = options.view.size().height() * scale;
        Frame frame = scene.frame(camera, width, height, options.view.time().orElse(0));
        return frame.withPlanes(planes).withSky(options.framing.background().orElse(frame.sky()));
    }

    @Override
    public void close() {
        renderer().close();
    }
}
