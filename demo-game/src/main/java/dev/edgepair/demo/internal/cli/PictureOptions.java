package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import dev.edgepair.picture.Shot;

/** The options of the commands that make finished pictures. */
final class PictureOptions extends Options {
    private final Option<String> backend = option(
            "--backend",
            "NAME",
            BackendName::checked,
            "soft (default), gl, or one of your own. diff compares it with gl.");

    private final Option<Integer> supersample = option(
            "--supersample",
            "N",
            Numbers.wholes(1, Shot.MAX_SUPERSAMPLE),
            "Draw N times larger and average down, to smooth edges. 1 (default) to 16.");

    final SceneOptions scene;

    PictureOptions(Terminal terminal) {
        scene = include(new SceneOptions(terminal));
    }

    String backend() {
        return backend.or(BackendName.SOFT);
    }

    Shot shot() {
        return supersample.isGiven() ? scene.shot().withSupersample(supersample.get()) : scene.shot();
    }
}
