package dev.edgepair.soft.internal.texture;

import dev.edgepair.soft.internal.math.Lanes;

/** A batch of pixels on their way through a filter: element i of each array belongs to the same pixel. */
public class Samples {
    /** With fewer, starting each kernel costs more; with more, the arrays fall out of the nearest caches. */
    public static final int CAPACITY = 512;

    public static final int LENGTH = CAPACITY + Lanes.SLACK;

    /** A material is the texture's slot, shifted by this, over bits that belong to the shader. */
    public static final int SLOT_SHIFT = 12;

    /** The bit of a material that marks a level quad, as of a floor. */
    public static final int LEVEL = 1 << SLOT_SHIFT - 1;

    /** In texels of level 0. */
    public final float[] u = new float[LENGTH];

    public final float[] v = new float[LENGTH];

    /** The square of the texels that one pixel's step crosses, along whichever screen axis crosses more. */
    public final float[] squaredStep = new float[LENGTH];

    /** The square of the sampling period, 1/fs, along u. */
    public final float[] squaredPeriodU = new float[LENGTH];

    public final float[] squaredPeriodV = new float[LENGTH];

    /** How the pixel's footprint leans in the texture: ∂u/∂x · ∂v/∂x + ∂u/∂y · ∂v/∂y. */
    public final float[] lean = new float[LENGTH];

    /** The least u of the pixel's quad, and how far u goes from there. An extent of 0 sets no bounds. */
    public final float[] leastU = new float[LENGTH];

    public final float[] extentU = new float[LENGTH];
    public final float[] leastV = new float[LENGTH];
    public final float[] extentV = new float[LENGTH];

    public final int[] bank = new int[LENGTH];
    public final int[] material = new int[LENGTH];

    /** The filter's answer. */
    public final int[] texel = new int[LENGTH];

    public int count;

    /** Whether the filter reads the periods, or else the step. */
    public boolean wantsPeriods;

    /** Whether it also reads the lean and the quad's range. */
    public boolean wantsFootprints;

    /** Whether the answer's alpha will be used. A cutout's was tested earlier, in the walk. */
    public boolean alphaMatters;

    /** How many of the pixels show a surface. The rest are gaps in a strip, and cost no taps worth counting. */
    public int covered;

    /** A gap has no material. */
    boolean isGap(int i) {
        return material[i] == 0;
    }

    int slot(int i) {
        return material[i] >>> SLOT_SHIFT;
    }

    int signalKey(int i) {
        return Patterns.key(
                slot(i), Controller.periodOrder(squaredPeriodU[i]), Controller.periodOrder(squaredPeriodV[i]));
    }
}
