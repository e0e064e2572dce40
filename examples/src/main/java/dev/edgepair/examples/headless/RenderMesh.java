package dev.edgepair.examples.headless;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import java.io.IOException;
import java.nio.file.Path;

/** Draws a chequered floor. Argument: the PNG to write. */
public final class RenderMesh {
    private RenderMesh() {}

    public static void main(String[] args) throws IOException {
        var checks = new Image(2, 2, new int[] {0xFFF2E8CF, 0xFF386641, 0xFF386641, 0xFFF2E8CF});
        Quads floor = Quads.builder()
                .quad(Material.of(Texture.of("checks", checks), Layer.SOLID))
                .corner(-4, 0, -4, 0, 0) // x, y, z, then u and v in repeats of the texture
                .corner(-4, 0, 4, 0, 4)
                .corner(4, 0, 4, 4, 4)
                .corner(4, 0, -4, 4, 0)
                .build();
        try (Renderer renderer = Renderer.open("soft")) {
            var draws = new DrawList().add(renderer.upload(floor), 0, 0, 0);
            Frame frame = Frame.of(Camera.at(0, 4, -7, 0, 35), 640, 360);
            Png.write(renderer.render(frame, draws), Path.of(args[0]));
        }
    }
}
