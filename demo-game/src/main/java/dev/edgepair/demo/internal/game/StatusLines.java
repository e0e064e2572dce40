package dev.edgepair.demo.internal.game;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The lines of the F3 panel. */
final class StatusLines {
    private static final List<String> COMPASS = List.of("south", "west", "north", "east");

    private static final Map<String, String> COUNTERS = Map.of(
            "quads", "Quads drawn",
            "segments", "Segments walked",
            "dots", "Dots on them",
            "pixels", "Pixels coloured",
            "textureReads", "Texture reads",
            "textureReadsUnskipped", "  if all were filtered",
            "drawCalls", "Draw calls",
            "glObjects", "OpenGL objects");

    private final List<Map.Entry<String, String>> lines = new ArrayList<>();

    private StatusLines() {}

    static List<Map.Entry<String, String>> of(Session session) {
        var facts = new StatusLines();
        Camera camera = session.place().camera();
        facts.add("Eyes at", "x %.1f  y %.1f  z %.1f", camera.x(), camera.y(), camera.z());
        String heading = COMPASS.get(Math.floorMod(Math.round(camera.yaw() / 90), 4));
        facts.add(
                "Facing", "%s, %.0f degrees %s", heading, Math.abs(camera.pitch()), camera.pitch() < 0 ? "up" : "down");
        if (session.visited().isEmpty()) {
            facts.add(
                    "Aiming at",
                    "%s",
                    session.level()
                            .target()
                            .map(hit -> BlockIcons.nameOf(hit.block()))
                            .orElse("nothing in reach"));
        }
        Runtime runtime = Runtime.getRuntime();
        facts.add(
                "Memory",
                "%d of %d MB",
                (runtime.totalMemory() - runtime.freeMemory()) >> 20,
                runtime.maxMemory() >> 20);
        Image picture = session.viewport.inUse().picture();
        facts.add("Picture", "%d x %d pixels", picture.width(), picture.height());
        session.renderer.counters().forEach(facts::addCounter);
        return facts.lines;
    }

    private void addCounter(String name, long count) {
        if (name.equals("simd")) {
            add("Vector instructions", "%s", count > 0 ? "in use" : "not in use");
        } else if (!name.startsWith("channelTaps")) {
            add(COUNTERS.getOrDefault(name, inWords(name)), "%,d", count);
        }
    }

    /** For a name that the game does not know: {@code texelsRead} becomes "Texels read". */
    static String inWords(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z])|[-_]", " ").toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    private void add(String name, String format, Object... values) {
        lines.add(Map.entry(name, String.format(Locale.ROOT, format, values)));
    }
}
