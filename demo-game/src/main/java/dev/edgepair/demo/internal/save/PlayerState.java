package dev.edgepair.demo.internal.save;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.util.List;

/** What is saved of the player. {@code slot} counts from 0. */
public record PlayerState(Vec3 feet, double yaw, double pitch, boolean flying, List<BlockState> hotbar, int slot) {
    public static final int SLOTS = 9;
    public static final double EYE_HEIGHT = 1.62;

    /** Farther out than this, block coordinates would overflow. */
    private static final int WORLD_EDGE = 1 << 30;

    public PlayerState {
        hotbar = List.copyOf(hotbar);
        if (hotbar.size() != SLOTS || slot < 0 || slot >= SLOTS) {
            throw new IllegalArgumentException("the hotbar must have " + SLOTS + " slots");
        }
        double farthest = Math.max(Math.abs(feet.y()), Math.max(Math.abs(feet.x()), Math.abs(feet.z())));
        if (!(farthest < WORLD_EDGE) || !Double.isFinite(yaw + pitch)) {
            throw new IllegalArgumentException("the player is outside the world");
        }
    }

    /** The same player, flying with eyes where a camera is. */
    public PlayerState flyingAt(Camera camera) {
        var below = new Vec3(camera.x(), camera.y() - EYE_HEIGHT, camera.z());
        return new PlayerState(below, camera.yaw(), camera.pitch(), true, hotbar, slot);
    }

    public Camera camera() {
        return Camera.at(feet.x(), feet.y() + EYE_HEIGHT, feet.z(), yaw, pitch);
    }
}
