package dev.edgepair.demo.internal.scene;

import dev.edgepair.demo.internal.life.Wildlife;
import dev.edgepair.picture.Subject;
import dev.edgepair.picture.Viewfinder;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Pick;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sun;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Block;
import dev.edgepair.world.WorldView;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scene of blocks. Closing it closes its world. */
final class BlockScene implements Scene {
    private static final int CHUNK = 16;
    private static final double PATH_RADIUS = 7;
    private static final double PATH_CLEARANCE = 4;

    private final BlockSet set;
    private final WorldView view;
    private final Subject blocks;
    private final @Nullable Wildlife wildlife;

    BlockScene(Renderer renderer, BlockSet set) {
        this.set = set;
        view = WorldView.of(renderer, set.world());
        if (set.distance().isPresent()) {
            view.setDistance(set.distance().getAsInt());
        }
        blocks = Subject.of(view, set.viewfinder());
        wildlife = set.creatures() ? Wildlife.of(renderer, set.world()) : null;
    }

    @Override
    public Viewfinder viewfinder() {
        return set.viewfinder();
    }

    @Override
    public Optional<Camera> view() {
        return set.view().isPresent() || set.world().isFinite()
                ? set.view()
                : Optional.of(set.world().camera());
    }

    /** In a world, a full turn, looking outward from a circle that stays in one chunk and clears its highest block. */
    @Override
    public List<Camera> path(int views) {
        if (set.distance().isEmpty()) {
            return Scene.super.path(views);
        }
        Camera start = view().orElseThrow();
        int west = (int) Math.floor(start.x()) & -CHUNK;
        int north = (int) Math.floor(start.z()) & -CHUNK;
        double y = IntStream.range(0, CHUNK * CHUNK)
                .flatMap(column -> set.world().surface(west + column % CHUNK, north + column / CHUNK).stream())
                .mapToDouble(surface -> surface + PATH_CLEARANCE)
                .reduce(start.y(), Math::max);
        var middle = new Vec3(west + CHUNK / 2.0, y, north + CHUNK / 2.0);
        view.anchorSky(onCircle(middle, start.yaw(), 0));
        return IntStream.range(0, views)
                .mapToObj(i -> onCircle(middle, start.yaw(), (double) i / views))
                .toList();
    }

    private static Camera onCircle(Vec3 middle, double firstYaw, double turn) {
        double yaw = firstYaw + 360 * turn;
        Vec3 eye = middle.plus(Camera.at(0, 0, 0, yaw, 0).forward(), PATH_RADIUS);
        return Camera.at(eye.x(), eye.y(), eye.z(), yaw, 15 + 8 * StrictMath.sin(6 * Math.PI * turn));
    }

    @Override
    public void loadAround(Camera camera, DoubleConsumer progress) {
        view.loadAround(camera, progress);
    }

    @Override
    public Frame frame(Camera camera, int width, int height, double seconds) {
        return blocks.frame(camera, width, height, seconds);
    }

    @Override
    public Optional<Sun> sun(Camera camera, double seconds) {
        return blocks.sun(camera, seconds);
    }

    @Override
    public void load(Frame frame, DoubleConsumer progress) {
        blocks.load(frame, progress);
    }

    @Override
    public DrawList draws(Frame frame) {
        DrawList list = blocks.draws(frame);
        if (wildlife != null) {
            wildlife.addTo(list, frame);
        }
        return list;
    }

    @Override
    public Block blockOf(Pick pick) {
        return blocks.blockOf(pick);
    }

    @Override
    public List<String> leftOut() {
        return set.world().leftOut();
    }

    @Override
    public void close() {
        if (wildlife != null) {
            wildlife.close();
        }
        view.close();
        set.world().close();
    }
}
