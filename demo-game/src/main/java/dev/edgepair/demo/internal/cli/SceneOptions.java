package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.FramingOptions;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.PartOptions;
import dev.edgepair.demo.internal.options.SunOptions;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.options.ViewOptions;
import dev.edgepair.demo.internal.options.WorldOptions;
import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import dev.edgepair.picture.Shot;
import dev.edgepair.world.Lighting;
import java.util.Map;

/** The options of every command that draws a SOURCE. */
final class SceneOptions extends Options {
    static final String FILES =
            "A .schem, .schematic, .litematic, .nbt, .mcstructure, .vox or .mca file, a world folder,"
                    + " a zip of one of those, a saved game";

    static final String SOURCE = FILES + ", or one of the scenes that 'edgepair scenes' lists. Default: terrain.";

    final Option<Lighting> lighting = option(
            "--lighting",
            "build|game",
            SceneOptions::parseLighting,
            "build: a file is shown whole, and even shut rooms get some daylight. game: as 'play' shows a"
                    + " world, under sun and clouds and ending in fog. Default: build for a file, unless --camera and"
                    + " --distance are both given.");

    final Option<String> creatures =
            flag("--creatures", "Also draw the game's animals, where they are at that --time.");

    final Terminal terminal;

    final ViewOptions view = include(new ViewOptions());

    final FramingOptions framing = include(new FramingOptions());

    final SunOptions sun = include(new SunOptions());

    final WorldOptions world = include(new WorldOptions());

    final PartOptions part = include(new PartOptions());

    final TechniqueOptions techniques = include(new TechniqueOptions());

    SceneOptions(Terminal terminal) {
        this.terminal = include(terminal);
    }

    /** The picture asked for. It sets no switches: a command does that once, for all its pictures. */
    Shot shot() {
        require(view.camera().isEmpty() || !framing.hasAngle(), "give --camera or --angle, not both");
        Shot plain = Shot.of(view.size().width(), view.size().height());
        return framing.applyTo(view.applyTo(sun.applyTo(plain))).withSwitches(Map.of());
    }

    private static Lighting parseLighting(String text) {
        return switch (text) {
            case "build" -> Lighting.BUILD;
            case "game" -> Lighting.GAME;
            default -> throw Numbers.expected("build or game", text);
        };
    }
}
