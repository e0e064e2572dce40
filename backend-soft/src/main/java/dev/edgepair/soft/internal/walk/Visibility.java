package dev.edgepair.soft.internal.walk;

import dev.edgepair.soft.internal.geometry.Rect;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.math.Kernel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What each pixel of the tile in hand shows so far. The arrays are laid out as the tile's own. */
public final class Visibility {
    /** A dot's place is in fixed point, with this many bits after the point. */
    public static final int FRACTION_BITS = 20;

    public static final int ONE = 1 << FRACTION_BITS;

    private static final int PIXELS = Tile.STRIDE * Tile.MAX_HEIGHT;

    /** A copy is quick even before the JIT has run. */
    private static final int[] NOTHING = new int[PIXELS];

    private final int[] ownDepth = new int[PIXELS];

    public int[] depth = ownDepth;
    public final int[] surface = new int[PIXELS];

    /** The coordinates that the walk carried, if it {@linkplain WalkOptions#carriesCoordinates does}. */
    public final float[] u = new float[PIXELS];

    public final float[] v = new float[PIXELS];

    /** The dots that fell on each pixel, while that is to be shown. */
    public int @Nullable [] dots;

    /** Marks the pixels that the quad in hand has already given to a batch. */
    public final int[] stamps = new int[PIXELS];

    private int stamp;

    // The question and the answer of the hiding kernel.
    final Rect asked = new Rect();
    boolean hidden;
    private final Kernel hiding;

    public Visibility(boolean vectors) {
        hiding = vectors ? VectorHiding.make(this) : new Hiding();
    }

    public void clear(Tile tile, boolean countDots) {
        clear(tile.depth, countDots);
    }

    /** For a walk that is to leave its tile as it is. */
    public void clearApart() {
        clear(ownDepth, false);
    }

    private void clear(int[] newDepth, boolean countDots) {
        depth = newDepth;
        System.arraycopy(NOTHING, 0, depth, 0, depth.length);
        System.arraycopy(NOTHING, 0, surface, 0, depth.length);
        dots = countDots ? new int[depth.length] : null;
    }

    public void put(int at, int nearness, int owner) {
        depth[at] = nearness;
        surface[at] = owner;
    }

    public void put(int at, int nearness, int owner, float texelU, float texelV) {
        put(at, nearness, owner);
        u[at] = texelU;
        v[at] = texelV;
    }

    /** Counts a run of dots, given in fixed point, if they are to be shown. */
    public void tally(int fixedX, int fixedY, int stepX, int stepY, int count) {
        for (int dot = 0; dots != null && dot < count; dot++) {
            int x = fixedX + dot * stepX >> FRACTION_BITS;
            int at = (fixedY + dot * stepY >> FRACTION_BITS) * Tile.STRIDE + x;
            if (at >= 0 && at < dots.length) {
                dots[at]++;
            }
        }
    }

    public int nextStamp() {
        if (stamp == Integer.MAX_VALUE) {
            Arrays.fill(stamps, 0);
            stamp = 0;
        }
        return ++stamp;
    }

    /** Whether every pixel of the rectangle is already as near as it comes. Most that show are told by the first row. */
    public boolean hides(Rect rect) {
        asked.set(rect.left, rect.top, rect.right, rect.bottom, rect.nearest);
        hidden = true;
        hiding.run(Math.max(rect.bottom - rect.top, 0));
        return hidden;
    }

    private final class Hiding extends Kernel {
        @Override
        protected void loop(int rows) {
            int[] held = depth;
            int nearest = asked.nearest;
            int width = asked.right - asked.left;
            int first = asked.top * Tile.STRIDE + asked.left;
            for (int row = first; row < first + rows * Tile.STRIDE; row += Tile.STRIDE) {
                for (int at = row; at < row + width; at++) {
                    if (held[at] < nearest) {
                        hidden = false;
                        return;
                    }
                }
            }
        }
    }
}
