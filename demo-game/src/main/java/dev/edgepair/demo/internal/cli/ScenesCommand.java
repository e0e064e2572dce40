package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.syntax.Command;

final class ScenesCommand extends Command {
    private final Terminal terminal;

    ScenesCommand(Terminal terminal) {
        super("List the built-in scenes.", "  edgepair scenes --json");
        this.terminal = include(terminal);
    }

    @Override
    public int run() {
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
        return Exit.DONE;
    }
}
