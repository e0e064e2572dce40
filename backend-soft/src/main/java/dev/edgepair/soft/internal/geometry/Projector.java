package dev.edgepair.soft.internal.geometry;

import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER_BITS;
import static java.lang.Float.floatToRawIntBits;

/** Finds where a quad's corners fall in a tile, and which of its pixel centres their bounds hold. */
public final class Projector {
    /** What is to become of a quad. */
    public enum Verdict {
        DROP,
        KEEP,

        /** It crosses the near plane or the guard band, so its screen corners mean nothing. */
        CLIP
    }

    static final int SUBPIXEL_BITS = 7;
    static final int SUBPIXELS = 1 << SUBPIXEL_BITS;

    float centerX;
    float centerY;

    // For x and then y: the guard band, in subpixels plus ROUNDER_BITS, and the tile's size.
    final int[] leastGuarded = new int[2];
    final int[] mostGuarded = new int[2];
    final int[] sides = new int[2];

    /** How far past its outline a quad may draw, in subpixels. */
    int swell;

    public void aim(View view, ScreenTile tile, boolean trimmed) {
        centerX = view.centerX(tile);
        centerY = view.centerY(tile);
        sides[0] = tile.width;
        sides[1] = tile.height;
        swell = 1 + (trimmed ? 0 : SUBPIXELS / 2);
        leastGuarded[0] = ROUNDER_BITS - SUBPIXELS * (tile.left + View.GUARD_BAND);
        leastGuarded[1] = ROUNDER_BITS - SUBPIXELS * (tile.top + View.GUARD_BAND);
        mostGuarded[0] = ROUNDER_BITS + SUBPIXELS * (view.frame.width() - tile.left + View.GUARD_BAND);
        mostGuarded[1] = ROUNDER_BITS + SUBPIXELS * (view.frame.height() - tile.top + View.GUARD_BAND);
    }

    public Verdict project(Quad quad, View view, Outline outline, Rect bounds) {
        int leastX = Integer.MAX_VALUE;
        int leastY = Integer.MAX_VALUE;
        int mostX = Integer.MIN_VALUE;
        int mostY = Integer.MIN_VALUE;
        int nearest = Integer.MIN_VALUE;
        int anyBefore = 0;
        for (int corner = 0; corner < 4; corner++) {
            float x = quad.x[corner];
            float y = quad.y[corner];
            float z = quad.z[corner];
            float depth = x * view.depthFromX + y * view.depthFromY + z * view.depthFromZ;
            float perW = view.parallel == 0 ? 1 / depth : 1;
            float screenX = (x * view.xFromX + y * view.xFromY + z * view.xFromZ) * perW + centerX;
            float screenY = (x * view.yFromX + y * view.yFromY + z * view.yFromZ) * perW + centerY;
            outline.x[corner] = screenX;
            outline.y[corner] = screenY;
            int subX = floatToRawIntBits(screenX * SUBPIXELS + ROUNDER);
            int subY = floatToRawIntBits(screenY * SUBPIXELS + ROUNDER);
            leastX = Math.min(leastX, subX);
            mostX = Math.max(mostX, subX);
            leastY = Math.min(leastY, subY);
            mostY = Math.max(mostY, subY);
            // Negative for a corner before the near plane.
            int nearness = floatToRawIntBits(view.parallel == 0 ? perW : view.far - depth)
                    | (floatToRawIntBits(depth - view.near) & Integer.MIN_VALUE);
            nearest = Math.max(nearest, nearness);
            anyBefore |= nearness;
        }
        outline.count = 4;
        bounds.left = pixel(leastX - swell, sides[0]);
        bounds.top = pixel(leastY - swell, sides[1]);
        bounds.right = pixel(mostX + swell, sides[0]);
        bounds.bottom = pixel(mostY + swell, sides[1]);
        bounds.nearest = nearest + Rect.TIE_MARGIN;
        if (anyBefore < 0) {
            return nearest < 0 ? Verdict.DROP : Verdict.CLIP;
        }
        if (bounds.isEmpty()) {
            return Verdict.DROP;
        }
        boolean guarded = leastX >= leastGuarded[0]
                && leastY >= leastGuarded[1]
                && mostX <= mostGuarded[0]
                && mostY <= mostGuarded[1];
        return guarded ? Verdict.KEEP : Verdict.CLIP;
    }

    /** The first pixel centre at or after a biased subpixel position. */
    private static int pixel(int position, int size) {
        return Math.min(Math.max(position + (SUBPIXELS - 1), ROUNDER_BITS) - ROUNDER_BITS >> SUBPIXEL_BITS, size);
    }
}
