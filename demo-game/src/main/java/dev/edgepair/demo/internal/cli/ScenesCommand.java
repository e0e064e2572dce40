package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "scenes", description = "List the built-in scenes.", footer = "  edgepair scenes --json")
final class ScenesCommand implements Runnable {
    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        var scenes = new JsonArray();
        for (BuiltInScene scene : BuiltInScene.values()) {
            terminal.say(String.format("%-10s %s", scene.id(), scene.description()));
            var entry = new JsonObject();
            entry.addProperty("name", scene.id());
            entry.addProperty("description", scene.description());
            scenes.add(entry);
        }
        var report = new JsonObject();
        report.add("scenes", scenes);
        terminal.report(report);
    }
}
