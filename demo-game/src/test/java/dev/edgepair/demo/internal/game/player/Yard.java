package dev.edgepair.demo.internal.game.player;

import dev.edgepair.internal.world.Box;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Block;
import dev.edgepair.world.Packs;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.World;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** A stone floor whose top is at y = 0, from −8 to 24 each way, and a player on it at 0.5, 0.5 who faces south. */
final class Yard {
    static final Packs PACKS = Packs.builtIn();
    static final Intent REST = new Intent(0, 0, false, false, false);
    static final Intent WALK = new Intent(1, 0, false, false, false);

    final World world = World.builder().packs(PACKS).empty();
    final List<String> changed = new ArrayList<>();
    final Player player =
            new Player(world, new SavedPlayer(new Vector3d(0.5, 0, 0.5), 0, 0, false, Catalogue.FIRST_HOTBAR, 0));
    final Hands hands = new Hands(world, player, (x, y, z) -> changed.add(x + "," + y + "," + z));

    Yard() {
        fill(new Box(-8, -1, -8, 24, 0, 24), "stone");
        run(REST, 2);
    }

    void fill(Box box, String block) {
        world.fill(box.minX(), box.minY(), box.minZ(), box.maxX() - 1, box.maxY() - 1, box.maxZ() - 1, Block.of(block));
    }

    void set(int x, int y, int z, String block) {
        world.set(x, y, z, Block.of(block));
    }

    /** Returns where the feet end. */
    Vec3 run(Intent intent, int ticks) {
        for (int i = 0; i < ticks; i++) {
            player.tick(intent);
        }
        return player.body().feet();
    }

    /** The view from the player's eye to a point. */
    Camera toward(double x, double y, double z) {
        Camera eye = player.state().camera();
        double yaw = Math.toDegrees(Math.atan2(eye.x() - x, z - eye.z()));
        double pitch = Math.toDegrees(Math.atan2(eye.y() - y, Math.hypot(x - eye.x(), z - eye.z())));
        return Camera.at(eye.x(), eye.y(), eye.z(), yaw, pitch);
    }

    void place(String item, double x, double y, double z) {
        player.hotbar().put(Catalogue.itemOf(Block.of(item)));
        hands.use(toward(x, y, z));
    }

    String at(int x, int y, int z) {
        return world.get(x, y, z).toString().replace("minecraft:", "").replaceAll(",waterlogged=false", "");
    }
}
