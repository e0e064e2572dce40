package dev.edgepair.render;

/** Quads that a {@link Renderer} holds. Close it to free them; closing twice is harmless. */
public final class Mesh implements AutoCloseable {
    final Renderer owner;
    final int slot;
    final Quads quads;
    final int[] textureSlots;
    boolean closed;

    Mesh(Renderer owner, int slot, Quads quads, int[] textureSlots) {
        this.owner = owner;
        this.slot = slot;
        this.quads = quads;
        this.textureSlots = textureSlots;
    }

    /** What was uploaded. Any thread may ask. */
    public Quads quads() {
        return quads;
    }

    boolean uses(int textureSlot) {
        for (int used : textureSlots) {
            if (used == textureSlot) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        owner.release(this);
    }
}
