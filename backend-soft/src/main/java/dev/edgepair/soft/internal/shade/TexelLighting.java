package dev.edgepair.soft.internal.shade;

import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.edgepair.render.Fog;
import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.texture.Samples;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Surfaces;
import java.util.Arrays;

/** Turns a batch's texels into colours: texel × light, mixed toward the fog. A gap's colour is left undefined. */
final class TexelLighting {
    /** Rounding moves a distance by far less than this. */
    private static final float CLEAR_MARGIN = 0.999f;

    /** Past any pixel, and short of {@link Fog#NONE}. */
    private static final float FARTHEST_W = 1e20f;

    /** Colour, with the texel's alpha. */
    final int[] colors = new int[Samples.LENGTH];

    /** The fog's share of each colour. */
    final float[] fog = new float[Samples.LENGTH];

    final Stage stage;
    final Fragments batch;

    // The tile's constants.
    float perScale;
    float fogRate;
    float fogOffset;
    float fogRed;
    float fogGreen;
    float fogBlue;

    /** ORed into every colour of the batch. */
    int forcedAlpha;

    /** No pixel of the tile whose w is less lies in the fog. */
    private float clearW;

    /** Whether {@link #fog} may hold anything but zeros. */
    private boolean fogged;

    private final Kernel fogging;
    private final Kernel combining;

    TexelLighting(Stage stage, Fragments batch, boolean vectors) {
        this.stage = stage;
        this.batch = batch;
        fogging = vectors ? VectorLighting.fogging(this) : new Fogging();
        combining = vectors ? VectorLighting.combining(this) : new Combining();
    }

    /** Turns to the stage's tile. */
    void aim() {
        View view = stage.view;
        Fog haze = view.frame.fog();
        perScale = 1 / view.scale;
        fogRate = 1 / (haze.end() - haze.start());
        fogOffset = -haze.start() * fogRate;
        fogRed = haze.rgb() >> 16 & 0xFF;
        fogGreen = haze.rgb() >> 8 & 0xFF;
        fogBlue = haze.rgb() & 0xFF;
        float across = Math.max(Math.abs(stage.centerX), Math.abs(stage.tile.width - stage.centerX)) * perScale;
        float down = Math.max(Math.abs(stage.centerY), Math.abs(stage.tile.height - stage.centerY)) * perScale;
        float ahead = view.perspective + view.far * view.parallel;
        clearW = CLEAR_MARGIN * haze.start() / (float) Math.sqrt(across * across + down * down + ahead * ahead);
    }

    void color() {
        forcedAlpha = batch.alphaMatters ? 0 : Colors.OPAQUE;
        if (clearW < FARTHEST_W) {
            fogging.run(batch.count);
            fogged = true;
        } else if (fogged) {
            Arrays.fill(fog, 0);
            fogged = false;
        }
        combining.run(batch.count);
    }

    private final class Fogging extends Kernel {
        @Override
        protected void loop(int count) {
            float[] ws = batch.w;
            float[] shares = fog;
            float clear = clearW;
            for (int i = 0; i < count; i++) {
                float w = ws[i];
                if (w < clear || (batch.material[i] & Surfaces.FOGGED) == 0) {
                    shares[i] = 0;
                    continue;
                }
                View view = stage.view;
                float blocksPerPixel = w * perScale;
                float across = (batch.x[i] - stage.centerX) * blocksPerPixel;
                float down = (batch.y[i] - stage.centerY) * blocksPerPixel;
                float ahead = w * view.perspective + (intBitsToFloat(batch.depth[i]) - view.far) * view.parallel;
                float share = (float) Math.sqrt(across * across + down * down + ahead * ahead) * fogRate + fogOffset;
                shares[i] = intBitsToFloat(Rounding.clamp(floatToRawIntBits(share), 0, ONE_BITS));
            }
        }
    }

    private final class Combining extends Kernel {
        @Override
        protected void loop(int count) {
            // The quick compiler would fetch each array again for every pixel.
            int[] texels = batch.texel;
            float[] reds = batch.red;
            float[] greens = batch.green;
            float[] blues = batch.blue;
            float[] shares = fog;
            int[] results = colors;
            int[] materials = batch.material;
            for (int i = 0; i < count; i++) {
                if (materials[i] == 0) {
                    continue;
                }
                int texel = texels[i];
                float red = (texel >> 16 & 0xFF) * reds[i];
                float green = (texel >> 8 & 0xFF) * greens[i];
                float blue = (texel & 0xFF) * blues[i];
                float share = shares[i];
                if (share != 0) {
                    red -= (red - fogRed) * share;
                    green -= (green - fogGreen) * share;
                    blue -= (blue - fogBlue) * share;
                }
                results[i] = (texel & Colors.OPAQUE | forcedAlpha)
                        | (floatToRawIntBits(red + ROUNDER) & 0xFF) << 16
                        | (floatToRawIntBits(green + ROUNDER) & 0xFF) << 8
                        | floatToRawIntBits(blue + ROUNDER) & 0xFF;
            }
        }
    }
}
