package dev.edgepair.internal.pack;

/**
 * How a texture lies on a whole side of a block, packed in a byte. With s and t the two axes after the side's own, it
 * runs as {@code u = uByS * s + uByT * t}, and v likewise. Each factor is −1, 0 or 1, so it may be turned or mirrored.
 */
public final class TileLay {
    private TileLay() {}

    public static int of(int uByS, int uByT, int vByS, int vByT) {
        return uByS + 1 | uByT + 1 << 2 | vByS + 1 << 4 | vByT + 1 << 6;
    }

    public static int u(int tiling, int s, int t) {
        return ((tiling & 3) - 1) * s + ((tiling >> 2 & 3) - 1) * t;
    }

    public static int v(int tiling, int s, int t) {
        return u(tiling >> 4, s, t);
    }
}
