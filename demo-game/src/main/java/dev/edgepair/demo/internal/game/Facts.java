package dev.edgepair.demo.internal.game;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The lines of the F3 panel. */
final class Facts {
    private static final List<String> COMPASS = List.of("south", "west", "north", "east");

    private final List<Map.Entry<String, String>> lines = new ArrayList<>();

    private Facts() {}

    static List<Map.Entry<String, String>> of(Session session) {
        var facts = new Facts();
        Camera camera = session.place().camera();
        facts.add("eye", "%.1f  %.1f  %.1f", camera.x(), camera.y(), camera.z());
        String heading = COMPASS.get(Math.floorMod(Math.round(camera.yaw() / 90), 4));
        facts.add("facing", "%s  %.1f  %.1f", heading, camera.yaw(), camera.pitch());
        if (session.visited().isEmpty()) {
            String target = session.level
                    .target()
                    .map(hit -> session.level
                            .scene()
                            .world()
                            .get(hit.x(), hit.y(), hit.z())
                            .path())
                    .orElse("-");
            facts.add("target", "%s", target);
        }
        Runtime runtime = Runtime.getRuntime();
        facts.add(
                "heap", "%d of %d MB", (runtime.totalMemory() - runtime.freeMemory()) >> 20, runtime.maxMemory() >> 20);
        Image picture = session.viewport.inUse().picture();
        facts.add("picture", "%dx%d", picture.width(), picture.height());
        session.stage.renderer().counters().forEach((name, count) -> facts.add(name, "%,d", count));
        return facts.lines;
    }

    private void add(String name, String format, Object... values) {
        lines.add(Map.entry(name, String.format(Locale.ROOT, format, values)));
    }
}
