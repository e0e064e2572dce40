package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.biome.ColorMap;
import dev.edgepair.internal.pack.model.FaceLight;
import dev.edgepair.internal.pack.model.Sides;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Material;
import org.jspecify.annotations.Nullable;

/** One face of a block. Immutable: its arrays are shared and must not be changed. */
public final class ModelQuad {
    /** The {@link #tiling} of a quad that is not a whole side. */
    public static final int LOOSE = -1;

    private final float[] positions;
    private final float[] uvs;
    private final Paint paint;
    private final Material material;
    private final Direction face;
    private final @Nullable Direction cullFace;
    private final FaceLight light;
    private final int tiling;
    private final boolean onSide;
    private final int hiddenBy;

    /** Neighbouring blocks mostly have one colour. Threads may race to replace it, as its fields are final. */
    private Recolored last;

    private record Recolored(int color, Material material) {}

    ModelQuad(
            float[] positions,
            float[] uvs,
            Paint paint,
            Material material,
            Direction face,
            @Nullable Direction cullFace,
            FaceLight light) {
        this.paint = paint;
        this.positions = positions;
        this.uvs = uvs;
        this.material = material;
        this.face = face;
        this.cullFace = cullFace;
        this.light = light;
        last = new Recolored(paint.color(), material);
        tiling = findTiling();
        hiddenBy = (cullFace == null ? 0 : 1 << cullFace.ordinal()) | (tiling == LOOSE ? 0 : 1 << face.ordinal());
        float middle = (positions[face.axis()] + positions[6 + face.axis()]) / 2;
        onSide = Sides.isPositive(face) ? middle >= 0.999f : middle <= 0.001f;
    }

    /** Four corners as x, y, z in blocks, anticlockwise. A few models reach outside 0 to 1. */
    public float[] positions() {
        return positions;
    }

    /** Four corners as u, v. */
    public float[] uvs() {
        return uvs;
    }

    /** Equal materials are one object. */
    public Material material() {
        return material;
    }

    /** The map from which the biome gives it a colour, if it takes one. {@link #material()} is for the plains. */
    public @Nullable ColorMap colorMap() {
        return paint.map();
    }

    /** Its material where the biome's colour is {@code color}. Equal materials are one object. */
    public Material material(int color) {
        Recolored known = last;
        if (known.color != color) {
            known = new Recolored(
                    color, paint.spriteIn(color).material(paint.tintIn(color), material.layer(), material.twoSided()));
            last = known;
        }
        return known.material;
    }

    /** How far apart, in each channel, the blends of two biomes' colours are to be kept. */
    public int blendStep() {
        return paint.blendStep();
    }

    Paint paint() {
        return paint;
    }

    public FaceLight light() {
        return light;
    }

    /** The direction nearest to the normal. */
    public Direction face() {
        return face;
    }

    /** The side on which a covering neighbour hides this quad. */
    public @Nullable Direction cullFace() {
        return cullFace;
    }

    /** A bit for each direction, by its ordinal, in which an opaque cube next door hides it. */
    public int hiddenBy() {
        return hiddenBy;
    }

    /** Whether it is darkened by the way it faces. */
    public boolean shade() {
        return light.isShaded();
    }

    /** The direction whose shade it takes. */
    public Direction shadeSide() {
        Direction given = light.shadeAs();
        return given != null ? given : face;
    }

    /** Whether it lies on the boundary of its cell, facing out. */
    public boolean liesOnSide() {
        return onSide;
    }

    /** Whether it is one whole side of the cube under one whole tile, maybe turned or mirrored, and so can merge. */
    public boolean isFullFace() {
        return tiling != LOOSE;
    }

    /** How the texture lies on a full face, as {@link TileLay} packs it; otherwise {@link #LOOSE}. */
    public int tiling() {
        return tiling;
    }

    private int findTiling() {
        int axis = face.axis();
        float plane = Sides.isPositive(face) ? 1 : 0;
        int[] u = new int[4];
        int[] v = new int[4];
        int cubeCorners = 0;
        int tileCorners = 0;
        for (int corner = 0; corner < 4; corner++) {
            int place = unitCorner(positions[3 * corner + (axis + 1) % 3], positions[3 * corner + (axis + 2) % 3]);
            int texel = unitCorner(uvs[2 * corner], uvs[2 * corner + 1]);
            if (positions[3 * corner + axis] != plane || place < 0 || texel < 0) {
                return LOOSE;
            }
            cubeCorners |= 1 << place;
            tileCorners |= 1 << texel;
            u[place] = texel & 1;
            v[place] = texel >> 1;
        }
        return (cubeCorners & tileCorners) == 0b1111
                ? TileLay.of(u[1] - u[0], u[2] - u[0], v[1] - v[0], v[2] - v[0])
                : LOOSE;
    }

    /** A corner of the unit square as a + 2b, or −1 for any other point. */
    private static int unitCorner(float a, float b) {
        return (a == 0 || a == 1) && (b == 0 || b == 1) ? (int) (a + 2 * b) : -1;
    }
}
