package dev.edgepair.demo.internal.game.player;

import dev.edgepair.demo.internal.save.PlayerState;
import dev.edgepair.internal.level.World;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;

/** A body that moves twenty times a second, seen through eyes that glide from one tick to the next. */
public final class Player {
    public static final double TICK_SECONDS = 1.0 / 20;

    private static final double SNEAKING_EYE_HEIGHT = 1.27;
    private static final double SPRINTING_WIDENING = 1.1;

    /** Well under any world's floor. A player who falls so far is put back. */
    private static final double VOID_DEPTH = 160;

    private record Pose(Vec3 feet, double eyeHeight, double widening) {
        Vec3 eye() {
            return new Vec3(feet.x(), feet.y() + eyeHeight, feet.z());
        }
    }

    private final World world;
    private final Head head;
    private final Hotbar hotbar;
    private Body body;
    private Pose before;
    private Pose now;

    public Player(World world, PlayerState state) {
        this.world = world;
        head = new Head(state.yaw(), state.pitch());
        hotbar = new Hotbar(state.hotbar(), state.slot());
        body = new Body(world, state.feet(), state.flying());
        now = new Pose(state.feet(), PlayerState.EYE_HEIGHT, 1);
        before = now;
    }

    public void tick(Intent intent) {
        body.tick(intent, camera(1, Camera.DEFAULT_FOV));
        before = now;
        Vec3 support = body.lastSupported();
        if (body.feet().y() < Math.min(0, support.y()) - VOID_DEPTH) {
            body = new Body(world, support, true);
            before = new Pose(support, now.eyeHeight, now.widening);
        }
        now = new Pose(
                body.feet(),
                eased(now.eyeHeight, body.isSneaking() ? SNEAKING_EYE_HEIGHT : PlayerState.EYE_HEIGHT),
                eased(now.widening, body.isSprinting() ? SPRINTING_WIDENING : 1));
    }

    private static double eased(double value, double goal) {
        return Math.abs(goal - value) < 0.002 ? goal : (value + goal) / 2;
    }

    /** @param tickShare how far the clock is from the last tick to the next, from 0 to 1 */
    public Camera camera(double tickShare, double fov) {
        Vec3 eye = before.eye().plus(now.eye().plus(before.eye(), -1), tickShare);
        return head.cameraAt(eye, fov * (before.widening + (now.widening - before.widening) * tickShare));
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

    public PlayerState state() {
        return new PlayerState(body.feet(), head.yaw(), head.pitch(), body.isFlying(), hotbar.blocks(), hotbar.slot());
    }

    Body body() {
        return body;
    }
}
