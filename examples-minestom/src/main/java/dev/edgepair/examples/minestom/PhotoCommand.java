package dev.edgepair.examples.minestom;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.render.Camera;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import net.minestom.server.command.builder.Command;
import net.minestom.server.component.DataComponents;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.entity.Player;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.map.Framebuffer;
import net.minestom.server.map.MapColors;
import net.minestom.server.map.framebuffers.DirectFramebuffer;

/** {@code /photo}: what the player sees, as a PNG on the server and as a map in their inventory. */
final class PhotoCommand extends Command {
    private static final int WIDTH = 1120;
    private static final int HEIGHT = 640;

    private final Photographer photographer;
    private final Path folder;
    private final AtomicInteger maps = new AtomicInteger();

    /** A player has one photograph in hand at a time, so that nobody can queue up the server's memory. */
    private final Set<UUID> waiting = ConcurrentHashMap.newKeySet();

    PhotoCommand(Photographer photographer, Path folder) {
        super("photo");
        this.photographer = photographer;
        this.folder = folder;
        setDefaultExecutor((sender, context) -> {
            if (!(sender instanceof Player player)) {
                sender.sendMessage("Only a player can take a photo.");
            } else if (!waiting.add(player.getUuid())) {
                sender.sendMessage("Your last photo is still developing.");
            } else {
                take(player);
            }
        });
    }

    /** Returns at once: the drawing, the file and the map are all made off the tick thread. */
    private void take(Player player) {
        Pos feet = player.getPosition();
        Camera eye = Camera.at(feet.x(), feet.y() + player.getEyeHeight(), feet.z(), feet.yaw(), feet.pitch());
        photographer
                .take(eye, player.getInstance().getTime(), WIDTH, HEIGHT)
                .thenApplyAsync(picture -> {
                    giveMap(player, picture);
                    return "Saved " + save(picture).getFileName();
                })
                .exceptionally(failure -> "The photo failed: " + failure.getMessage())
                .thenAccept(message -> {
                    waiting.remove(player.getUuid());
                    player.sendMessage(message);
                });
    }

    private Path save(Image picture) {
        try {
            Path file = Files.createDirectories(folder).resolve(UUID.randomUUID() + ".png");
            Png.write(picture, file);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The map shows the square in the middle of the picture. */
    private void giveMap(Player player, Image picture) {
        Image small = picture.averagedDown(HEIGHT / Framebuffer.HEIGHT);
        int left = (small.width() - Framebuffer.WIDTH) / 2;
        var map = new DirectFramebuffer();
        for (int y = 0; y < Framebuffer.HEIGHT; y++) {
            for (int x = 0; x < Framebuffer.WIDTH; x++) {
                map.set(x, y, MapColors.closestColor(small.get(left + x, y)).getIndex());
            }
        }
        int id = maps.incrementAndGet();
        player.sendPacket(map.preparePacket(id));
        player.scheduleNextTick(entity -> player.getInventory()
                .addItemStack(ItemStack.of(Material.FILLED_MAP).with(DataComponents.MAP_ID, id)));
    }
}
