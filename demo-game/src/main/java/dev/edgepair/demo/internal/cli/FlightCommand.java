package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.game.Flight;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.options.WorldOptions;
import dev.edgepair.demo.internal.syntax.Command;
import dev.edgepair.demo.internal.syntax.Option;
import java.io.IOException;

/** {@code edgepair flight}. */
final class FlightCommand extends Command {
    private static final int MAX_COUNT = 1_000_000;

    private final Option<Integer> blocks =
            option("--blocks", "N", Numbers.wholes(0, MAX_COUNT), "How far. Default: 5000.");

    private final Option<Integer> swaps =
            option("--swaps", "N", Numbers.wholes(0, MAX_COUNT), "Presses of R. Default: 200.");

    private final Option<Size> size = option("--size", "WxH", Size::parse, "Default: 1280x720.");

    private final Option<String> lifeless =
            flag("--lifeless", "Leave out the creatures and the held block, to see what they cost.");

    private final WorldOptions worldOptions = include(new WorldOptions());

    private final TechniqueOptions techniques = include(new TechniqueOptions());

    private final Terminal terminal;

    FlightCommand(Terminal terminal) {
        super(
                "Time the game as it flies over new terrain, swapping renderers. It needs no display.",
                "  JAVA_OPTS=-Xmx1g edgepair flight",
                "  edgepair flight --blocks 1000 --swaps 0 --preset match");
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        new Flight(
                        blocks.or(5000),
                        swaps.or(200),
                        size.or(Size.USUAL),
                        lifeless.isGiven(),
                        worldOptions,
                        techniques.given())
                .run(terminal::say, terminal::warn);
        return Exit.DONE;
    }
}
