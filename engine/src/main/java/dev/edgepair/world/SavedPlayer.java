package dev.edgepair.world;

import dev.edgepair.render.Camera;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The player of a {@link SavedWorld}. Immutable; any thread may use it.
 *
 * @param hotbar {@value #SLOTS} blocks
 * @param slot the one in hand, from 0
 */
public record SavedPlayer(Vector3dc feet, double yaw, double pitch, boolean flying, List<Block> hotbar, int slot) {
    public static final int SLOTS = 9;
    public static final double EYE_HEIGHT = 1.62;

    /** Farther out than this, block coordinates would overflow. */
    private static final int WORLD_EDGE = 1 << 30;

    public SavedPlayer {
        feet = new Vector3d(feet);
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
    public SavedPlayer flyingAt(Camera camera) {
        var below = new Vector3d(camera.x(), camera.y() - EYE_HEIGHT, camera.z());
        return new SavedPlayer(below, camera.yaw(), camera.pitch(), true, hotbar, slot);
    }

    public Camera camera() {
        return Camera.at(feet.x(), feet.y() + EYE_HEIGHT, feet.z(), yaw, pitch);
    }
}
