package dev.edgepair.examples.headless;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.Hit;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.joml.Vector3d;

/** Sets some blocks, and writes their picture to the file that it is given. */
public final class RenderBlocks {
    private RenderBlocks() {}

    public static void main(String[] args) throws IOException {
        try (World world = World.empty(); // or World.open(path), World.terrain(seed), World.of(source)
                Renderer renderer = Renderer.open("soft");
                WorldView view = WorldView.of(renderer, world)) {
            world.fill(0, 0, 0, 15, 0, 15, Block.of("grass_block")); // both corners included
            world.set(8, 1, 8, Block.of("oak_stairs[facing=east]")); // other properties take their defaults
            Block under = world.get(8, 0, 8); // blocks are values: equal states are equal
            Camera camera = Camera.lookingAt(new Vector3d(20, 12, 20), new Vector3d(8, 0, 8));
            Image picture = view.render(camera, 1280, 720); // waits for light and meshes, so it repeats exactly
            Optional<Hit> hit = world.raycast(new Vector3d(8.2, 10, 8.5), new Vector3d(0, -1, 0), 50);

            Png.write(picture, Path.of(args[0]));
            hit.ifPresent(step -> System.out.println(step.block() + " stands on " + under));
        }
    }
}
