package dev.edgepair.demo.internal.tour;

import static java.util.Map.entry;

import dev.edgepair.demo.internal.tour.Stop.Figure;
import dev.edgepair.image.AnimationWriter;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.world.Packs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** The tour as an {@code index.html}, with its pictures beside it. All its words are the tour's own, so none is escaped. */
public final class TourPage {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 580;

    /** The moment of each wipe that the page keeps. */
    private static final double WIPE_SECONDS = 4;

    private static final int FILM_FRAMES = 48;

    /** What one stop measured. */
    public record Reading(String title, String figure) {}

    private final Path folder;
    private final List<Reading> readings = new ArrayList<>();

    private TourPage(Path folder) {
        this.folder = folder;
    }

    /** @param progress hears shares from 0 to 1 */
    public static List<Reading> write(Path folder, DoubleConsumer progress) throws IOException {
        Files.createDirectories(folder);
        var page = new TourPage(folder);
        Packs packs = Packs.builtIn();
        var links = new StringBuilder();
        var sections = new StringBuilder();
        for (Technique technique : Technique.values()) {
            try (Stop stop = technique.open(packs)) {
                sections.append(page.section(technique, stop));
            }
            links.append(String.format("<a href=\"#%s\">%s</a>", id(technique), technique.title));
            progress.accept((technique.ordinal() + 1.0) / Technique.values().length);
        }
        Files.writeString(folder.resolve("index.html"), fill("tour.html", Map.of("links", links, "stops", sections)));
        return List.copyOf(page.readings);
    }

    private static String id(Technique technique) {
        return technique.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private String section(Technique technique, Stop stop) throws IOException {
        var off = new Image(WIDTH, HEIGHT);
        var on = new Image(WIDTH, HEIGHT);
        Spot spot = stop.contrast(off, on, WIPE_SECONDS);
        Figure figure = stop.measure(off, on, WIPE_SECONDS);
        readings.add(new Reading(technique.title, figure.value() + " " + figure.meaning()));
        String id = id(technique);
        Png.write(off, folder.resolve(id + "-off.png"));
        Png.write(on, folder.resolve(id + "-on.png"));
        String working = id + (stop.isStepped() ? "-working.gif" : "-working.png");
        Figure last = stop.isStepped() ? film(stop, folder.resolve(working)) : still(stop, folder.resolve(working));
        return fill(
                "stop.html",
                Map.ofEntries(
                        entry("id", id),
                        entry("number", technique.ordinal() + 1),
                        entry("title", technique.title),
                        entry("off", technique.off),
                        entry("on", technique.on),
                        entry("overWipe", technique.overWipe),
                        entry("value", figure.value()),
                        entry("meaning", figure.meaning()),
                        entry("x", spot.column()),
                        entry("y", spot.row()),
                        entry("zoom", stop.magnification()),
                        entry("overWorking", technique.overWorking),
                        entry("working", working),
                        entry("lastValue", last.value()),
                        entry("lastMeaning", last.meaning() + (stop.isStepped() ? ", in the last frame" : ""))));
    }

    private static Figure still(Stop stop, Path file) throws IOException {
        var board = new Board(new Image(WIDTH, HEIGHT), 2);
        Figure figure = stop.explain(board, 0);
        Png.write(board.image, file);
        return figure;
    }

    /** At half the size, which the page doubles, to keep the file small. */
    private static Figure film(Stop stop, Path file) throws IOException {
        var board = new Board(new Image(WIDTH / 2, HEIGHT / 2), 1);
        Figure figure = Figure.NONE;
        try (var gif = AnimationWriter.open(file, AnimationWriter.Format.GIF, FILM_FRAMES, Stop.ACT_SECONDS, false)) {
            for (int i = 0; i < FILM_FRAMES; i++) {
                figure = stop.explain(board, Stop.ACT_SECONDS * i / FILM_FRAMES);
                gif.write(board.image);
            }
            gif.finish();
        }
        return figure;
    }

    private static String fill(String resource, Map<String, Object> slots) throws IOException {
        try (InputStream in = Objects.requireNonNull(TourPage.class.getResourceAsStream(resource))) {
            String html = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            for (Map.Entry<String, Object> slot : slots.entrySet()) {
                html = html.replace("{{" + slot.getKey() + "}}", slot.getValue().toString());
            }
            return html;
        }
    }
}
