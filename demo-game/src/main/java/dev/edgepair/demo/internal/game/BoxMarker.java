package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.hud.Notices;
import dev.edgepair.demo.internal.save.SafeFiles;
import dev.edgepair.render.Camera;
import dev.edgepair.world.BlockBox;
import dev.edgepair.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.joml.RoundingMode;
import org.joml.Vector3i;

/** Marks a box by two corners, and saves what is in it as a {@code .schem}. */
final class BoxMarker {
    private final Notices notices;
    private Optional<Vector3i> first = Optional.empty();
    private CompletableFuture<Void> pending = CompletableFuture.completedFuture(null);

    BoxMarker(Notices notices) {
        this.notices = notices;
    }

    /** The block that the player aims at, or else the air at the player's eyes. */
    private static Vector3i cornerIn(PlayedWorld level) {
        Camera eye = level.camera();
        return level.target()
                .map(hit -> new Vector3i(hit.x(), hit.y(), hit.z()))
                .orElseGet(() -> new Vector3i(eye.x(), eye.y(), eye.z(), RoundingMode.FLOOR));
    }

    /** From the first corner to where the second would be, while one is marked. */
    Optional<BlockBox> box(PlayedWorld level) {
        return first.map(from -> {
            Vector3i to = cornerIn(level);
            return BlockBox.between(from.x, from.y, from.z, to.x, to.y, to.z);
        });
    }

    void mark(PlayedWorld level) {
        Optional<BlockBox> box = box(level);
        first = box.isEmpty() ? Optional.of(cornerIn(level)) : Optional.empty();
        if (box.isPresent()) {
            World world = level.world();
            Path file = level.folder().toAbsolutePath().resolve("builds").resolve(Screenshots.stamp() + ".schem");
            pending = pending.thenRunAsync(() -> write(world, box.get(), file));
        }
    }

    private void write(World world, BlockBox box, Path file) {
        try {
            Files.createDirectories(file.getParent());
            world.writeSchematic(box, file);
            notices.tell("Saved " + file);
        } catch (IOException e) {
            notices.alarm("The box was not saved: " + SafeFiles.reason(e));
        } catch (IllegalArgumentException | IllegalStateException e) {
            notices.alarm("The box was not saved: " + e.getMessage());
        }
    }

    /** Forgets the first corner, and returns whether there was one. */
    boolean cancel() {
        boolean marking = first.isPresent();
        first = Optional.empty();
        return marking;
    }

    /** Waits for the file that is being written. */
    void await() {
        pending.join();
    }
}
