package dev.edgepair.demo.internal.game.player;

import dev.edgepair.world.Block;
import java.util.ArrayList;
import java.util.List;

/** The blocks at hand, and which one is held. */
public final class Hotbar {
    private final List<Block> blocks;
    private int slot;

    Hotbar(List<Block> blocks, int slot) {
        this.blocks = new ArrayList<>(blocks);
        this.slot = slot;
    }

    public List<Block> blocks() {
        return List.copyOf(blocks);
    }

    public int slot() {
        return slot;
    }

    public Block held() {
        return blocks.get(slot);
    }

    /** Wraps around at either end. */
    public void select(int newSlot) {
        slot = Math.floorMod(newSlot, blocks.size());
    }

    /** Puts a block in the present slot. */
    public void put(Block block) {
        blocks.set(slot, block);
    }

    /** Selects the slot that has this block, or else puts it in the present one. */
    void take(Block block) {
        if (blocks.contains(block)) {
            slot = blocks.indexOf(block);
        } else {
            put(block);
        }
    }
}
