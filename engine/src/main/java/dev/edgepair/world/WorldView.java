package dev.edgepair.world;

import dev.edgepair.image.Image;
import dev.edgepair.internal.level.Atmosphere;
import dev.edgepair.internal.level.Banners;
import dev.edgepair.internal.level.Waterline;
import dev.edgepair.internal.level.WorldMeshes;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import java.time.Duration;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws a {@link World} with a {@link Renderer}. It belongs to the renderer's thread; a world can have any number.
 *
 * <p>{@link #render} waits for light and meshes, so its picture repeats exactly. A game loop never waits:
 *
 * <pre>{@code
 * view.update(camera);
 * Frame frame = view.frame(camera, width, height);
 * renderer.draw(renderer.plan(frame, view.draws(frame).add(pig, x, y, z)));
 * }</pre>
 *
 * <p>A finite world is shown whole, from any distance and with no fog, until a {@linkplain #setDistance distance} is
 * set. Any other is shown about the camera, under sun and clouds, and fades into fog.
 */
public final class WorldView implements AutoCloseable {
    /** In chunks, for a world that is not finite. */
    public static final int DEFAULT_DISTANCE = WorldMeshes.DEFAULT_DISTANCE;

    private static final int MAX_DISTANCE = 256;
    private static final double SHADOW_BLUR = 6;
    private static final int WHOLE = WorldMeshes.WHOLE;

    private final Thread thread = Thread.currentThread();
    private final Renderer renderer;
    private final World world;
    private final DimensionKind dimension;
    private final WorldMeshes meshes;
    private @Nullable Atmosphere atmosphere;
    private @Nullable Banners banners;
    private @Nullable Camera skyAnchor;
    private int distance;
    private double seconds;
    private boolean shadows;
    private boolean closed;

    private WorldView(Renderer renderer, World world) {
        this.renderer = renderer;
        this.world = world;
        // Any call would do: it fails here, and not at the first upload, if the renderer is closed or another thread's.
        renderer.switches();
        dimension = world.loaded().source().dimensionKind();
        meshes = world.loaded().newMeshes();
        meshes.attach(renderer, world.warnings);
        distance = world.isFinite() ? WHOLE : DEFAULT_DISTANCE;
        meshes.setDistance(distance);
        seconds = world.time();
    }

    public static WorldView of(Renderer renderer, World world) {
        return new WorldView(Objects.requireNonNull(renderer, "renderer"), Objects.requireNonNull(world, "world"));
    }

    public World world() {
        return world;
    }

    /** Shows the world this many chunks of 16 blocks about the camera, where it ends in fog. */
    public void setDistance(int chunks) {
        requireUsable();
        if (chunks < 1 || chunks > MAX_DISTANCE) {
            throw new IllegalArgumentException(
                    "the view distance must be from 1 to " + MAX_DISTANCE + ", not " + chunks);
        }
        distance = chunks;
        meshes.setDistance(chunks);
    }

    /**
     * Sets the clock of the sky and of animations. A day lasts 1200 s and starts in mid-morning: noon is at 150 s, sunset
     * at 450 and sunrise at 1050.
     */
    public void setTime(double newSeconds) {
        requireUsable();
        if (!Double.isFinite(newSeconds)) {
            throw new IllegalArgumentException("the time must be finite");
        }
        seconds = newSeconds;
    }

    /** Whether the sun and moon of the time of day cast shadows. For a sun of your own, see {@link Frame#withSun}. */
    public void setShadows(boolean cast) {
        requireUsable();
        shadows = cast;
    }

    /** Hangs the sun and clouds about one camera, so that they keep their meshes along a path that is planned ahead. */
    public void anchorSky(Camera camera) {
        requireUsable();
        skyAnchor = Objects.requireNonNull(camera, "camera");
    }

    /** Draws what a camera sees, with every edit made so far. */
    public Image render(Camera camera, int width, int height) {
        requireUsable();
        // Water at the eye decides the frame, so its block comes first.
        world.get((int) Math.floor(camera.x()), 0, (int) Math.floor(camera.z()));
        return render(frame(camera, width, height));
    }

    /** As {@link #render(Camera, int, int)}, for a {@link #frame} with changes such as cutting planes or another sky. */
    public Image render(Frame frame) {
        load(frame, share -> {});
        return renderer.render(frame, draws(frame));
    }

    /**
     * A frame with the sky, daylight and fog of this place and time. It never waits. Just above or below still water or
     * lava, its camera has a nearer near plane, and is kept 0.004 blocks from the surface.
     */
    public Frame frame(Camera camera, int width, int height) {
        requireUsable();
        Frame plain = Frame.of(Waterline.clear(world.loaded(), camera), width, height);
        boolean underWater = distance != WHOLE && world.loaded().isUnderWater(camera.x(), camera.y(), camera.z());
        Frame frame = Atmosphere.apply(plain, dimension, seconds, Math.max(1, distance), underWater);
        if (shadows && dimension == DimensionKind.OVERWORLD) {
            frame = frame.withSun(Atmosphere.sun(seconds)
                    .map(sun -> sun.withBlur(SHADOW_BLUR))
                    .orElse(null));
        }
        return distance == WHOLE || camera.isOrthographic() ? frame.withFog(Fog.NONE) : frame;
    }

    /**
     * The meshes of a frame, as far as they are loaded, with hatched faces where its planes cut a block. It never waits.
     * Add meshes of your own, and draw the list before the next call to this view.
     */
    public DrawList draws(Frame frame) {
        requireUsable();
        var list = new DrawList();
        meshes.addTo(list, frame);
        if (distance != WHOLE && dimension == DimensionKind.OVERWORLD) {
            addSky(list, frame);
        }
        return list;
    }

    private void addSky(DrawList list, Frame frame) {
        if (world.loaded().source() instanceof TerrainGenerator terrain) {
            banners = banners != null ? banners : new Banners(renderer, terrain.bannerSites());
            banners.addTo(list, frame);
        }
        atmosphere = atmosphere != null ? atmosphere : new Atmosphere(renderer);
        Camera eye = skyAnchor != null ? skyAnchor : frame.camera();
        atmosphere.addTo(list, Frame.of(eye, 1, 1).withSky(frame.sky()).withTime(frame.time()));
    }

    /**
     * Waits until all that a frame can show is lit, meshed and uploaded, and does no more than that.
     *
     * @param progress hears shares from 0 to 1, on this thread
     */
    public void load(Frame frame, DoubleConsumer progress) {
        requireUsable();
        meshes.load(frame, progress);
    }

    /** As {@link #load}, for everything in range of a camera, whichever way it may turn. */
    public void loadAround(Camera camera, DoubleConsumer progress) {
        requireUsable();
        meshes.loadAround(camera, progress);
    }

    /**
     * Shows the latest edits and some of what other threads have meshed, nearest first. Call it once a frame. It spends
     * about an eighth of the time since the last call.
     */
    public void update(Camera camera) {
        requireUsable();
        meshes.update(camera);
    }

    /** As {@link #update(Camera)}, with a budget of your own. */
    public void update(Camera camera, Duration budget) {
        requireUsable();
        meshes.update(camera, budget.toNanos());
    }

    /** The share of the chunks in range that updates have brought in, from 0 to 1. */
    public double progress() {
        requireUsable();
        return meshes.progress();
    }

    /** Whether everything within {@code chunks} of a camera, or within the view distance if that is less, is shown. */
    public boolean isReadyAround(Camera camera, int chunks) {
        requireUsable();
        return meshes.isReadyAround(camera, chunks);
    }

    /** Stops its threads and frees its meshes. The world and the renderer stay open. Closing twice is harmless. */
    @Override
    public void close() {
        if (!closed) {
            requireOwnThread();
            closed = true;
            meshes.close();
            if (atmosphere != null) {
                atmosphere.close();
            }
            if (banners != null) {
                banners.close();
            }
        }
    }

    private void requireUsable() {
        requireOwnThread();
        if (closed) {
            throw new IllegalStateException("this view is closed");
        }
        world.loaded();
    }

    private void requireOwnThread() {
        if (!Thread.currentThread().equals(thread)) {
            throw new IllegalStateException("this view belongs to thread '" + thread.getName() + "', not '"
                    + Thread.currentThread().getName() + "'");
        }
    }
}
