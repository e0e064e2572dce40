package dev.edgepair.internal.level;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Box;
import dev.edgepair.render.Backend;
import dev.edgepair.render.BackendProvider;
import dev.edgepair.render.Draw;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import dev.edgepair.support.Fixtures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** A backend that draws nothing, and lets a test see what it holds. */
final class Ledger implements Backend, BackendProvider {
    final Map<Integer, Quads> meshes = new HashMap<>();
    final Renderer renderer = Renderer.open(this);
    int uploads;

    static LoadedWorld world(BlockSource source) {
        return new LoadedWorld(source, Fixtures.LOOKS, 0, EditSet.NONE);
    }

    static void set(LoadedWorld world, int x, int y, int z, BlockState state) {
        world.fill(new Box(x, y, z, x + 1, y + 1, z + 1), state);
    }

    /** Meshes of the whole world, until they are given a distance. */
    WorldMeshes meshesOf(LoadedWorld world) {
        var view = new WorldMeshes(world);
        view.attach(renderer, hole -> {});
        view.setDistance(WorldMeshes.WHOLE);
        return view;
    }

    List<Draw> draws(Frame frame, BiConsumer<DrawList, Frame> scene) {
        var list = new DrawList();
        scene.accept(list, frame);
        return renderer.plan(frame, list).draws();
    }

    /** All that a backend would be given, as values that compare equal if the pictures must. */
    List<Object> contents(Frame frame, BiConsumer<DrawList, Frame> scene) {
        List<Object> contents = new ArrayList<>();
        for (Draw draw : draws(frame, scene)) {
            Quads quads = meshes.get(draw.slot());
            long hash = 0;
            for (int i = 0; i < 4 * quads.count(); i++) {
                int quad = i / 4;
                int corner = i % 4;
                Material material = quads.materials().get(quads.material(quad));
                hash = 31 * hash
                        + Objects.hash(
                                quads.light(quad, corner),
                                material.texture().name(),
                                material.tint(),
                                material.layer());
                for (float value : new float[] {
                    quads.x(quad, corner),
                    quads.y(quad, corner),
                    quads.z(quad, corner),
                    quads.u(quad, corner),
                    quads.v(quad, corner)
                }) {
                    hash = 31 * hash + Float.floatToIntBits(value);
                }
            }
            contents.add(List.of(draw.x(), draw.y(), draw.z(), quads.count(), hash));
        }
        return contents;
    }

    @Override
    public String name() {
        return "ledger";
    }

    @Override
    public Backend open() {
        return this;
    }

    @Override
    public String description() {
        return name();
    }

    @Override
    public void uploadMesh(int slot, Quads quads, int[] textureSlots) {
        meshes.put(slot, quads);
        uploads++;
    }

    @Override
    public void releaseMesh(int slot) {
        meshes.remove(slot);
    }

    @Override
    public void uploadTexture(int slot, Texture texture) {}

    @Override
    public void releaseTexture(int slot) {}

    @Override
    public void draw(FramePlan plan) {}

    @Override
    public void readColor(int[] pixels) {}

    @Override
    public void readDepth(float[] distances) {}

    @Override
    public void close() {}
}
