package dev.edgepair.soft.internal.walk;

import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.texture.Samples;

/** A batch of pixels, each with the surface that it shows. It drains itself when it is full. */
public final class Fragments extends Samples {
    /** The pixel's index in the tile's arrays. */
    public final int[] at = new int[LENGTH];

    public final float[] x = new float[LENGTH];
    public final float[] y = new float[LENGTH];

    /** As in {@link ScreenTile#depthAt}. */
    public final int[] depth = new int[LENGTH];

    public final int[] surface = new int[LENGTH];
    /** The bits of the coordinates as the walk or the planes give them, before they are kept in their quad's range. */
    public final int[] walkedU = new int[LENGTH];

    public final int[] walkedV = new int[LENGTH];
    public final float[] w = new float[LENGTH];

    /** Light times tint, from 0 to 1. */
    public final float[] red = new float[LENGTH];

    public final float[] green = new float[LENGTH];
    public final float[] blue = new float[LENGTH];

    private final Kernel outlet;

    public Fragments(Kernel outlet) {
        this.outlet = outlet;
    }

    public void reserve(int room) {
        if (count + room > CAPACITY) {
            drain();
        }
    }

    public void drain() {
        if (count > 0) {
            outlet.run(count);
            count = 0;
        }
    }

    /** There must be room. */
    public void add(int column, int row, int nearness, int owner, float texelU, float texelV) {
        int i = count++;
        at[i] = row * ScreenTile.STRIDE + column;
        x[i] = column;
        y[i] = row;
        depth[i] = nearness;
        surface[i] = owner;
        walkedU[i] = floatToRawIntBits(texelU);
        walkedV[i] = floatToRawIntBits(texelV);
    }
}
