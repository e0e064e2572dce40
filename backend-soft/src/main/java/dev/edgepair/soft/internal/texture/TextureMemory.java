package dev.edgepair.soft.internal.texture;

import dev.edgepair.image.Image;
import dev.edgepair.render.Texture;
import java.util.Arrays;

/** The one memory in which every pattern lives, with no padding. Beside it, luma is kept eight times more. */
public final class TextureMemory {
    static final int WINDOW_TAPS = 4;

    private final BankAllocator allocator = new BankAllocator();
    private int[] texels = new int[Bank.PITCH];
    private int[] lumaWindows = new int[2 * Bank.PITCH];

    /** By {@link Bank#locate}. */
    public int[] texels() {
        return texels;
    }

    /**
     * Two ints for each texel: the luma bytes of it and the next three along u, and then along v, wrapping inside the
     * bank. One load brings a whole row of a box, which is how skipping chroma saves time.
     */
    int[] lumaWindows() {
        return lumaWindows;
    }

    /** A copy of the rows that hold a bank, from the left as far as they are used. */
    public Image rowsOf(int bank) {
        var rows = new Image(allocator.usedWidth(Bank.v(bank)), Bank.side(bank, 0));
        for (int v = 0; v < rows.height(); v++) {
            System.arraycopy(texels, (Bank.v(bank) + v) * Bank.PITCH, rows.pixels(), v * rows.width(), rows.width());
        }
        return rows;
    }

    /** Stores one frame with its mip levels, and returns its bank. */
    int store(Texture texture, int frame) {
        int bank = allocator.allocate(texture.levels() - 1, texture.name());
        int needed = (Bank.v(bank) + texture.size()) * Bank.PITCH;
        if (texels.length < needed) {
            int length = Math.min(Math.max(needed, texels.length * 3 / 2), Bank.PITCH << Bank.V_BITS);
            lumaWindows = Arrays.copyOf(lumaWindows, 2 * length);
            texels = Arrays.copyOf(texels, length);
        }
        for (int level = 0; level < texture.levels(); level++) {
            storeLevel(bank, level, texture.texels(frame, level));
        }
        return bank;
    }

    private void storeLevel(int bank, int level, int[] pattern) {
        int side = Bank.side(bank, level);
        int mask = side - 1;
        int[] luma = new int[pattern.length];
        for (int i = 0; i < luma.length; i++) {
            luma[i] = Channels.luma(pattern[i]);
        }
        int[] windows = lumaWindows;
        for (int v = 0; v < side; v++) {
            int start = Bank.locate(bank, level, 0, v);
            System.arraycopy(pattern, v * side, texels, start, side);
            for (int u = 0; u < side; u++) {
                int alongU = 0;
                int alongV = 0;
                for (int tap = WINDOW_TAPS - 1; tap >= 0; tap--) {
                    alongU = alongU << 8 | luma[v * side + (u + tap & mask)];
                    alongV = alongV << 8 | luma[(v + tap & mask) * side + u];
                }
                windows[2 * (start + u)] = alongU;
                windows[2 * (start + u) + 1] = alongV;
            }
        }
    }

    void release(int bank) {
        allocator.release(bank);
    }
}
