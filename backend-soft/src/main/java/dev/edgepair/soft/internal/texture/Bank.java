package dev.edgepair.soft.internal.texture;

/**
 * Banked repeat addressing. A pattern of side S lives in an aligned region 2S wide and S high, with its mip level of
 * side s starting s from the left. So a level, like an animation frame, is just another bank.
 *
 * <p>A bank is one int: v, u and log₂ S, from the high bits down.
 */
public final class Bank {
    public static final int U_BITS = 12;
    public static final int V_BITS = 15;
    public static final int U_SHIFT = 4;
    public static final int V_SHIFT = U_SHIFT + U_BITS;
    public static final int ORDER_MASK = (1 << U_SHIFT) - 1;
    public static final int U_MASK = (1 << U_BITS) - 1;

    /** Ints from one row of the memory to the next: a cache line over, so a pattern's rows fall in different sets. */
    public static final int PITCH = (1 << U_BITS) + 16;

    private Bank() {}

    /** The low bits come from the coordinate and the high bits from the bank: no modulo, and no branch. */
    public static int address(int coordinate, int mask, int bank) {
        return (coordinate & mask) | (bank & ~mask);
    }

    static int of(int u, int v, int order) {
        return v << V_SHIFT | u << U_SHIFT | order;
    }

    /** Log₂ of the side, which is also the last mip level. */
    public static int order(int bank) {
        return bank & ORDER_MASK;
    }

    public static int side(int bank, int level) {
        return 1 << order(bank) - level;
    }

    static int regionU(int bank) {
        return bank >> U_SHIFT & U_MASK;
    }

    public static int u(int bank, int level) {
        return regionU(bank) | side(bank, level);
    }

    public static int v(int bank) {
        return bank >> V_SHIFT;
    }

    /** The place in the memory of texel (u, v) of a level. The coordinates may be any ints. */
    public static int locate(int bank, int level, int u, int v) {
        int mask = side(bank, level) - 1;
        return address(v, mask, v(bank)) * PITCH + address(u, mask, u(bank, level));
    }
}
