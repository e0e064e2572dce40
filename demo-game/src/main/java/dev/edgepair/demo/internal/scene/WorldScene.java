package dev.edgepair.demo.internal.scene;

import dev.edgepair.internal.level.Atmosphere;
import dev.edgepair.internal.level.Banners;
import dev.edgepair.internal.level.World;
import dev.edgepair.internal.level.WorldView;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import dev.edgepair.picture.Viewfinder;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A world as the game shows it: loaded about the camera, under a sky, and fading into fog at the view distance. */
public final class WorldScene implements Scene {
    private static final double PATH_RADIUS = 7;
    private static final double PATH_CLEARANCE = 4;

    private final BlockSource source;
    private final Camera view;
    private final World world;
    private final WorldView meshes;
    private final Atmosphere atmosphere;
    private final Banners banners;
    private int distance;
    private @Nullable Camera pathStart;

    public WorldScene(Stage stage, BlockSource source, Camera view, List<Vec3> bannerSites) {
        this.source = source;
        this.view = view;
        this.distance = stage.distance();
        this.world = new World(source, stage.looks());
        this.meshes = new WorldView(world, stage.renderer());
        this.atmosphere = new Atmosphere(stage.renderer());
        this.banners = new Banners(stage.renderer(), bannerSites);
        meshes.setDistance(distance);
    }

    public World world() {
        return world;
    }

    public WorldView meshes() {
        return meshes;
    }

    public void setDistance(int chunks) {
        distance = chunks;
        meshes.setDistance(chunks);
    }

    @Override
    public Viewfinder viewfinder() {
        return Viewfinder.of(new org.joml.Vector3d(), new org.joml.Vector3d()).withView(view);
    }

    @Override
    public Optional<Camera> view() {
        return Optional.of(view);
    }

    /** A full turn, looking outward from a circle that stays in one chunk and clears its highest block. */
    @Override
    public List<Camera> path(int views) {
        Chunk chunk = source.chunk(ChunkPos.ofBlock((int) Math.floor(view.x()), (int) Math.floor(view.z())));
        double y = IntStream.range(0, Section.SIZE * Section.SIZE)
                .flatMap(column -> chunk.surface(column & 15, column >> 4).stream())
                .mapToDouble(surface -> surface + PATH_CLEARANCE)
                .reduce(view.y(), Math::max);
        var middle =
                new Vec3((chunk.pos().x() + 0.5) * Section.SIZE, y, (chunk.pos().z() + 0.5) * Section.SIZE);
        pathStart = onCircle(middle, 0);
        return IntStream.range(0, views)
                .mapToObj(i -> onCircle(middle, (double) i / views))
                .toList();
    }

    private Camera onCircle(Vec3 middle, double turn) {
        double yaw = view.yaw() + 360 * turn;
        Vec3 eye = middle.plus(Camera.at(0, 0, 0, yaw, 0).forward(), PATH_RADIUS);
        return Camera.at(eye.x(), eye.y(), eye.z(), yaw, 15 + 8 * StrictMath.sin(6 * Math.PI * turn));
    }

    @Override
    public void loadAround(Camera camera, DoubleConsumer progress) {
        meshes.loadAround(camera, progress);
    }

    @Override
    public Frame frame(Camera camera, int width, int height, double seconds) {
        boolean underWater = world.isUnderWater(camera.x(), camera.y(), camera.z());
        Frame frame = Atmosphere.apply(Frame.of(camera, width, height), seconds, distance, underWater);
        return camera.isOrthographic() ? frame.withFog(Fog.NONE) : frame;
    }

    @Override
    public DrawList draws(Frame frame) {
        var list = new DrawList();
        meshes.addTo(list, frame);
        banners.addTo(list, frame);
        // Hung about one point, the sun and clouds keep their meshes along a whole path.
        Camera eye = pathStart == null ? frame.camera() : pathStart;
        atmosphere.addTo(list, Frame.of(eye, 1, 1).withSky(frame.sky()).withTime(frame.time()));
        return list;
    }

    @Override
    public void close() {
        banners.close();
        atmosphere.close();
        meshes.close();
    }
}
