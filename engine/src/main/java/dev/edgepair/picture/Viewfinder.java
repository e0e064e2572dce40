package dev.edgepair.picture;

import dev.edgepair.internal.framing.BestCorner;
import dev.edgepair.internal.framing.Framing;
import dev.edgepair.internal.framing.Lens;
import dev.edgepair.internal.framing.Lookout;
import dev.edgepair.internal.framing.Silhouette;
import dev.edgepair.internal.level.LoadedWorld;
import dev.edgepair.internal.level.WorldAccess;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Sun;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cameras that a {@link Shot} leaves open. It needs no renderer, and any thread may use it. It measures a world
 * when first asked and remembers, so make another after an edit that changes the outline.
 *
 * <pre>{@code
 * Camera whole = Viewfinder.of(world).camera(Shot.of(1280, 720));
 * }</pre>
 */
public final class Viewfinder {
    private final @Nullable World world;
    private final @Nullable Silhouette box;
    private final @Nullable Camera view;
    private final boolean findsCorner;
    private final Map<Double, Double> bestYaws = new HashMap<>();
    private @Nullable Silhouette traced;
    private List<Plane> tracedUnder = List.of();

    private Viewfinder(@Nullable World world, @Nullable Silhouette box, @Nullable Camera view, boolean findsCorner) {
        this.world = world;
        this.box = box;
        this.view = view;
        this.findsCorner = findsCorner;
    }

    /**
     * A finite world is framed whole, by the shapes that can be seen, from the corner that shows most. Any other is seen
     * from its {@linkplain World#camera camera}, or about its spawn point: frame its {@link #surroundings} for a map.
     */
    public static Viewfinder of(World world) {
        return new Viewfinder(Objects.requireNonNull(world, "world"), null, null, true);
    }

    /** Frames a box, from its least corner to its greatest. */
    public static Viewfinder of(Vector3dc min, Vector3dc max) {
        if (!(min.isFinite() && max.isFinite() && min.x() <= max.x() && min.y() <= max.y() && min.z() <= max.z())) {
            throw new IllegalArgumentException("a box must be finite, and run from its least corner to its greatest");
        }
        return new Viewfinder(null, Silhouette.between(vec(min), vec(max)), null, false);
    }

    /** The square that reaches some chunks each way from a point, as a finite world that is closed on its own. */
    public static World surroundings(World world, Vector3dc middle, int chunks) {
        int x = (int) Math.floor(middle.x()) >> 4;
        int z = (int) Math.floor(middle.z()) >> 4;
        return world.excerpt((x - chunks) << 4, (z - chunks) << 4, (x + chunks) << 4 | 15, (z + chunks) << 4 | 15);
    }

    private static Vec3 vec(Vector3dc vector) {
        return new Vec3(vector.x(), vector.y(), vector.z());
    }

    /** One that uses this camera for a shot that gives no camera or angle and is not orthographic. */
    public Viewfinder withView(Camera camera) {
        return new Viewfinder(world, box, Objects.requireNonNull(camera, "camera"), findsCorner);
    }

    /** One that looks from the south-east unless a shot gives an angle, so that builds which share a front stand alike. */
    public Viewfinder fromSouthEast() {
        return new Viewfinder(world, box, view, false);
    }

    /** Where a shot is taken from. */
    public Camera camera(Shot shot) {
        return aim(shot).camera().orElseThrow();
    }

    /**
     * The shot with all that it left open settled: its camera; and, if it is framed, its sun and a cut under the Nether's
     * roof. Nothing is then left to work out when it is taken.
     */
    public Shot aim(Shot shot) {
        Camera given = shot.camera;
        if (given == null && shot.angle == null && !shot.orthographic) {
            given = view != null || world == null || world.isFinite() ? view : world.camera();
        }
        if (given != null) {
            return shot.withCamera(throughLens(given, shot));
        }
        Shot open = unroofed(shot);
        Framing framing = framing(open);
        Shot aimed = framed(open, framing.camera());
        if (aimed.sun == null || !aimed.shadows || !aimed.groundShadow || !standsAlone()) {
            return aimed;
        }
        return framed(aimed, framing.cameraWithShadow(aimed.sun.toward()));
    }

