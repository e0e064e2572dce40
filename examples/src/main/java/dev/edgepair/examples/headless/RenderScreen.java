package dev.edgepair.examples.headless;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Pick;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import dev.edgepair.world.Light;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.joml.Matrix4d;

/** Stands a screen in the terrain that shows a second camera's view, and writes the picture to the file that it is given. */
public final class RenderScreen {
    private RenderScreen() {}

    public static void main(String[] args) throws IOException {
        Texture screen = Texture.of("screen", new Image(128, 128));
        Quads panel = Quads.builder()
                .quad(Material.of(screen, Layer.SOLID))
                .corner(1, 1, 0, 0, 0)
                .corner(1, -1, 0, 0, 1)
                .corner(-1, -1, 0, 1, 1)
                .corner(-1, 1, 0, 1, 0)
                .build();
        try (World world = World.terrain(1);
                Renderer renderer = Renderer.open("soft");
                WorldView view = WorldView.of(renderer, world)) {
            view.setDistance(6);
            Mesh mesh = renderer.upload(panel);
            Camera eye = world.camera();
            Camera drone = Camera.at(eye.x(), eye.y() + 20, eye.z(), 0, 90).withRoll(10);
            Frame frame = view.frame(eye, 640, 360);

            renderer.replace(screen, view.render(drone, 128, 128)); // new texels, on every mesh that has them
            view.load(frame, progress -> {});
            var pose = new Matrix4d().translate(eye.x(), eye.y(), eye.z() + 3).rotateY(0.5);
            Light light = world.light((int) eye.x(), (int) eye.y(), (int) eye.z() + 3);
            DrawList draws = view.draws(frame).add(mesh, pose, light.corner(), DrawList.UNTINTED);
            Image picture = renderer.render(frame, draws);
            Optional<Pick> middle = renderer.pick(320, 180); // its mesh, quad, point and normal

            Png.write(picture, Path.of(args[0]));
            middle.ifPresent(pick -> System.out.println("In the middle: " + (pick.mesh() == mesh ? "screen" : "land")));
        }
    }
}
