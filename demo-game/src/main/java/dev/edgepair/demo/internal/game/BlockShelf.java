package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.player.Catalogue;
import dev.edgepair.demo.internal.game.player.Hotbar;
import dev.edgepair.demo.internal.hud.Shelf;
import dev.edgepair.image.Image;
import dev.edgepair.world.Block;
import java.util.List;

/** The player's blocks, as the HUD is handed them. */
final class BlockShelf implements Shelf<Block> {
    private final Session session;
    private final BlockIcons icons;
    private List<Block> catalogue = List.of();

    BlockShelf(Session session, BlockIcons icons) {
        this.session = session;
        this.icons = icons;
    }

    private Hotbar hotbar() {
        return session.level().player().hotbar();
    }

    @Override
    public List<Block> catalogue() {
        if (catalogue.isEmpty()) {
            catalogue = Catalogue.all(session.packs);
        }
        return catalogue;
    }

    @Override
    public List<Block> slots() {
        return hotbar().blocks();
    }

    @Override
    public int slot() {
        return hotbar().slot();
    }

    @Override
    public void select(int slot) {
        hotbar().select(slot);
    }

    @Override
    public void put(Block block) {
        hotbar().put(block);
    }

    @Override
    public String nameOf(Block block) {
        return BlockIcons.nameOf(block);
    }

    @Override
    public Image iconOf(Block block, int side) {
        return icons.of(block, side);
    }
}
