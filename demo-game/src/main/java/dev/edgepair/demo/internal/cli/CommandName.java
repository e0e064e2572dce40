package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.syntax.Command;
import java.util.Locale;

/** The commands, in the order of the help. */
enum CommandName {
    PLAY,
    TOUR,
    RENDER,
    DIFF,
    BENCH,
    FLIGHT,
    INFO,
    SCENES;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Command create(Terminal terminal) {
        return switch (this) {
            case PLAY -> new PlayCommand(terminal);
            case TOUR -> new TourCommand(terminal);
            case RENDER -> new RenderCommand(terminal);
            case DIFF -> new DiffCommand(terminal);
            case BENCH -> new BenchCommand(terminal);
            case FLIGHT -> new FlightCommand(terminal);
            case INFO -> new InfoCommand(terminal);
            case SCENES -> new ScenesCommand(terminal);
        };
    }
}
