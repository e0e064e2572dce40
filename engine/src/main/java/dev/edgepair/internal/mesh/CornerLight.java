package dev.edgepair.internal.mesh;

import dev.edgepair.internal.light.LightCurve;
import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.world.Direction;

/** Turns light levels into corner colours, with smoothing, ambient occlusion and face shade. */
final class CornerLight {
    private static final double[] FACE_SHADE = {0.7, 0.7, 0.55, 1, 0.84, 0.84};
    private static final double OCCLUSION_STEP = 0.15;
    private static final int OCCLUSIONS = 4;

    /** A corner averages up to four cells, so levels are kept in quarters. */
    private static final int QUARTERS = 4 * LightField.FULL + 1;

    private static final int OPEN = 1 << 16;
    private static final int OCCLUDER = 1 << 24;
    /** Four over the number of open cells, in 65,536ths and rounded up, which is exact for their small sums. */
    private static final int[] QUARTER_SHARES = {4 << 16, 4 << 16, 2 << 16, (4 << 16) / 3 + 1, 1 << 16};

    private final PaddedSection section;
    private final int[] skyColors = new int[FACE_SHADE.length * OCCLUSIONS * QUARTERS];
    private final int[] glowColors = new int[skyColors.length];

    /** @param leastSky the share of the sky's light that reaches even a sealed room */
    CornerLight(PaddedSection section, double leastSky) {
        this.section = section;
        for (int i = 0; i < skyColors.length; i++) {
            double scale = FACE_SHADE[i / QUARTERS / OCCLUSIONS] * (1 - OCCLUSION_STEP * (i / QUARTERS % OCCLUSIONS));
            double level = i % QUARTERS / (QUARTERS - 1.0);
            skyColors[i] = LightCurve.sky(level, scale, leastSky);
            glowColors[i] = LightCurve.glow(level, scale);
        }
    }

    /** A corner's colour for a face that gives off white light of its own. */
    int glowing(int corner, int shade, int level) {
        int own = glowColors[shade * OCCLUSIONS * QUARTERS + 4 * level] >> 16;
        int red = Math.max(own, corner >> 16 & 0xFF);
        return corner & 0xFF000000 | red << 16 | Math.max(own, corner >> 8 & 0xFF) << 8 | Math.max(own, corner & 0xFF);
    }

    /** The light of one cell, unsmoothed. */
    int flat(int cell, int shade) {
        int level = section.light[cell];
        return color(shade * OCCLUSIONS, 4 * (level >> 4 & 15), 4 * (level & 15));
    }

    /**
     * The four corners of a face that looks into the cell {@code front}. With s and t the two axes after the face's own,
     * corner (s, t) goes to {@code into[s + 2 * t]}.
     */
    void smooth(int front, Direction face, int shade, boolean occlude, int[] into) {
        smooth(front, face, shade, occlude, 0, into);
    }

    /** As {@link #smooth}, under the whole sky whatever is above. */
    void outdoors(int front, Direction face, int[] into) {
        smooth(front, face, face.ordinal(), true, QUARTERS - 1, into);
    }

    private void smooth(int front, Direction face, int shade, boolean occlude, int fixedSky, int[] into) {
        int alongS = PaddedSection.STRIDES[(face.axis() + 1) % 3];
        int alongT = PaddedSection.STRIDES[(face.axis() + 2) % 3];
        int[] samples = section.samples;
        // The cell in front lights a corner, but never darkens it.
        int own = samples[front] & ~OCCLUDER;
        int row = shade * OCCLUSIONS;
        for (int corner = 0; corner < 4; corner++) {
            int first = front + ((corner & 1) == 0 ? -alongS : alongS);
            int second = front + ((corner & 2) == 0 ? -alongT : alongT);
            int sides = samples[first] + samples[second];
            // Two blocks that meet at an edge hide the cell behind them, so its light must not leak through.
            int sum = own + sides + samples[(sides & 3 * OPEN) == 0 ? first : first + second - front];
            int share = QUARTER_SHARES[sum >> 16 & 7];
            int sky = fixedSky > 0 ? fixedSky : (sum >> 8 & 0xFF) * share >> 16;
            into[corner] = color(occlude ? row + (sum >> 24) : row, sky, (sum & 0xFF) * share >> 16);
        }
    }

    /** A byte each, to be summed: whether a cell occludes, whether it is open, and if so its sky and block levels. */
    static int sample(int flags, int level) {
        int open = (flags & CellKinds.OPAQUE) != 0 ? 0 : OPEN | (level & 0xF0) << 4 | level & 15;
        return (flags & CellKinds.OCCLUDES) != 0 ? open | OCCLUDER : open;
    }

    private int color(int row, int skyQuarters, int glowQuarters) {
        return skyColors[row * QUARTERS + skyQuarters] | glowColors[row * QUARTERS + glowQuarters];
    }

    /** The colour at a point of a face whose corners are as {@link #smooth} gives them. */
    static int between(int[] corners, float s, float t) {
        return mix(mix(corners[0], corners[1], s), mix(corners[2], corners[3], s), t);
    }

    private static int mix(int from, int to, float share) {
        int weight = Math.max(0, Math.min(256, (int) (share * 256)));
        int even = (from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight;
        int odd = (from >> 8 & 0xFF00FF) * (256 - weight) + (to >> 8 & 0xFF00FF) * weight;
        return even >> 8 & 0xFF00FF | odd & 0xFF00FF00;
    }
}
