package dev.edgepair.soft.internal;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Texture;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A software renderer with a flat view of one pixel a block, so that a test can give corners in pixels. */
public final class Easel implements AutoCloseable {
    public static final int SIDE = 160;
    public static final int BLACK = 0xFF000000;
    public static final Frame FLAT =
            Frame.of(Camera.at(0, 0, 0, 180, 0).orthographic(SIDE), SIDE, SIDE).withSky(new Sky(BLACK, BLACK));

    public final Renderer renderer = Renderer.open(new SoftProvider());

    /** Each switch is {@code name=value}, with spaces between. */
    public Easel(String switches) {
        for (String pair : switches.split(" ")) {
            renderer.set(pair.split("=")[0], pair.split("=")[1]);
        }
    }

    /** A quad that faces the flat view. The texture lies on it at one texel a pixel, if it is 16 a side. */
    public static QuadsBuilder add(QuadsBuilder quads, Material material, double[] x, double[] y) {
        quads.quad(material.bothSides());
        for (int i = 0; i < 4; i++) {
            float across = (float) x[i];
            float down = (float) y[i];
            quads.corner(across - SIDE / 2f, SIDE / 2f - down, -10, across / 16, down / 16);
        }
        return quads;
    }

    public static Texture pattern(int side, IntBinaryOperator texel) {
        int[] texels = new int[side * side];
        Arrays.setAll(texels, i -> texel.applyAsInt(i % side, i / side));
        return Texture.of("pattern", new Image(side, side, texels));
    }

    public Image draw(Frame frame, QuadsBuilder quads) {
        try (Mesh mesh = renderer.upload(quads.build())) {
            return renderer.render(frame, new DrawList().add(mesh, 0, 0, 0));
        }
    }

    public long counter(String name) {
        return renderer.counters().get(name);
    }

    @Override
    public void close() {
        renderer.close();
    }
}
