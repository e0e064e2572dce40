package dev.edgepair.demo.internal.game.player;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.World;
import org.joml.Vector3d;

/** A body that moves twenty times a second, seen through eyes that glide from one tick to the next. */
public final class Player {
    public static final double TICK_SECONDS = 1.0 / 20;

    private static final double SNEAKING_EYE_HEIGHT = 1.27;
    private static final double SPRINTING_WIDENING = 1.1;

    /** Well under any world's floor. A player who falls so far is put back. */
    private static final double VOID_DEPTH = 160;

    private record EyePose(Vec3 feet, double eyeHeight, double widening) {
        Vec3 eye() {
            return new Vec3(feet.x(), feet.y() + eyeHeight, feet.z());
        }
    }

    private final World world;
    private final Head head;
    private final Hotbar hotbar;
    private Body body;
    private EyePose before;
    private EyePose now;

    public Player(World world, SavedPlayer state) {
        this.world = world;
        head = new Head(state.yaw(), state.pitch());
        hotbar = new Hotbar(state.hotbar(), state.slot());
        var feet = new Vec3(state.feet().x(), state.feet().y(), state.feet().z());
        body = new Body(world, feet, state.flying());
        now = new EyePose(feet, SavedPlayer.EYE_HEIGHT, 1);
        before = now;
    }

    public void tick(Intent intent) {
        body.tick(intent, camera(1, Camera.DEFAULT_FOV));
        before = now;
        Vec3 support = body.lastSupported();
        if (body.feet().y() < Math.min(0, support.y()) - VOID_DEPTH) {
            body = new Body(world, support, true);
            before = new EyePose(support, now.eyeHeight, now.widening);
        }
        now = new EyePose(
                body.feet(),
                eased(now.eyeHeight, body.isSneaking() ? SNEAKING_EYE_HEIGHT : SavedPlayer.EYE_HEIGHT),
                eased(now.widening, body.isSprinting() ? SPRINTING_WIDENING : 1));
    }

    private static double eased(double value, double goal) {
        return Math.abs(goal - value) < 0.002 ? goal : (value + goal) / 2;
    }

    /** @param tickShare how far the clock is from the last tick to the next, from 0 to 1 */
    public Camera camera(double tickShare, double fov) {
        Vec3 eye = before.eye().plus(now.eye().plus(before.eye(), -1), tickShare);
        double widened = fov * (before.widening + (now.widening - before.widening) * tickShare);
        return head.cameraAt(eye, widened);
    }

    /** Blocks a tick over the ground; 0 in the air. */
    public double stride() {
        return body.isFlying() || now.feet.y() != before.feet.y()
                ? 0
                : Math.hypot(now.feet.x() - before.feet.x(), now.feet.z() - before.feet.z());
    }

    public void toggleFlying() {
        body.toggleFlying();
    }

    public Head head() {
        return head;
    }

    public Hotbar hotbar() {
        return hotbar;
    }

    public SavedPlayer state() {
        var feet = new Vector3d(body.feet().x(), body.feet().y(), body.feet().z());
        return new SavedPlayer(feet, head.yaw(), head.pitch(), body.isFlying(), hotbar.blocks(), hotbar.slot());
    }

    Body body() {
        return body;
    }
}
