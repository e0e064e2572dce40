package dev.edgepair.examples.headless;

import dev.edgepair.image.Png;
import dev.edgepair.picture.Passes;
import dev.edgepair.picture.Shot;
import dev.edgepair.picture.Studio;
import dev.edgepair.picture.Subject;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.io.IOException;
import java.nio.file.Path;

/** Takes the 64 by 64 blocks at a file's origin, and writes a photo, a plan, depths and block ids into a folder. */
public final class RenderPhoto {
    private RenderPhoto() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[1]);
        try (World world = World.builder().area(0, 0, 63, 63).open(Path.of(args[0]));
                Renderer renderer = Renderer.open("soft");
                WorldView view = WorldView.of(renderer, world);
                Studio studio = Studio.of(renderer)) {
            Subject base = Subject.of(view);
            studio.write(base, Shot.of(640, 360).photo(), folder.resolve("photo.png"));

            Shot plan = Shot.of(512, 512).withAngle(180, 90).orthographic();
            studio.write(base, plan.withBackground(Sky.TRANSPARENT), folder.resolve("plan.png"));

            Passes passes = studio.passes(base, plan);
            passes.writeDepth(folder.resolve("depth.npy"));
            Png.write(passes.blocks(), folder.resolve("blocks.png"));
            world.leftOut().forEach(System.err::println);
        }
    }
}
