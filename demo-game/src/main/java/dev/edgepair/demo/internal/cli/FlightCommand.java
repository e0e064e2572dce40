package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.game.Flight;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.options.WorldOptions;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code edgepair flight}. */
@Command(
        name = "flight",
        description = "Time the game as it flies over new terrain, swapping renderers. It needs no display.",
        footer = {"  JAVA_OPTS=-Xmx1g edgepair flight", "  edgepair flight --blocks 1000 --swaps 0 --preset match"})
final class FlightCommand implements Callable<Integer> {
    private static final int MAX_COUNT = 1_000_000;

    @Spec
    private CommandSpec command;

    @Option(names = "--blocks", paramLabel = "N", converter = Count.class, description = "How far. Default: 5000.")
    private int blocks = 5000;

    @Option(names = "--swaps", paramLabel = "N", converter = Count.class, description = "Presses of R. Default: 200.")
    private int swaps = 200;

    @Option(names = "--size", paramLabel = "WxH", converter = Size.Converter.class, description = "Default: 1280x720.")
    private Size size = new Size(1280, 720);

    @Option(names = "--lifeless", description = "Leave out the creatures and the held block, to see what they cost.")
    private boolean lifeless;

    @Mixin
    private WorldOptions worldOptions;

    @Mixin
    private TechniqueOptions techniques;

    @Override
    public Integer call() throws IOException {
        new Flight(blocks, swaps, size, lifeless, worldOptions, techniques.given())
                .run(command.commandLine().getOut()::println, this::warn);
        return Exit.DONE;
    }

    private void warn(String warning) {
        Terminal.complain(command.commandLine().getErr(), "warning: " + warning);
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Numbers.whole(text, 0, MAX_COUNT);
        }
    }
}
