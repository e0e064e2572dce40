package dev.edgepair.soft.internal.walk;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.soft.internal.geometry.FlatQuad;
import dev.edgepair.soft.internal.geometry.Quad;
import dev.edgepair.soft.internal.math.Rounding;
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

    // A record, in the order of reading. The first two are the bits of ints, which spares a second cache line.
    public static final int BANK = 0;
    public static final int MATERIAL = 1;

    /** Per x, per y and twist, as in {@link FlatQuad#uPerX}. */
    public static final int U_SLOPES = 2;

    public static final int V_SLOPES = 5;

    /** The range of u: its least, how far it may go from there, and the share of the quad for each texel. */
    public static final int U_RANGE = 8;

    public static final int V_RANGE = 11;

    /** For red, green and blue: the light at the origin, its change along u and along v, and its twist. */
    public static final int LIGHT = 14;

    /** Per x, per y, and at the origin. */
    public static final int U_PLANE = 26;

    public static final int V_PLANE = 29;
    private static final int LENGTH = 32;

    /** A range stops this short of its end, where the pattern would start again. */
    private static final float ALMOST = 1 - 0x1p-18f;

    // Where a surface came from, in ints that start at its offset shifted down.
    private static final int INTS_SHIFT = 3;
    private static final int HATCHED = 0;
    private static final int DRAW = 1;
    private static final int ENTRY = 2;

    public float[] floats = new float[1024 * LENGTH];
    private int[] ints = new int[floats.length >> INTS_SHIFT];
    public boolean anyHatched;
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

    public boolean isEmpty() {
        return last == 0;
    }

    public int drawOf(int surface) {
        return ints[(surface >> INTS_SHIFT) + DRAW];
    }

    public int entryOf(int surface) {
        return ints[(surface >> INTS_SHIFT) + ENTRY];
    }

    public boolean isHatched(int surface) {
        return ints[(surface >> INTS_SHIFT) + HATCHED] != 0;
    }

    private int start(Quad quad, Material material) {
        last += LENGTH;
        if (last == floats.length) {
            floats = Arrays.copyOf(floats, 2 * last);
            ints = Arrays.copyOf(ints, 2 * ints.length);
        }
        Layer layer = material.layer();
        int alpha = layer == Layer.TRANSLUCENT ? quad.tint >>> 24 : layer == Layer.SOLID ? ALPHA : 0;
        int at = last >> INTS_SHIFT;
        floats[last + BANK] = intBitsToFloat(patterns.bank(quad.textureSlot));
        int bits = quad.textureSlot << Samples.SLOT_SHIFT | (quad.backdrop ? 0 : FOGGED) | PRESENT | alpha;
        bits |= quad.isLevel ? Samples.LEVEL : 0;
        floats[last + MATERIAL] = intBitsToFloat(bits);
        ints[at + HATCHED] = layer == Layer.HATCHED ? 1 : 0;
        ints[at + DRAW] = quad.drawIndex;
        ints[at + ENTRY] = quad.entry;
        anyHatched |= layer == Layer.HATCHED;
        return last;
    }

    public int add(Quad quad, Material material, FlatQuad flat) {
        int surface = start(quad, material);
        put(surface + U_PLANE, flat.uOverW.perX, flat.uOverW.perY, flat.uOverW.atOrigin);
        put(surface + V_PLANE, flat.vOverW.perX, flat.vOverW.perY, flat.vOverW.atOrigin);
        put(surface + U_SLOPES, flat.uPerX, flat.uPerY, flat.uTwist);
        put(surface + V_SLOPES, flat.vPerX, flat.vPerY, flat.vTwist);
        range(surface + U_RANGE, quad.u);
        range(surface + V_RANGE, quad.v);
        int[] lights = quad.light;
        if ((lights[0] ^ lights[1] | lights[0] ^ lights[2] | lights[0] ^ lights[3]) == 0) {
            for (int channel = 0; channel < 3; channel++) {
                int at = surface + LIGHT + 4 * channel;
                put(at, cornerLight(lights[0], quad.tint, 16 - 8 * channel), 0, 0);
                floats[at + 3] = 0;
            }
            return surface;
        }
        // Uneven light comes only on a rectangle of the texture, whose corner of least u and v is the origin.
        int alongU = quad.v[1] == quad.v[0] ? 1 : 3;
        int origin = (alongU & floatToRawIntBits(quad.u[2] - quad.u[0]) >> 31)
                ^ ((alongU ^ 2) & floatToRawIntBits(quad.v[2] - quad.v[0]) >> 31);
        for (int channel = 0; channel < 3; channel++) {
            int at = surface + LIGHT + 4 * channel;
            int shift = 16 - 8 * channel;
            float light = cornerLight(lights[origin], quad.tint, shift);
            float byU = cornerLight(lights[origin ^ alongU], quad.tint, shift) - light;
            float byV = cornerLight(lights[origin ^ alongU ^ 2], quad.tint, shift) - light;
            floats[at] = light;
            floats[at + 1] = byU;
            floats[at + 2] = byV;
            floats[at + 3] = cornerLight(lights[origin ^ 2], quad.tint, shift) - light - byU - byV;
        }
        return surface;
    }

    private void range(int at, float[] corners) {
        float least = Rounding.least(Rounding.least(corners[0], corners[1]), Rounding.least(corners[2], corners[3]));
        float extent =
                Rounding.most(Rounding.most(corners[0], corners[1]), Rounding.most(corners[2], corners[3])) - least;
        put(at, least, extent * ALMOST, extent == 0 ? 0 : 1 / extent);
    }

    public float cornerLight(int light, int tint, int shift) {
        int brighter = Math.max((light >> shift & 0xFF) * 0xFF, (light >>> 24) * (daylight >> shift & 0xFF));
        return brighter * (tint >> shift & 0xFF) * (1f / (0xFF * 0xFF * 0xFF));
    }

    /** No plane describes a butterfly, so each of its dots is a surface. The caller {@link #put}s the rest. */
    public int addDot(Quad quad, Material material, float u, float v) {
        int surface = start(quad, material);
        put(surface + U_RANGE, u, 0, 0);
        put(surface + V_RANGE, v, 0, 0);
        return surface;
    }

    public void put(int at, double first, double second, double third) {
        floats[at] = (float) first;
        floats[at + 1] = (float) second;
        floats[at + 2] = (float) third;
    }
}
