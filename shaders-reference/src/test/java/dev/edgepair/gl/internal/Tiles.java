package dev.edgepair.gl.internal;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import java.util.function.IntFunction;

/** A square of quads that are one pixel each, so that a frame's pixels can be foretold exactly. */
public final class Tiles {
    private Tiles() {}

    public static Quads quads(int side, IntFunction<Material> material) {
        QuadsBuilder quads = Quads.builder();
        for (int i = 0; i < side * side; i++) {
            int x = i % side;
            int y = -(i / side);
            quads.quad(material.apply(i))
                    .corner(x, y, 0, 0, 0)
                    .corner(x, y - 1, 0, 0, 1)
                    .corner(x + 1, y - 1, 0, 1, 1)
                    .corner(x + 1, y, 0, 1, 0);
        }
        return quads.build();
    }

    static Image render(Renderer renderer, int side, Mesh mesh) {
        Camera camera = Camera.at(side / 2.0, -side / 2.0, 1, 180, 0).orthographic(side);
        return renderer.render(Frame.of(camera, side, side), new DrawList().add(mesh, 0, 0, 0));
    }

    /** The pixel that comes of drawing one quad of this colour. */
    public static int drawn(Renderer renderer, int argb) {
        try (Mesh mesh = renderer.upload(quads(1, i -> Material.of(Texture.ofColor(argb), Layer.SOLID)))) {
            return render(renderer, 1, mesh).get(0, 0);
        }
    }
}
