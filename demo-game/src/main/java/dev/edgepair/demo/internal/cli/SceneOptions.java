package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.FramingOptions;
import dev.edgepair.demo.internal.options.TechniqueOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.options.ViewOptions;
import dev.edgepair.demo.internal.options.WorldOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that draws a SOURCE. */
@Command
final class SceneOptions {
    static final String SOURCE =
            "A .schem, .litematic, .nbt, .vox or .mca file, a world folder, a saved game, or one of"
                    + " the scenes that 'edgepair scenes' lists. Default: terrain.";

    @Spec
    private CommandSpec spec;

    @Mixin
    Terminal terminal;

    @Mixin
    ViewOptions view;

    @Mixin
    FramingOptions framing;

    @Mixin
    WorldOptions world;

    @Mixin
    TechniqueOptions techniques;

    /** Refuses options that do not go together. */
    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), otherwise);
        }
    }
}
