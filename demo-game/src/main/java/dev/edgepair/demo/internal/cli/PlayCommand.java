package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.game.Play;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.options.ViewOptions;
import dev.edgepair.demo.internal.options.WorldOptions;
import dev.edgepair.demo.internal.syntax.Command;
import dev.edgepair.demo.internal.syntax.Option;
import java.io.IOException;
import java.nio.file.Path;

/** {@code edgepair play}. */
final class PlayCommand extends Command {
    private final Option<String> source = operands(
            "[SOURCE]", TEXT, "A build or a Minecraft world, which is only read; a saved world; or a built-in scene.");

    private final Option<Path> world = option(
            "--world",
            "DIR",
            PATH,
            "Where edits, settings and screenshots go. Default: in this platform's data folder.");

    private final Option<String> backend =
            option("--backend", "NAME", TEXT, "The first renderer: soft (default) or gl.");

    private final WorldOptions worldOptions = include(new WorldOptions());

    private final ViewOptions view = include(new ViewOptions());

    private final TechniqueOptions techniques = include(new TechniqueOptions());

    private final Terminal terminal;

    PlayCommand(Terminal terminal) {
        super(
                "Play in a window. G starts a tour, R swaps the renderer, and F1 lists the keys.",
                "  edgepair play",
                "  edgepair play --seed 7 --world my-island --backend gl",
                "  edgepair play castle.litematic --pack my-pack.zip");
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        new Play(source.value(), world.value(), backend.or(BackendName.SOFT), worldOptions, view, techniques.given())
                .run(terminal::say, terminal::warn);
        return Exit.DONE;
    }
}
