package dev.edgepair.demo.internal.hud;

import dev.edgepair.image.Image;
import java.util.List;

/** The things that the player can hold, and the slots that hold them. */
public interface Shelf<T> {
    /** All that are on offer. */
    List<T> catalogue();

    List<T> slots();

    /** The slot in hand. */
    int slot();

    /** Takes a slot in hand, going round at either end. */
    void select(int slot);

    /** Fills the slot in hand. */
    void put(T thing);

    String nameOf(T thing);

    /** A square of {@code side} pixels. The first call for a thing may take a few milliseconds. */
    Image iconOf(T thing, int side);
}
