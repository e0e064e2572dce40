package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.image.Image;
import dev.edgepair.picture.Shot;
import dev.edgepair.render.Camera;
import java.io.IOException;
import java.util.Map;
import picocli.CommandLine;

/** A source opened once, as a command opens it, and then drawn in many ways. */
final class Shoot implements AutoCloseable {
    private final String source;
    private final Shot shot;
    private final Workbench studio;
    private final Scene scene;

    Shoot(Object source, Object... options) throws IOException {
        var parsed = new SceneOptions();
        new CommandLine(parsed).parseArgs(Run.args(options));
        this.source = source.toString();
        this.shot = parsed.shot();
        this.studio = new Workbench(parsed, "soft");
        this.scene = studio.open(this.source);
    }

    /** The camera that the command would choose. */
    Camera camera() {
        return studio.camera(scene);
    }

    /** One of 24 cameras on the benchmark's path. */
    Camera onPath(int index) {
        return studio.path(scene, 24).get(index);
    }

    Image gl(Camera camera, int supersample) {
        studio.use("gl", Map.of());
        return take(camera, supersample);
    }

    /** {@code switches} are names and values in turn. */
    Image soft(Camera camera, String preset, String... switches) {
        studio.use("soft", studio.switches(source, preset));
        for (int i = 0; i < switches.length; i += 2) {
            studio.renderer().set(switches[i], switches[i + 1]);
        }
        return take(camera, 1);
    }

    long counter(String name) {
        return studio.renderer().counters().get(name);
    }

    private Image take(Camera camera, int supersample) {
        return studio.take(scene, shot.withCamera(camera).withSupersample(supersample));
    }

    @Override
    public void close() {
        scene.close();
        studio.close();
    }
}
