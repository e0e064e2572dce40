package dev.edgepair.examples.sandbox;

import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_A;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_D;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_S;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_SPACE;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_W;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** Walk with WASD, jump with space, break with the left button, place with the right, and choose with 1 to 5. */
public final class Sandbox {
    private static final List<Block> BLOCKS = Stream.of("bricks", "oak_planks", "glass", "glowstone", "red_wool")
            .map(Block::of)
            .toList();

    private final World world;
    private final Vector3d feet;
    private double yaw;
    private double pitch = 40;
    private double rise;

    private Sandbox(World world) {
        this.world = world;
        feet = world.spawn();
    }

    public static void main(String[] args) throws IOException {
        try (World world = args.length > 0 ? World.open(Path.of(args[0])) : World.terrain(1);
                Renderer renderer = Renderer.open("soft");
                WorldView view = WorldView.of(renderer, world);
                var window = new SandboxWindow(854, 480)) {
            view.setDistance(6);
            var player = new Sandbox(world);
            while (window.poll()) {
                player.walk(window);
                player.build(window);
                view.update(player.eye());
                Frame frame = view.frame(player.eye(), window.width, window.height);
                window.show(renderer.render(frame, view.draws(frame)));
            }
        }
    }

    private Camera eye() {
        return Camera.at(feet.x, feet.y + 1.62, feet.z, yaw, pitch);
    }

    private Cuboid body() {
        return new Cuboid(-0.3, 0, -0.3, 0.3, 1.8, 0.3).moved(feet.x, feet.y, feet.z);
    }

    private void walk(SandboxWindow input) {
        yaw += 0.15 * input.mouseX;
        pitch = Math.max(-89, Math.min(89, pitch + 0.15 * input.mouseY));
        var stride = new Vector3d(
                        input.axis(SDL_SCANCODE_A, SDL_SCANCODE_D), 0, input.axis(SDL_SCANCODE_W, SDL_SCANCODE_S))
                .rotateY(Math.toRadians(-yaw))
                .mul(4.5 * input.seconds);
        move(stride.x, 0, 0);
        move(0, 0, stride.z);
        rise = Math.max(-18, rise - 28 * input.seconds);
        if (!move(0, rise * input.seconds, 0)) {
            rise = rise < 0 && input.isDown(SDL_SCANCODE_SPACE) ? 9.5 : 0;
        }
    }

    private boolean move(double x, double y, double z) {
        boolean free = world.collisions(body().moved(x, y, z)).isEmpty();
        if (free) {
            feet.add(x, y, z);
        }
        return free;
    }

    private void build(SandboxWindow input) {
        var ahead = new Vector3d(0, 0, 1).rotateX(Math.toRadians(pitch)).rotateY(Math.toRadians(-yaw));
        world.raycast(new Vector3d(feet).add(0, 1.62, 0), ahead, 6).ifPresent(hit -> {
            int x = hit.x() + hit.face().dx();
            int y = hit.y() + hit.face().dy();
            int z = hit.z() + hit.face().dz();
            if (input.leftClick) {
                world.set(hit.x(), hit.y(), hit.z(), Block.AIR);
            } else if (input.rightClick && !body().overlaps(new Cuboid(x, y, z, x + 1, y + 1, z + 1))) {
                world.set(x, y, z, BLOCKS.get(input.slot % BLOCKS.size()));
            }
        });
    }
}
