package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.syntax.Command;
import dev.edgepair.demo.internal.syntax.PlainLine;
import dev.edgepair.image.Image;
import dev.edgepair.picture.Shot;
import dev.edgepair.render.Camera;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** A source opened once, as a command opens it, and then drawn in many ways. */
final class Shoot implements AutoCloseable {
    private final String source;
    private final Shot shot;
    private final Workbench studio;
    private final Scene scene;

    private static final class SceneCommand extends Command {
        final SceneOptions options =
                include(new SceneOptions(new Terminal(new PrintWriter(System.out), new PrintWriter(System.err))));

        SceneCommand() {
            super("Only holds options.");
        }

        @Override
        public int run() {
            throw new UnsupportedOperationException();
        }
    }

    Shoot(Object source, Object... options) throws IOException {
        var command = new SceneCommand();
        assertThat(PlainLine.read(List.of(Run.args(options)), command)).isTrue();
        SceneOptions parsed = command.options;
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
