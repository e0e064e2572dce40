package dev.edgepair.soft.internal.shade;

import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;
import static dev.edgepair.soft.internal.math.Rounding.ROUNDER;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.edgepair.render.Fog;
import dev.edgepair.render.Sky;
import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.texture.Samples;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Surfaces;

/** Turns a batch's texels into colours: texel × light, mixed toward the fog, and the sky in the gaps. */
class Lighting {
    static final float SKY_START = Sky.GRADIENT_START * Sky.GRADIENT_RATE;

    /** Colour, with the texel's alpha. */
    final int[] colors = new int[Samples.LENGTH];

    final float[] fog = new float[Samples.LENGTH];

    // The frame's constants.
    float perScale;
    float fogRate;
    float fogOffset;
    float fogRed;
    float fogGreen;
    float fogBlue;
    float riseAhead;
    float risePerRow;
    float risePerColumn;
    int horizon;
    int zenith;

    final void aim(View view) {
        Fog haze = view.frame.fog();
        perScale = 1 / view.scale;
        fogRate = 1 / (haze.end() - haze.start());
        fogOffset = -haze.start() * fogRate;
        fogRed = haze.rgb() >> 16 & 0xFF;
        fogGreen = haze.rgb() >> 8 & 0xFF;
        fogBlue = haze.rgb() & 0xFF;
        riseAhead = view.forwardRise() * Sky.GRADIENT_RATE;
        risePerRow = -view.upRise() * Sky.GRADIENT_RATE;
        risePerColumn = view.rightRise() * Sky.GRADIENT_RATE;
        horizon = Colors.premultiplied(view.frame.sky().horizon());
        zenith = Colors.premultiplied(view.frame.sky().zenith());
    }

    void findFog(Fragments batch, Stage stage) {
        View view = stage.view;
        for (int i = 0; i < batch.count; i++) {
            float blocksPerPixel = batch.w[i] * perScale;
            float across = (batch.x[i] - stage.centerX) * blocksPerPixel;
            float down = (batch.y[i] - stage.centerY) * blocksPerPixel;
            float ahead = batch.w[i] * view.perspective + (intBitsToFloat(batch.depth[i]) - view.far) * view.parallel;
            float share = (float) Math.sqrt(across * across + down * down + ahead * ahead) * fogRate + fogOffset;
            int most = (batch.material[i] & Surfaces.FOGGED) == 0 ? 0 : ONE_BITS;
            fog[i] = intBitsToFloat(Rounding.clamp(floatToRawIntBits(share), 0, most));
        }
    }

    /** {@code forcedAlpha} is ORed into every colour. */
    void combine(Fragments batch, int forcedAlpha) {
        for (int i = 0; i < batch.count; i++) {
            int texel = batch.texel[i];
            colors[i] = (texel & Colors.OPAQUE | forcedAlpha)
                    | channel(texel >> 16 & 0xFF, batch.red[i], fogRed, fog[i]) << 16
                    | channel(texel >> 8 & 0xFF, batch.green[i], fogGreen, fog[i]) << 8
                    | channel(texel & 0xFF, batch.blue[i], fogBlue, fog[i]);
        }
    }

    private static int channel(int texel, float light, float fogValue, float fogShare) {
        float lit = texel * light;
        return floatToRawIntBits(lit - (lit - fogValue) * fogShare + ROUNDER) & 0xFF;
    }

    void paintSky(Fragments batch, Stage stage) {
        for (int i = 0; i < batch.count; i++) {
            if (batch.surface[i] == 0) {
                colors[i] = Colors.mix(horizon, zenith, zenithShare(stage, batch.x[i], batch.y[i]));
            }
        }
    }

    private int zenithShare(Stage stage, float x, float y) {
        float spread = perScale * stage.view.perspective;
        float across = (x - stage.centerX) * spread;
        float down = (y - stage.centerY) * spread;
        float rise = (down * risePerRow + across * risePerColumn + riseAhead)
                / (float) Math.sqrt(across * across + down * down + 1);
        return Rounding.roundWithin((rise - SKY_START) * Colors.WHOLE, Colors.WHOLE);
    }

    /** Whether any of the tile may lie above where the sky's gradient starts. */
    final boolean looksUp(Stage stage) {
        float spread = perScale * stage.view.perspective;
        float across = ((risePerColumn > 0 ? stage.tile.width : 0) - stage.centerX) * spread;
        float down = ((risePerRow > 0 ? stage.tile.height : 0) - stage.centerY) * spread;
        return down * risePerRow + across * risePerColumn + riseAhead > SKY_START;
    }

    /** Moves the fog that is in each colour toward the zenith's. Few pixels are both fogged and high. */
    final void fadeFogIntoSky(Fragments batch, Stage stage) {
        int top = stage.view.frame.sky().zenith();
        for (int i = 0; i < batch.count; i++) {
            if (fog[i] > 0) {
                float share = fog[i] * zenithShare(stage, batch.x[i], batch.y[i]) * (1f / Colors.WHOLE);
                int color = colors[i];
                colors[i] = color & Colors.OPAQUE
                        | moved(color >> 16 & 0xFF, ((top >> 16 & 0xFF) - fogRed) * share) << 16
                        | moved(color >> 8 & 0xFF, ((top >> 8 & 0xFF) - fogGreen) * share) << 8
                        | moved(color & 0xFF, ((top & 0xFF) - fogBlue) * share);
            }
        }
    }

    private static int moved(int channel, float by) {
        return Rounding.roundWithin(channel + by, 0xFF);
    }

    int countGaps(Fragments batch) {
        int gaps = 0;
        for (int i = 0; i < batch.count; i++) {
            gaps += batch.surface[i] - 1 >>> 31;
        }
        return gaps;
    }
}
