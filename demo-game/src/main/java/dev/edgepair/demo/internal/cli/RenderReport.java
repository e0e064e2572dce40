package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.render.Camera;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Tells of each of render's pictures once its file is in place, and of them all as JSON. */
final class RenderReport {
    private static final List<String> COUNTERS = List.of(
            "quads",
            "segments",
            "dots",
            "pixels",
            "channelTaps",
            "channelTapsUnskipped",
            "textureReads",
            "textureReadsUnskipped");

    /**
     * @param passes the files that were written beside it
     * @param inspection the lines of {@code --inspect}, if it was given
     */
    record Entry(String source, Path file, Camera camera, List<Path> passes, List<String> inspection) {}

    private record Unfinished(Entry entry, CompletableFuture<Void> written) {}

    private record Refusal(String source, String line) {}

    private final Terminal terminal;
    private final boolean carriesOn;
    private final Deque<Unfinished> unfinished = new ArrayDeque<>();
    private final List<Entry> pictures = new ArrayList<>();
    private final List<Refusal> failures = new ArrayList<>();

    /** @param carriesOn whether a file that cannot be written is one failure among others, or ends the command */
    RenderReport(Terminal terminal, boolean carriesOn) {
        this.terminal = terminal;
        this.carriesOn = carriesOn;
    }

    void add(Entry entry, CompletableFuture<Void> written) throws IOException {
        unfinished.add(new Unfinished(entry, written));
        while (!unfinished.isEmpty() && unfinished.element().written.isDone()) {
            finish(unfinished.remove());
        }
    }

    /** Waits for the files that are still being written. */
    void finishAll() throws IOException {
        while (!unfinished.isEmpty()) {
            finish(unfinished.remove());
        }
    }

    private void finish(Unfinished picture) throws IOException {
        Entry entry = picture.entry;
        try {
            picture.written.join();
        } catch (CompletionException e) {
            String line = Failure.of(e).line();
            line = line.contains(entry.file.toString()) ? line : entry.file + ": " + line;
            if (!carriesOn) {
                throw new IOException(line, e);
            }
            addFailure(entry.source, line);
            return;
        }
        pictures.add(entry);
        entry.inspection.forEach(terminal::say);
        terminal.say("Wrote " + entry.file);
        entry.passes.forEach(pass -> terminal.say("Wrote " + pass));
    }

    void addFailure(String source, String line) {
        terminal.complain(line.contains(source) ? line : source + ": " + line);
        failures.add(new Refusal(source, line));
    }

    boolean hasFailures() {
        return !failures.isEmpty();
    }

    JsonObject json(String backend, String renderer, Map<String, Long> counted) {
        var counters = new JsonObject();
        COUNTERS.forEach(name -> counters.addProperty(name, counted.get(name)));
        var written = new JsonArray();
        pictures.forEach(picture -> written.add(describe(picture)));
        var refused = new JsonArray();
        for (Refusal refusal : failures) {
            var failure = new JsonObject();
            failure.addProperty("source", refusal.source);
            failure.addProperty("error", refusal.line);
            refused.add(failure);
        }
        var report = new JsonObject();
        report.addProperty("backend", backend);
        report.addProperty("renderer", renderer);
        report.addProperty("simd", counted.getOrDefault("simd", 0L) > 0);
        report.add("counters", counters);
        report.add("pictures", written);
        report.add("failures", refused);
        return report;
    }

    private static JsonObject describe(Entry entry) {
        Camera camera = entry.camera;
        var picture = new JsonObject();
        picture.addProperty("source", entry.source);
        picture.addProperty("file", entry.file.toString());
        picture.addProperty("camera", Numbers.spell(camera.x(), camera.y(), camera.z(), camera.yaw(), camera.pitch()));
        picture.addProperty(
                camera.isOrthographic() ? "span" : "fov",
                camera.isOrthographic() ? camera.orthoHeight() : camera.fov());
        addIfAny(picture, "passes", entry.passes);
        addIfAny(picture, "inspection", entry.inspection);
        return picture;
    }

    private static void addIfAny(JsonObject picture, String name, List<?> values) {
        if (!values.isEmpty()) {
            var array = new JsonArray();
            values.forEach(value -> array.add(value.toString()));
            picture.add(name, array);
        }
    }
}