    /** Shots from evenly about the subject, all at the one distance at which it never leaves the picture. */
    public List<Shot> turntable(Shot shot, int frames) {
        if (frames < 1 || shot.camera != null) {
            throw new IllegalArgumentException("a turntable needs at least one frame, and a shot with no camera");
        }
        Shot open = unroofed(shot);
        List<Shot> shots = new ArrayList<>();
        for (Camera camera : framing(open).turntable(frames)) {
            shots.add(framed(open, camera));
        }
        return shots;
    }

    private Camera throughLens(Camera given, Shot shot) {
        if (given.isOrthographic()) {
            return spanned(given, shot);
        }
        Camera camera = shot.fov == null ? given : given.withFov(shot.fov);
        if (shot.span != null || !shot.orthographic) {
            return spanned(camera, shot);
        }
        Lens lens = lens(shot).turnedTo(camera.yaw(), camera.pitch());
        return camera.orthographic(
                new Framing(silhouette(shot), lens, shot.fill).camera().orthoHeight());
    }

    private Shot framed(Shot shot, Camera camera) {
        Shot aimed = shot.withCamera(spanned(camera, shot));
        if (shot.sun == null && shot.isSunlit() && standsAlone()) {
            Sun sun = Staging.overShoulder(camera);
            return aimed.withSun(sun.yaw(), sun.pitch()).withShadows(shot.shadows);
        }
        return aimed;
    }

    private Shot unroofed(Shot shot) {
        if (world == null || !world.isFinite() || !shot.planes.isEmpty()) {
            return shot;
        }
        LoadedWorld loaded = WorldAccess.loaded(world);
        OptionalInt level = Lookout.levelUnderRoof(loaded.edited(), loaded.looks());
        return level.isEmpty() ? shot : shot.withPlanes(List.of(new Plane(0, -1, 0, level.getAsInt())));
    }

    private static Camera spanned(Camera camera, Shot shot) {
        return shot.span == null ? camera : camera.orthographic(shot.span);
    }

    private Framing framing(Shot shot) {
        Lens lens = lens(shot);
        Silhouette subject = silhouette(shot);
        if (findsCorner && world != null && world.isFinite() && shot.planes.isEmpty() && shot.angle == null) {
            lens = lens.turnedTo(bestYaw(world, subject, lens), lens.pitch());
        }
        return new Framing(subject, lens, shot.fill);
    }

    private synchronized double bestYaw(World blocks, Silhouette subject, Lens lens) {
        Double best = bestYaws.get(lens.yaw());
        if (best == null) {
            LoadedWorld loaded = WorldAccess.loaded(blocks);
            best = BestCorner.of(loaded.edited(), loaded.looks(), subject, lens).yaw();
            bestYaws.put(lens.yaw(), best);
        }
        return best;
    }

    /** With no angle, it looks from the corner that the planes have cut away. */
    private static Lens lens(Shot shot) {
        Lens lens = shot.orthographic ? Lens.isometric(shot.aspect()) : Lens.perspective(shot.aspect());
        lens = shot.fov == null ? lens : lens.withFov(shot.fov);
        if (shot.angle != null) {
            return lens.turnedTo(shot.angle.yaw(), shot.angle.pitch());
        }
        boolean fromWest = false;
        boolean fromNorth = false;
        for (Plane plane : shot.planes) {
            fromWest |= plane.a() > 0;
            fromNorth |= plane.c() > 0;
        }
        double yaw = fromNorth ? 180 - lens.yaw() : lens.yaw();
        return lens.turnedTo(fromWest ? -yaw : yaw, lens.pitch());
    }

    /** Whether the subject ends within its {@link #silhouette}, and has no ground of its own about it. */
    boolean standsAlone() {
        return world == null ? view == null : world.isFinite();
    }

    synchronized Silhouette silhouette(Shot shot) {
        if (world == null) {
            return Objects.requireNonNull(box);
        }
        if (!world.isFinite()) {
            return Silhouette.around(vec(world.spawn()));
        }
        if (traced == null || !tracedUnder.equals(shot.planes)) {
            LoadedWorld loaded = WorldAccess.loaded(world);
            BlockSource blocks = loaded.edited();
            traced = Silhouette.of(blocks, blocks.chunks(), loaded.looks(), shot.planes);
            tracedUnder = shot.planes;
        }
        return traced;
    }
}
