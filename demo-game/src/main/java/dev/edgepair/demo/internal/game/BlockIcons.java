package dev.edgepair.demo.internal.game;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Block;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.Packs;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Isometric pictures of blocks, drawn from their real models by a software renderer that the game's keys never touch. */
final class BlockIcons implements AutoCloseable {
    private static final int SUPERSAMPLE = 4;
    private static final double YAW = 45;
    private static final double PITCH = 30;

    /** The blocks that an icon's height spans, for a whole cube. */
    private static final double CUBE_SPAN = 1.62;

    private record Wanted(Block block, int side) {}

    private final Packs packs;
    private final Renderer renderer = Renderer.open("soft");
    private final Map<Wanted, Image> drawn = new HashMap<>();

    BlockIcons(Packs packs) {
        this.packs = packs;
        renderer.set("preset", "match");
        renderer.set("threads", "1");
        renderer.set("simd", "off");
    }

    /** A block's name for a person, such as "Oak planks". */
    static String nameOf(Block block) {
        String words = block.path().replace('_', ' ');
        return words.isEmpty() ? block.name() : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A square of {@code side} pixels with a transparent background. */
    Image of(Block block, int side) {
        return drawn.computeIfAbsent(new Wanted(block, side), wanted -> draw(block, side));
    }

    private Image draw(Block block, int side) {
        Frame frame = Frame.of(camera(block), side * SUPERSAMPLE, side * SUPERSAMPLE);
        try (Mesh mesh = renderer.upload(packs.quads(block, QuadsBuilder.SELF_LIT))) {
            return renderer.render(frame.withSky(Sky.TRANSPARENT), new DrawList().add(mesh, 0, 0, 0))
                    .averagedDown(SUPERSAMPLE);
        }
    }

    /** Frames the whole cell, so that a slab looks like half a block; but a torch or a door fills its icon. */
    private Camera camera(Block block) {
        var middle = new Vec3(0.5, 0.5, 0.5);
        double span = CUBE_SPAN;
        List<Cuboid> outline = packs.shape(block).outline();
        if (outline.size() == 1) {
            Cuboid box = outline.get(0);
            double width = box.maxX() - box.minX() + box.maxZ() - box.minZ();
            boolean tall = block.property("half").equals("lower");
            double height = (tall ? 2 : box.maxY()) - box.minY();
            if (width < 1.6 || tall) {
                middle =
                        new Vec3((box.minX() + box.maxX()) / 2, box.minY() + height / 2, (box.minZ() + box.maxZ()) / 2);
                span = Math.max(0.8, height * 0.9 + width * 0.4);
            }
        }
        // Blocks face north unless they are turned, so that side is in view.
        Vec3 eye = middle.plus(Camera.at(0, 0, 0, YAW, PITCH).forward(), -4);
        return Camera.at(eye.x(), eye.y(), eye.z(), YAW, PITCH).orthographic(span);
    }

    @Override
    public void close() {
        renderer.close();
    }
}
