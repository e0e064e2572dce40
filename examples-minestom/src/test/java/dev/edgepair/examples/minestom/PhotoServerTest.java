package dev.edgepair.examples.minestom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import net.kyori.adventure.text.TextComponent;
import net.minestom.server.MinecraftServer;
import net.minestom.server.component.DataComponents;
import net.minestom.server.entity.Player;
import net.minestom.server.instance.Instance;
import net.minestom.server.instance.block.Block;
import net.minestom.server.map.Framebuffer;
import net.minestom.server.map.MapColors;
import net.minestom.server.network.ConnectionState;
import net.minestom.server.network.packet.server.SendablePacket;
import net.minestom.server.network.packet.server.play.MapDataPacket;
import net.minestom.server.network.packet.server.play.SystemChatPacket;
import net.minestom.server.network.player.GameProfile;
import net.minestom.server.network.player.PlayerConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A real server ticks in this process. Its one player has a connection that keeps what it is sent. */
@Timeout(120)
class PhotoServerTest {
    private final BlockingQueue<String> chat = new LinkedBlockingQueue<>();
    private final BlockingQueue<MapDataPacket> maps = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    private final class Wire extends PlayerConnection {
        @Override
        public void sendPacket(SendablePacket packet) {
            if (packet instanceof MapDataPacket map) {
                maps.add(map);
            } else if (packet instanceof SystemChatPacket line && line.message() instanceof TextComponent text) {
                chat.add(text.content());
            }
        }

        @Override
        public SocketAddress getRemoteAddress() {
            return new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        }
    }

    private static void onTick(Runnable task) {
        CompletableFuture.runAsync(task, MinecraftServer.getSchedulerManager()::scheduleNextTick)
                .join();
    }

    private Image photo(Player player) throws InterruptedException, IOException {
        onTick(() -> MinecraftServer.getCommandManager().execute(player, "photo"));
        String reply = chat.take();
        assertThat(reply).startsWith("Saved ");
        return Png.read(folder.resolve(reply.substring("Saved ".length())));
    }

    private static boolean isRed(int rgb) {
        return (rgb >> 16 & 0xFF) > 2 * (rgb >> 8 & 0xFF);
    }

    private boolean middleOfNextMapIsRed() throws InterruptedException {
        int index = maps.take().colorContent().data()[Framebuffer.index(64, 64)] & 0xFF;
        MapColors color = MapColors.values()[index / 4];
        return isRed(color.red() << 16 | color.green() << 8);
    }

    @Test
    void aBlockSetOnTheServerIsInTheNextPhoto() throws InterruptedException, IOException {
        Instance instance = PhotoServer.start(0, folder);
        try {
            var wire = new Wire();
            wire.setClientState(ConnectionState.PLAY);
            wire.setServerState(ConnectionState.PLAY);
            Player player = new Player(wire, new GameProfile(UUID.randomUUID(), "Ada"));
            wire.setPlayer(player);
            player.setInstance(instance, PhotoServer.SPAWN).join();

            Image before = photo(player);
            int ground = before.get(before.width() / 2, before.height() - 40);
            assertThat(ground >> 8 & 0xFF).as("green of the grass").isGreaterThan(ground & 0xFF);
            assertThat(isRed(before.get(before.width() / 2, before.height() / 2)))
                    .isFalse();
            assertThat(middleOfNextMapIsRed()).isFalse();

            onTick(() -> instance.setBlock(0, 41, 4, Block.RED_WOOL));
            Image after = photo(player);
            assertThat(isRed(after.get(after.width() / 2, after.height() / 2))).isTrue();
            assertThat(middleOfNextMapIsRed()).isTrue();

            onTick(() -> {});
            onTick(() -> {});
            assertThat(List.of(player.getInventory().getItemStacks()).subList(0, 2))
                    .map(item -> item.get(DataComponents.MAP_ID))
                    .containsExactly(1, 2);
        } finally {
            MinecraftServer.stopCleanly();
        }
    }
}
