package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.player.Catalogue;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.picture.Shot;
import dev.edgepair.picture.Viewfinder;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Cuboid;
import dev.edgepair.world.Hit;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldView;
import org.joml.Vector3d;

/** How a world starts: on foot on the terrain, flying over a Minecraft world, or where a whole build fills the view. */
final class NewWorld {
    /** The share of the view, each way, that a build may fill. The rest keeps it clear of the HUD. */
    private static final double FILL = 0.8;

    private static final double CHUNK = 16;
    private static final int HIGHEST_LIFT = 512;

    private NewWorld() {}

    static SavedPlayer playerIn(HeldWorld held, Preferences preferences, Size window) {
        World world = held.world();
        var atSpawn = new SavedPlayer(inTheOpen(world, world.spawn()), 0, 0, true, Catalogue.FIRST_HOTBAR, 0);
        if (held.origin().isTerrain()) {
            Camera view = world.camera();
            return new SavedPlayer(atSpawn.feet(), view.yaw(), view.pitch(), false, atSpawn.hotbar(), 0);
        }
        if (!world.isFinite()) {
            return atSpawn.flyingAt(clearOfFog(world, world.camera(), preferences.get(Preference.DISTANCE)));
        }
        Shot whole = Shot.of(window.width(), window.height())
                .withFov(preferences.exact(Preference.FIELD_OF_VIEW))
                .withFill(FILL);
        return world.bounds().isEmpty()
                ? atSpawn
                : atSpawn.flyingAt(Viewfinder.of(world).camera(whole));
    }

    /** Moves a view forward until what it looks at is within half the view distance. */
    private static Camera clearOfFog(World world, Camera view, int chunks) {
        Vec3 forward = view.forward();
        var eye = new Vector3d(view.x(), view.y(), view.z());
        var along = new Vector3d(forward.x(), forward.y(), forward.z());
        double away = world.raycast(eye, along, CHUNK * WorldView.DEFAULT_DISTANCE)
                .map(Hit::distance)
                .orElse(0.0);
        eye.fma(Math.max(0, away - CHUNK * chunks / 2), along);
        return Camera.at(eye.x, eye.y, eye.z, view.yaw(), view.pitch());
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
