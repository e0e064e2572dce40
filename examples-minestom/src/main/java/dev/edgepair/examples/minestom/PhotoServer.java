package dev.edgepair.examples.minestom;

import dev.edgepair.world.World;
import java.nio.file.Path;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.entity.GameMode;
import net.minestom.server.event.player.AsyncPlayerConfigurationEvent;
import net.minestom.server.instance.Instance;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.instance.LightingChunk;
import net.minestom.server.instance.block.Block;

/** A flat creative world with {@code /photo}, for clients on this machine. Photographs go in the folder {@code photos}. */
public final class PhotoServer {
    static final Pos SPAWN = new Pos(0.5, 40, 0.5);

    private static final long NOON = 6000;

    private PhotoServer() {}

    public static void main(String[] args) {
        start(25565, Path.of("photos"));
    }

    static Instance start(int port, Path folder) {
        MinecraftServer server = MinecraftServer.init();
        InstanceContainer instance = MinecraftServer.getInstanceManager().createInstanceContainer();
        instance.setChunkSupplier(LightingChunk::new);
        instance.setGenerator(unit -> unit.modifier().fillHeight(36, 40, Block.GRASS_BLOCK));
        instance.setTime(NOON);
        MinecraftServer.getGlobalEventHandler().addListener(AsyncPlayerConfigurationEvent.class, event -> {
            event.setSpawningInstance(instance);
            event.getPlayer().setRespawnPoint(SPAWN);
            event.getPlayer().setGameMode(GameMode.CREATIVE);
        });

        World world = InstanceSource.follow(instance);
        var photographer = new Photographer(world);
        MinecraftServer.getCommandManager().register(new PhotoCommand(photographer, folder));
        MinecraftServer.getSchedulerManager().buildShutdownTask(photographer::close);

        server.start("127.0.0.1", port);
        return instance;
    }
}
