package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.game.Play;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.options.ViewOptions;
import dev.edgepair.demo.internal.options.WorldOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code edgepair play}. */
@Command(
        name = "play",
        description = "Play in a window. G starts a tour, R swaps the renderer, and F1 lists the keys.",
        footer = {
            "  edgepair play",
            "  edgepair play --seed 7 --world my-island --backend gl",
            "  edgepair play castle.litematic --pack my-pack.zip"
        })
final class PlayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "SOURCE",
            description = "A build or a Minecraft world, which is only read; a saved world; or a built-in scene.")
    private @Nullable String source;

    @Option(
            names = "--world",
            paramLabel = "DIR",
            description = "Where edits, settings and screenshots go. Default: in this platform's data folder.")
    private @Nullable Path world;

    @Option(names = "--backend", paramLabel = "NAME", description = "The first renderer: soft (default) or gl.")
    private String backend = "soft";

    @Mixin
    private WorldOptions worldOptions;

    @Mixin
    private ViewOptions view;

    @Mixin
    private TechniqueOptions techniques;

    @Override
    public Integer call() throws IOException {
        new Play(
                        Optional.ofNullable(source),
                        Optional.ofNullable(world),
                        backend,
                        worldOptions,
                        view,
                        techniques.given())
                .run(command.commandLine().getOut()::println, this::warn);
        return Exit.DONE;
    }

    private void warn(String warning) {
        Terminal.complain(command.commandLine().getErr(), "warning: " + warning);
    }
}
