package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.picture.Shot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that make finished pictures. */
@Command
final class PictureOptions {
    @Option(
            names = "--backend",
            paramLabel = "NAME",
            converter = BackendName.class,
            description = "soft (default), gl, or one of your own. diff compares it with gl.")
    String backend = BackendName.SOFT;

    @Option(
            names = "--supersample",
            paramLabel = "N",
            converter = Factor.class,
            description = "Draw N times larger and average down, to smooth edges. 1 (default) to 16.")
    private @Nullable Integer supersample;

    @Mixin
    SceneOptions scene;

    Shot shot() {
        return supersample == null ? scene.shot() : scene.shot().withSupersample(supersample);
    }

    static final class Factor implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Numbers.whole(text, 1, Shot.MAX_SUPERSAMPLE);
        }
    }
}
