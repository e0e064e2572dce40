package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.FramingOptions;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.PartOptions;
import dev.edgepair.demo.internal.options.SunOptions;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.options.ViewOptions;
import dev.edgepair.demo.internal.options.WorldOptions;
import dev.edgepair.picture.Shot;
import dev.edgepair.world.Lighting;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that draws a SOURCE. */
@Command
final class SceneOptions {
    static final String FILES =
            "A .schem, .schematic, .litematic, .nbt, .mcstructure, .vox or .mca file, a world folder,"
                    + " a zip of one of those, a saved game";

    static final String SOURCE = FILES + ", or one of the scenes that 'edgepair scenes' lists. Default: terrain.";

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--lighting",
            paramLabel = "build|game",
            converter = LightingName.class,
            description = "build: a file is shown whole, and even shut rooms get some daylight. game: as 'play' shows a"
                    + " world, under sun and clouds and ending in fog. Default: build for a file, unless --camera and"
                    + " --distance are both given.")
    @Nullable
    Lighting lighting;

    @Option(names = "--creatures", description = "Also draw the game's animals, where they are at that --time.")
    boolean creatures;

    @Mixin
    Terminal terminal;

    @Mixin
    ViewOptions view;

    @Mixin
    FramingOptions framing;

    @Mixin
    SunOptions sun;

    @Mixin
    WorldOptions world;

    @Mixin
    PartOptions part;

    @Mixin
    TechniqueOptions techniques;

    /** The picture asked for. It sets no switches: a command does that once, for all its pictures. */
    Shot shot() {
        require(view.camera().isEmpty() || !framing.hasAngle(), "give --camera or --angle, not both");
        Shot plain = Shot.of(view.size().width(), view.size().height());
        return framing.applyTo(view.applyTo(sun.applyTo(plain))).withSwitches(Map.of());
    }

    /** Refuses options that do not go together. */
    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), otherwise);
        }
    }

    static final class LightingName implements ITypeConverter<Lighting> {
        @Override
        public Lighting convert(String text) {
            return switch (text) {
                case "build" -> Lighting.BUILD;
                case "game" -> Lighting.GAME;
                default -> throw Numbers.expected("build or game", text);
            };
        }
    }
}
