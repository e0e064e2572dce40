package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.player.Catalogue;
import dev.edgepair.demo.internal.save.Edits;
import dev.edgepair.demo.internal.save.Origin;
import dev.edgepair.demo.internal.save.PlayerState;
import dev.edgepair.demo.internal.save.Snapshot;
import dev.edgepair.internal.framing.Framing;
import dev.edgepair.internal.framing.Lens;
import dev.edgepair.internal.framing.Silhouette;
import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.render.Camera;

/** How a world starts: on foot at its spawn point, or flying in front of a build that can be seen whole. */
final class NewWorld {
    /** A larger build would fade into the fog if it were framed whole. */
    private static final int LARGEST_FRAMED = 96;

    private static final double ASPECT = 16.0 / 9;

    private NewWorld() {}

    static Snapshot on(Origin origin, BlockSource blocks) {
        Camera heading = blocks instanceof TerrainGenerator terrain ? terrain.view() : Camera.at(0, 0, 0, 0, 0);
        var standing = new PlayerState(
                blocks.spawn(), heading.yaw(), heading.pitch(), blocks.bounds().isPresent(), Catalogue.FIRST_HOTBAR, 0);
        PlayerState player = blocks.bounds()
                .filter(NewWorld::canBeFramed)
                .map(box -> new Framing(Silhouette.of(box), Lens.perspective(ASPECT)).camera())
                .map(standing::flyingAt)
                .orElse(standing);
        return new Snapshot(origin, 0, player, new Edits());
    }

    private static boolean canBeFramed(Box box) {
        return box.sizeX() > 0 && Math.max(box.sizeY(), Math.max(box.sizeX(), box.sizeZ())) <= LARGEST_FRAMED;
    }
}
