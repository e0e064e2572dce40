package dev.edgepair.demo.internal.game.player;

import static dev.edgepair.support.Fixtures.LOOKS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.save.Edits;
import dev.edgepair.demo.internal.save.PlayerState;
import dev.edgepair.internal.level.World;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import dev.edgepair.support.Fixtures;

/** A stone floor whose top is at y = 0, from −8 to 24 each way, and a player on it at 0.5, 0.5 who faces south. */
final class Yard {
    static final Intent REST = new Intent(0, 0, false, false, false);
    static final Intent WALK = new Intent(1, 0, false, false, false);

    final World world =
            new World(Fixtures.fill(new BlockStore(), new Box(-8, -1, -8, 24, 0, 24), Fixtures.STONE), LOOKS);
    final Edits edits = new Edits();
    final Player player =
            new Player(world, new PlayerState(new Vec3(0.5, 0, 0.5), 0, 0, false, Catalogue.FIRST_HOTBAR, 0));
    final Hands hands = new Hands(world, LOOKS, edits, player);

    Yard() {
        for (int i = 0; i < 25; i++) {
            world.load(new ChunkPos(i % 5 - 2, i / 5 - 2));
        }
        run(REST, 2);
    }

    void fill(Box box, String block) {
        for (int y = box.minY(); y < box.maxY(); y++) {
            for (int z = box.minZ(); z < box.maxZ(); z++) {
                for (int x = box.minX(); x < box.maxX(); x++) {
                    set(x, y, z, block);
                }
            }
        }
    }

    void set(int x, int y, int z, String block) {
        assertThat(world.set(x, y, z, BlockState.parse(block))).isTrue();
    }

    /** Returns where the feet end. */
    Vec3 run(Intent intent, int ticks) {
        for (int i = 0; i < ticks; i++) {
            player.tick(intent);
        }
        return player.state().feet();
    }

    /** The view from the player's eye to a point. */
    Camera toward(double x, double y, double z) {
        Camera eye = player.state().camera();
        double yaw = Math.toDegrees(Math.atan2(eye.x() - x, z - eye.z()));
        double pitch = Math.toDegrees(Math.atan2(eye.y() - y, Math.hypot(x - eye.x(), z - eye.z())));
        return Camera.at(eye.x(), eye.y(), eye.z(), yaw, pitch);
    }

    void place(String item, double x, double y, double z) {
        player.hotbar().put(Catalogue.itemOf(BlockState.parse(item)));
        hands.use(toward(x, y, z));
    }

    String at(int x, int y, int z) {
        return world.get(x, y, z).toString().replace("minecraft:", "");
    }
}
