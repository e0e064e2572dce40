package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Progress;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.syntax.Command;
import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.tour.TourPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class TourCommand extends Command {
    private final Option<Path> output = option("--output", "DIR", PATH, "The folder to write. Open its index.html.")
            .alsoNamed("-o")
            .required();

    private final Terminal terminal;

    TourCommand(Terminal terminal) {
        super(
                "Write the game's tour of the five techniques as one page. It needs no display.",
                "  edgepair tour -o tour");
        this.terminal = include(terminal);
    }

    @Override
    public int run() throws IOException {
        List<TourPage.Reading> readings;
        try (Progress progress = terminal.progress("Drawing")) {
            readings = TourPage.write(output.get(), progress);
        }
        var stops = new JsonArray();
        for (TourPage.Reading reading : readings) {
            terminal.say(reading.title() + ": " + reading.figure());
            var stop = new JsonObject();
            stop.addProperty("title", reading.title());
            stop.addProperty("figure", reading.figure());
            stops.add(stop);
        }
        var report = new JsonObject();
        report.addProperty("page", output.get().resolve("index.html").toString());
        report.add("stops", stops);
        terminal.report(report);
        terminal.say("Open " + output.get().resolve("index.html"));
        return Exit.DONE;
    }
}
