package dev.edgepair.demo.internal.game.player;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.BlockShape;
import dev.edgepair.world.World;
import java.util.Set;

/** How the player moves. Speeds are in blocks a tick, and the numbers give the gaits that Minecraft players know. */
final class Body {
    private static final double WIDTH = 0.6;
    private static final double HEIGHT = 1.8;
    private static final double SNEAKING_HEIGHT = 1.5;

    private static final double GRAVITY = 0.08;
    private static final double FALL_DRAG = 0.98;
    private static final double JUMP_SPEED = 0.42;
    private static final double SPRINT_JUMP_BOOST = 0.2;
    private static final double CLIMB_SPEED = 0.15;
    private static final double LIFT = 0.15;
    private static final double LIFT_DRAG = 0.6;
    private static final double STROKE = 0.04;
    private static final double SINKING = 0.005;
    private static final double WATER_DRAG = 0.8;
    private static final double SHORE_HOP = 0.3;
    private static final double WADING_DEPTH = 0.4;
    private static final double SNEAKING_PACE = 0.3;
    private static final Set<String> CLIMBABLE = Set.of("ladder", "vine");

    /** Each tick adds {@code push} to the level speed, moves, and then keeps {@code drag} of that speed. */
    private enum Gait {
        WALKING(0.098, 1.3, 0.546),
        FALLING(0.0196, 1.3, 0.91),
        SWIMMING(0.0196, 2.5, WATER_DRAG),
        FLYING(0.049, 2, 0.91);

        final double push;
        final double sprintFactor;
        final double drag;

        Gait(double push, double sprintFactor, double drag) {
            this.push = push;
            this.sprintFactor = sprintFactor;
            this.drag = drag;
        }
    }

    private final World world;
    private Vec3 feet;
    private Vec3 lastSupported;
    private double speedX;
    private double speedY;
    private double speedZ;
    private boolean flying;
    private boolean onGround;
    private boolean blocked;
    private boolean sneaking;
    private boolean sprinting;

    Body(World world, Vec3 feet, boolean flying) {
        this.world = world;
        this.feet = feet;
        this.flying = flying;
        lastSupported = feet;
    }

    void tick(Intent intent, Camera look) {
        if (!world.isLoaded(floor(feet.x()), floor(feet.z()))) {
            return; // The ground is not here yet.
        }
        boolean swimming = !flying && isFluid(WADING_DEPTH);
        Gait gait = flying ? Gait.FLYING : swimming ? Gait.SWIMMING : onGround ? Gait.WALKING : Gait.FALLING;
        sneaking = (intent.sneak() && !flying && !swimming) || (sneaking && !hasRoom(box(HEIGHT)));
        sprinting = (sprinting || intent.sprint()) && intent.forward() > 0 && !sneaking && (flying || !blocked);
        push(intent, gait, look);
        switch (gait) {
            case FLYING -> speedY += LIFT * intent.upward();
            case SWIMMING -> swim(intent, look);
            case WALKING, FALLING -> jumpOrClimb(intent, look);
        }
        move();
        speedX *= gait.drag;
        speedZ *= gait.drag;
        speedY = switch (gait) {
            case FLYING -> speedY * LIFT_DRAG;
            case SWIMMING -> speedY * WATER_DRAG - SINKING;
            case WALKING, FALLING -> (speedY - GRAVITY) * FALL_DRAG;
        };
        flying &= !onGround;
        lastSupported = gait == Gait.FALLING ? lastSupported : feet;
    }

    private void push(Intent intent, Gait gait, Camera look) {
        double length = Math.hypot(intent.forward(), intent.right());
        if (length > 0) {
            double pace = sneaking ? SNEAKING_PACE : sprinting ? gait.sprintFactor : 1;
            accelerate(look, intent.forward(), intent.right(), gait.push * pace / length);
        }
    }

    private void accelerate(Camera look, int forward, int right, double amount) {
        Vec3 side = look.right();
        speedX += (forward * side.z() + right * side.x()) * amount;
        speedZ += (right * side.z() - forward * side.x()) * amount;
    }

    private void swim(Intent intent, Camera look) {
        speedY += STROKE * intent.upward();
        if (sprinting && isFluid(1)) {
            speedY += STROKE * look.forward().y();
        }
        if (blocked && intent.jump() && !isFluid(1)) {
            speedY = SHORE_HOP;
        }
    }

    private void jumpOrClimb(Intent intent, Camera look) {
        if (CLIMBABLE.contains(
                world.get(floor(feet.x()), floor(feet.y()), floor(feet.z())).path())) {
            speedY = blocked || intent.jump() ? CLIMB_SPEED : Math.max(speedY, sneaking ? 0 : -CLIMB_SPEED);
        } else if (intent.jump() && onGround) {
            speedY = JUMP_SPEED;
            accelerate(look, 1, 0, sprinting ? SPRINT_JUMP_BOOST : 0);
        }
    }

    private void move() {
        var wanted = new Vec3(speedX, speedY, speedZ);
        var obstacles = new Obstacles(world, box(), wanted);
        boolean walking = onGround && speedY <= 0;
        if (walking && sneaking) {
            wanted = obstacles.keepFooting(wanted);
        }
        Vec3 moved = walking ? obstacles.walk(wanted) : obstacles.slide(wanted);
        feet = feet.plus(moved, 1);
        onGround = wanted.y() < 0 && moved.y() != wanted.y();
        // Brushing along a wall is not running into it.
        blocked = Math.hypot(moved.x(), moved.z()) < 0.9 * Math.hypot(wanted.x(), wanted.z());
        speedX = moved.x() == speedX ? speedX : 0;
        speedY = moved.y() == speedY ? speedY : 0;
        speedZ = moved.z() == speedZ ? speedZ : 0;
    }

    private boolean isFluid(double aboveFeet) {
        BlockShape there = world.shape(floor(feet.x()), floor(feet.y() + aboveFeet), floor(feet.z()));
        return there.holdsWater() || there.holdsLava();
    }

    private boolean hasRoom(Aabb box) {
        return new Obstacles(world, box, new Vec3(0, 0, 0)).leaveRoomFor(box);
    }

    private static int floor(double coordinate) {
        return (int) Math.floor(coordinate);
    }

    private Aabb box(double height) {
        return Aabb.standingAt(feet, WIDTH, height);
    }

    Aabb box() {
        return box(sneaking ? SNEAKING_HEIGHT : HEIGHT);
    }

    void toggleFlying() {
        flying = !flying;
        // A small hop, or the first tick on the ground would end the flight.
        speedY = flying && onGround ? LIFT : 0;
        onGround = false;
    }

    Vec3 feet() {
        return feet;
    }

    /** Where the feet were before the present fall, if any. */
    Vec3 lastSupported() {
        return lastSupported;
    }

    boolean isFlying() {
        return flying;
    }

    boolean isSneaking() {
        return sneaking;
    }

    boolean isSprinting() {
        return sprinting;
    }
}
