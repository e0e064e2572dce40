package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Progress;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.tour.TourPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tour",
        description = "Write the game's tour of the five techniques as one page. It needs no display.",
        footer = "  edgepair tour -o tour")
final class TourCommand implements Callable<Integer> {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder to write. Open its index.html.")
    private Path output = Path.of("");

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() throws IOException {
        List<TourPage.Reading> readings;
        try (Progress progress = terminal.progress("Drawing")) {
            readings = TourPage.write(output, progress);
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
        report.addProperty("page", output.resolve("index.html").toString());
        report.add("stops", stops);
        terminal.report(report);
        terminal.say("Open " + output.resolve("index.html"));
        return Exit.DONE;
    }
}
