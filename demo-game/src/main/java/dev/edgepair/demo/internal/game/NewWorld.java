package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.player.Catalogue;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.picture.Shot;
import dev.edgepair.picture.Viewfinder;
import dev.edgepair.render.Camera;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.World;
import org.joml.Vector3d;

/** How a world starts: on foot at its spawn point, or flying where the whole of a build fills the view. */
final class NewWorld {
    /** The share of the view, each way, that a build may fill. The rest keeps it clear of the HUD. */
    private static final double FILL = 0.8;

    private static final int HIGHEST_LIFT = 512;

    private NewWorld() {}

    static SavedPlayer playerIn(World world, boolean terrain, double fov, Size window) {
        Camera heading = terrain ? world.camera() : Camera.at(0, 0, 0, 0, 0);
        var standing = new SavedPlayer(
                inTheOpen(world, world.spawn()),
                heading.yaw(),
                heading.pitch(),
                world.isFinite(),
                Catalogue.FIRST_HOTBAR,
                0);
        if (world.bounds().isEmpty()) {
            return standing;
        }
        Shot whole = Shot.of(window.width(), window.height()).withFov(fov).withFill(FILL);
        return standing.flyingAt(Viewfinder.of(world).camera(whole));
    }

    private static Vector3d inTheOpen(World world, Vector3d feet) {
        for (int lift = 0; lift < HIGHEST_LIFT; lift++) {
            double y = feet.y + lift;
            if (world.collisions(new Cuboid(feet.x - 0.3, y, feet.z - 0.3, feet.x + 0.3, y + 1.8, feet.z + 0.3))
                    .isEmpty()) {
                return new Vector3d(feet.x, y, feet.z);
            }
        }
        return feet;
    }
}
