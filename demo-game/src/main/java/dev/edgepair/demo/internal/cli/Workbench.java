package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Progress;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.image.Image;
import dev.edgepair.picture.Shot;
import dev.edgepair.picture.Studio;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a command draws with: a renderer, its studio, and the switches that the options ask for. */
final class Workbench implements AutoCloseable {
    private final SceneOptions options;
    private final Shot shot;
    private final SourceReader reader;
    private final Renderer renderer;
    private final Studio studio;

    Workbench(SceneOptions options, String backend) {
        this(options, backend, new SourceReader(options, options.view.camera().isPresent(), false));
    }

    Workbench(SceneOptions options, String backend, SourceReader reader) {
        this.options = options;
        this.reader = reader;
        shot = options.shot();
        renderer = Renderer.open(backend);
        studio = Studio.of(renderer);
    }

    Renderer renderer() {
        return renderer;
    }

    Studio studio() {
        return studio;
    }

    Scene open(String source) throws IOException {
        return reader.read(source).stage(renderer);
    }

    /** The preset that was asked for. */
    String preset() {
        String usual = options.sun.isPhoto() ? TechniqueOptions.FINE : TechniqueOptions.PRESETS.get(0);
        return options.techniques.given().getOrDefault(TechniqueOptions.PRESET, usual);
    }

    /** The preset that was asked for, or else all. */
    List<String> presets() {
        boolean given = options.sun.isPhoto() || options.techniques.given().containsKey(TechniqueOptions.PRESET);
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
        renderer.use(backend);
        TechniqueOptions.apply(switches, renderer);
    }

    /** Draws a picture with the backend in use, under a progress bar. */
    Image take(Scene scene, Shot picture) {
        try (Progress progress = options.terminal.progress("Drawing")) {
            studio.onProgress(progress);
            return studio.take(scene, picture);
        }
    }

    /** Says, in one line, what a source holds that its pictures do not show. */
    void noteLeftOut(String source, Scene scene) {
        List<String> leftOut = scene.leftOut();
        if (!leftOut.isEmpty()) {
            options.terminal.complain("note: " + source + ": not drawn: " + String.join("; ", leftOut));
        }
    }

    /** Whether the options place the camera, rather than leave that to the scene. */
    boolean isAimed() {
        return options.view.camera().isPresent() || options.framing.hasAngle() || options.framing.isOrthographic();
    }

    Camera camera(Scene scene) {
        return scene.viewfinder().camera(shot);
    }

    /** The benchmark's cameras. */
    List<Camera> path(Scene scene, int views) {
        List<Shot> shots = scene.view().isEmpty()
                ? scene.viewfinder().turntable(shot, views)
                : scene.path(views).stream().map(shot::withCamera).toList();
        return shots.stream().map(scene.viewfinder()::camera).toList();
    }

    void loadAround(Scene scene, Camera camera) {
        try (Progress progress = options.terminal.progress("Loading")) {
            scene.loadAround(camera, progress);
        }
    }

    /** The frame asked for, {@code scale} times as large. */
    Frame frame(Scene scene, Camera camera, int scale) {
        return Studio.frame(scene, shot.withCamera(camera).withSupersample(scale));
    }

    @Override
    public void close() {
        try {
            studio.close();
        } finally {
            renderer.close();
        }
    }
}
