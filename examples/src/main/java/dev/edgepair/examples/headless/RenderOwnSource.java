package dev.edgepair.examples.headless;

import dev.edgepair.image.Png;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldSource;
import dev.edgepair.world.WorldView;
import java.io.IOException;
import java.nio.file.Path;

/** Draws an endless world whose blocks come from a lambda, to the file that it is given. */
public final class RenderOwnSource {
    private RenderOwnSource() {}

    public static void main(String[] args) throws IOException {
        WorldSource posts = chunk -> {
            int x = chunk.minX() + 8;
            int z = chunk.minZ() + 8;
            chunk.fillLayers(0, 3, Block.of("sand"));
            chunk.fill(x, 4, z, x, 7, z, Block.of("oak_log"));
            chunk.set(x, 8, z, Block.of("lantern"));
        };
        try (World world = World.of(posts);
                Renderer renderer = Renderer.open("soft");
                WorldView view = WorldView.of(renderer, world)) {
            view.setDistance(6);
            view.setTime(470); // just after sunset
            Png.write(view.render(Camera.at(3, 9, 0, 20, 10), 640, 360), Path.of(args[0]));
        }
    }
}
