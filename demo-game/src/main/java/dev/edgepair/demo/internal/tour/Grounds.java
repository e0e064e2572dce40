package dev.edgepair.demo.internal.tour;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.world.Block;
import dev.edgepair.world.BlockFace;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;

/** A few blocks on a meadow, whose top is at y = 0 and which fades into the horizon. */
final class Grounds implements AutoCloseable {
    static final int HORIZON = 256;

    private static final Fog HAZE = new Fog(Sky.DAY.horizon() & 0xFFFFFF, 90, HORIZON - 40);

    private final World world;
    private final WorldView view;
    private final QuadsBuilder floors = Quads.builder();
    private final Renderer renderer;
    private Mesh ground;

    Grounds(Renderer renderer, Packs packs) {
        this.renderer = renderer;
        world = World.builder().packs(packs).empty();
        view = WorldView.of(renderer, world);
        ground = renderer.upload(floors.build());
    }

    /** Lays a rectangle of the ground as one quad. */
    void pave(int x0, int z0, int x1, int z1, String block) {
        Material top = world.packs().material(Block.of(block), BlockFace.UP).orElseThrow();
        floors.quad(top)
                .corner(x0, 0, z1, x0, z1)
                .corner(x1, 0, z1, x1, z1)
                .corner(x1, 0, z0, x1, z0)
                .corner(x0, 0, z0, x0, z0);
        Mesh before = ground;
        ground = renderer.upload(floors.build());
        before.close();
    }

    void meadow() {
        pave(-HORIZON, -HORIZON, HORIZON, HORIZON, "grass_block");
    }

    void fill(int x0, int y0, int z0, int x1, int y1, int z1, String block) {
        world.fill(x0, y0, z0, x1, y1, z1, Block.of(block));
    }

    void set(int x, int y, int z, String block) {
        world.set(x, y, z, Block.of(block));
    }

    void tree(int x, int z, int height) {
        fill(x - 2, height - 2, z - 1, x + 2, height - 1, z + 1, "oak_leaves");
        fill(x - 1, height - 2, z - 2, x + 1, height - 1, z + 2, "oak_leaves");
        fill(x - 1, height, z - 1, x + 1, height, z + 1, "oak_leaves");
        set(x, height + 1, z, "oak_leaves");
        fill(x, 0, z, x, height - 1, z, "oak_log");
    }

    static Frame frame(Camera camera, Image picture) {
        return frame(camera, picture.width(), picture.height());
    }

    static Frame frame(Camera camera, int width, int height) {
        return Frame.of(Stop.fitted(camera, width, height), width, height).withFog(HAZE);
    }

    DrawList draws(Frame frame) {
        view.load(frame, share -> {});
        return view.draws(frame).add(ground, 0, 0, 0);
    }

    /** With the ground as a backdrop, which planes leave whole. */
    DrawList drawsToCut(Frame frame) {
        view.load(frame, share -> {});
        return view.draws(frame).addBackdrop(ground, 0, 0, 0);
    }

    @Override
    public void close() {
        view.close();
        world.close();
    }
}
