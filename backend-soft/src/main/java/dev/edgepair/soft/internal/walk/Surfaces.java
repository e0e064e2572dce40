package dev.edgepair.soft.internal.walk;

import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Quad;
import dev.edgepair.soft.internal.texture.Patterns;
import dev.edgepair.soft.internal.texture.Samples;
import java.util.Arrays;

/**
 * What shading needs to know of each quad walked in a tile. A pixel names its surface by the offset of its record.
 * Surface 0 is the gap, where the sky shows.
 */
public final class Surfaces {
    /** The low byte of a material: the tint's alpha if translucent, all ones if solid, and 0 if the texel decides. */
    public static final int ALPHA = 0xFF;

    public static final int FOGGED = 1 << 9;
    private static final int PRESENT = 1 << 8;

    // A record's floats. Planes are per x, per y, and at the origin.
    static final int U_PLANE = 0;
    static final int V_PLANE = 3;

    /** Per x, per y and twist, as in {@link FlatQuad#uPerX}. */
    static final int U_SLOPES = 6;

    static final int V_SLOPES = 9;

    /** The share of the way across the quad is (u − origin) × scale: origin and scale for u, and then for v. */
    static final int SHARES = 12;

    /** For red, green and blue: the light at the origin, its change along u and along v, and its twist. */
    static final int LIGHT = 16;

    private static final int LENGTH = 28;

    // A record's ints.
    static final int BANK = 0;
    static final int MATERIAL = 1;
    private static final int HATCHED = 2;
    private static final int DRAW = 3;
    private static final int ENTRY = 4;

    float[] floats = new float[1024 * LENGTH];
    int[] ints = new int[floats.length];
    boolean anyHatched;
    private final Patterns patterns;
    private int last;
    private int daylight;

    public Surfaces(Patterns patterns) {
        this.patterns = patterns;
    }

    public void clear(Frame frame) {
        last = 0;
        anyHatched = false;
        daylight = frame.daylight();
    }

    public int drawOf(int surface) {
        return ints[surface + DRAW];
    }

    public int entryOf(int surface) {
        return ints[surface + ENTRY];
    }

    boolean isHatched(int surface) {
        return ints[surface + HATCHED] != 0;
    }

    private int start(Quad quad, Material material) {
        last += LENGTH;
        if (last == floats.length) {
            floats = Arrays.copyOf(floats, 2 * last);
            ints = Arrays.copyOf(ints, 2 * last);
        }
        Layer layer = material.layer();
        int alpha = layer == Layer.TRANSLUCENT ? material.tint() >>> 24 : layer == Layer.SOLID ? ALPHA : 0;
        ints[last + BANK] = patterns.bank(quad.textureSlot);
        ints[last + MATERIAL] = quad.textureSlot << Samples.SLOT_SHIFT | (quad.backdrop ? 0 : FOGGED) | PRESENT | alpha;
        ints[last + HATCHED] = layer == Layer.HATCHED ? 1 : 0;
        ints[last + DRAW] = quad.drawIndex;
        ints[last + ENTRY] = quad.entry;
        anyHatched |= layer == Layer.HATCHED;
        return last;
    }

    int add(Quad quad, Material material, FlatQuad flat) {
        int surface = start(quad, material);
        put(surface + U_PLANE, flat.uOverW.perX, flat.uOverW.perY, flat.uOverW.atOrigin);
        put(surface + V_PLANE, flat.vOverW.perX, flat.vOverW.perY, flat.vOverW.atOrigin);
        put(surface + U_SLOPES, flat.uPerX, flat.uPerY, flat.uTwist);
        put(surface + V_SLOPES, flat.vPerX, flat.vPerY, flat.vTwist);
        float across = quad.u[2] - quad.u[0];
        float down = quad.v[2] - quad.v[0];
        floats[surface + SHARES] = quad.u[0];
        floats[surface + SHARES + 1] = across == 0 ? 0 : 1 / across;
        floats[surface + SHARES + 2] = quad.v[0];
        floats[surface + SHARES + 3] = down == 0 ? 0 : 1 / down;
        int alongU = quad.v[1] == quad.v[0] ? 1 : 3;
        light(surface + LIGHT, quad, material, alongU, 16);
        light(surface + LIGHT + 4, quad, material, alongU, 8);
        light(surface + LIGHT + 8, quad, material, alongU, 0);
        return surface;
    }

    private void light(int at, Quad quad, Material material, int alongU, int shift) {
        float origin = cornerLight(quad.light[0], material, shift);
        float byU = cornerLight(quad.light[alongU], material, shift) - origin;
        float byV = cornerLight(quad.light[alongU ^ 2], material, shift) - origin;
        floats[at] = origin;
        floats[at + 1] = byU;
        floats[at + 2] = byV;
        floats[at + 3] = cornerLight(quad.light[2], material, shift) - origin - byU - byV;
    }

    float cornerLight(int light, Material material, int shift) {
        int brighter = Math.max((light >> shift & 0xFF) * 0xFF, (light >>> 24) * (daylight >> shift & 0xFF));
        return brighter * (material.tint() >> shift & 0xFF) * (1f / (0xFF * 0xFF * 0xFF));
    }

    /** No plane describes a butterfly, so each of its dots is a surface. The caller {@link #put}s the rest. */
    int addDot(Quad quad, Material material) {
        int surface = start(quad, material);
        Arrays.fill(floats, surface + SHARES, surface + LENGTH, 0);
        return surface;
    }

    void put(int at, double first, double second, double third) {
        floats[at] = (float) first;
        floats[at + 1] = (float) second;
        floats[at + 2] = (float) third;
    }
}
