package dev.edgepair.demo.internal.hud;

import dev.edgepair.demo.internal.text.Downsampler;
import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Vec3;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Isometric pictures of blocks, drawn from their real models by a software renderer that the game's keys never touch. */
public final class BlockIcons implements AutoCloseable {
    private static final int SUPERSAMPLE = 4;
    private static final double YAW = 135;
    private static final double PITCH = 30;

    /** The blocks that an icon's height spans, for a whole cube. */
    private static final double CUBE_SPAN = 1.62;

    private static final BlockState CUBE = BlockState.parse("stone");

    private record Wanted(BlockState block, int side) {}

    private final BlockLooks looks;
    private final Renderer renderer = Renderer.open("soft");
    private final Map<Wanted, Image> drawn = new HashMap<>();

    public BlockIcons(BlockLooks looks) {
        this.looks = looks;
        renderer.set("preset", "match");
        renderer.set("threads", "1");
        renderer.set("simd", "off");
    }

    /** A block's name for a person, such as "Oak planks". */
    static String nameOf(BlockState block) {
        String words = block.path().replace('_', ' ');
        return words.isEmpty() ? block.name() : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A square of {@code side} pixels with a transparent background. */
    public Image of(BlockState block, int side) {
        return drawn.computeIfAbsent(new Wanted(block, side), wanted -> draw(block, side));
    }

    private Image draw(BlockState block, int side) {
        BlockLook look = looks.of(block);
        QuadsBuilder quads = Quads.builder();
        look.quadsAt(0, 0, 0).forEach(quad -> add(quads, quad, quad.material(), 0));
        if (look.boxes().isEmpty() && look.fluid() != Fluid.NONE) {
            looks.of(CUBE).quadsAt(0, 0, 0).forEach(quad -> add(quads, quad, looks.fluidStill(look.fluid()), 0));
        }
        boolean tall = block.property("half", "").equals("lower");
        if (tall) {
            looks.of(block.with("half", "upper"))
                    .quadsAt(0, 0, 0)
                    .forEach(quad -> add(quads, quad, quad.material(), 1));
        }
        Frame frame = Frame.of(camera(look, tall), side * SUPERSAMPLE, side * SUPERSAMPLE);
        try (Mesh mesh = renderer.upload(quads.build())) {
            Image large = renderer.render(frame.withSky(Sky.TRANSPARENT), new DrawList().add(mesh, 0, 0, 0));
            return Downsampler.average(large, SUPERSAMPLE);
        }
    }

    private static void add(QuadsBuilder quads, ModelQuad quad, Material material, int lift) {
        int light = 0x010101
                * switch (quad.face()) {
                    case EAST, WEST -> quad.shade() ? 0xA0 : 0xFF;
                    case NORTH, SOUTH -> quad.shade() ? 0xD0 : 0xFF;
                    case UP, DOWN -> 0xFF;
                };
        quads.quad(material);
        float[] at = quad.positions();
        for (int i = 0; i < 4; i++) {
            quads.corner(
                    at[3 * i], at[3 * i + 1] + lift, at[3 * i + 2], quad.uvs()[2 * i], quad.uvs()[2 * i + 1], light);
        }
    }

    /** Frames the whole cell, so that a slab looks like half a block; but a torch or a door fills its icon. */
    private static Camera camera(BlockLook look, boolean tall) {
        var middle = new Vec3(0.5, 0.5, 0.5);
        double span = CUBE_SPAN;
        if (look.boxes().size() == 1) {
            float[] box = look.boxes().get(0);
            double width = box[3] - box[0] + box[5] - box[2];
            double height = box[4] - box[1] + (tall ? 1 : 0);
            if (width < 1.6) {
                middle = new Vec3((box[0] + box[3]) / 2, box[1] + height / 2, (box[2] + box[5]) / 2);
                span = Math.max(0.8, height * 0.9 + width * 0.4);
            }
        }
        Vec3 eye = middle.plus(Camera.at(0, 0, 0, YAW, PITCH).forward(), -4);
        return Camera.at(eye.x(), eye.y(), eye.z(), YAW, PITCH).orthographic(span);
    }

    @Override
    public void close() {
        renderer.close();
    }
}
