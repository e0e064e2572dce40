package dev.edgepair.examples.headless;

import dev.edgepair.build.Build;
import dev.edgepair.image.Png;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;

/** Draws a schematic, or any other file of blocks. Arguments: that file, and the PNG to write. */
public final class RenderBuild {
    private RenderBuild() {}

    public static void main(String[] args) throws IOException {
        try (Renderer renderer = Renderer.open("soft");
                Build build = Build.open(renderer, Path.of(args[0]))) {
            Frame frame = Frame.of(build.camera(16.0 / 9), 1280, 720);
            Png.write(renderer.render(frame, build.draws(frame)), Path.of(args[1]));
            build.warnings().forEach(System.err::println);
        }
    }
}
