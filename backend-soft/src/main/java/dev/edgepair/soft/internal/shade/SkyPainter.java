package dev.edgepair.soft.internal.shade;

import dev.edgepair.render.Sky;
import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.math.Colors;
import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import java.util.Arrays;

/** Counts a batch's gaps, and paints the sky in them. */
final class SkyPainter {
    static final float START = Sky.GRADIENT_START * Sky.GRADIENT_RATE;

    final Stage stage;
    final Fragments batch;
    final int[] colors;

    // The tile's constants.
    float spread;
    float riseAhead;
    float risePerRow;
    float risePerColumn;
    int horizon;
    int zenith;

    /** Whether any of the tile may lie above where the gradient starts. */
    private boolean looksUp;

    private final TexelLighting lighting;
    private final Kernel counting;
    private final Kernel painting;

    SkyPainter(TexelLighting lighting, boolean vectors) {
        this.lighting = lighting;
        stage = lighting.stage;
        batch = lighting.batch;
        colors = lighting.colors;
        counting = vectors ? VectorSky.counting(batch) : new Counting();
        painting = vectors ? VectorSky.painting(this) : new Painting();
    }

    /** Turns to the stage's tile. */
    void aim() {
        View view = stage.view;
        spread = 1 / view.scale * view.perspective;
        riseAhead = view.forwardRise() * Sky.GRADIENT_RATE;
        risePerRow = -view.upRise() * Sky.GRADIENT_RATE;
        risePerColumn = view.rightRise() * Sky.GRADIENT_RATE;
        horizon = Colors.premultiplied(view.frame.sky().horizon());
        zenith = Colors.premultiplied(view.frame.sky().zenith());
        float across = ((risePerColumn > 0 ? stage.tile.width : 0) - stage.centerX) * spread;
        float down = ((risePerRow > 0 ? stage.tile.height : 0) - stage.centerY) * spread;
        looksUp = down * risePerRow + across * risePerColumn + riseAhead > START;
    }

    /** Sets the batch's count of covered pixels. */
    void countCovered() {
        counting.run(batch.count);
    }

    void paintGaps() {
        if (batch.covered == 0 && isEven()) {
            Arrays.fill(colors, 0, batch.count, horizon);
        } else if (batch.covered < batch.count) {
            painting.run(batch.count);
        }
    }

    boolean isEven() {
        return !looksUp || horizon == zenith;
    }

    private int zenithShare(float x, float y) {
        float across = (x - stage.centerX) * spread;
        float down = (y - stage.centerY) * spread;
        float rise = (down * risePerRow + across * risePerColumn + riseAhead)
                / (float) Math.sqrt(across * across + down * down + 1);
        return Rounding.roundWithin((rise - START) * Colors.WHOLE, Colors.WHOLE);
    }

    /** Moves the fog that is in each colour toward the zenith's. Few pixels are both fogged and high. */
    void fadeFogIntoSky() {
        if (!looksUp) {
            return;
        }
        int top = stage.view.frame.sky().zenith();
        float[] fog = lighting.fog;
        for (int i = 0; i < batch.count; i++) {
            if (fog[i] > 0) {
                float share = fog[i] * zenithShare(batch.x[i], batch.y[i]) * (1f / Colors.WHOLE);
                int color = colors[i];
                colors[i] = color & Colors.OPAQUE
                        | moved(color >> 16 & 0xFF, ((top >> 16 & 0xFF) - lighting.fogRed) * share) << 16
                        | moved(color >> 8 & 0xFF, ((top >> 8 & 0xFF) - lighting.fogGreen) * share) << 8
                        | moved(color & 0xFF, ((top & 0xFF) - lighting.fogBlue) * share);
            }
        }
    }

    private static int moved(int channel, float by) {
        return Rounding.roundWithin(channel + by, 0xFF);
    }

    private final class Counting extends Kernel {
        @Override
        protected void loop(int count) {
            int[] surfaces = batch.surface;
            int covered = 0;
            for (int i = 0; i < count; i++) {
                covered += -surfaces[i] >>> 31;
            }
            batch.covered = covered;
        }
    }

    private final class Painting extends Kernel {
        @Override
        protected void loop(int count) {
            int[] surfaces = batch.surface;
            int[] results = colors;
            boolean even = isEven();
            int share = 0;
            int color = horizon;
            for (int i = 0; i < count; i++) {
                if (surfaces[i] == 0) {
                    int found = even ? 0 : zenithShare(batch.x[i], batch.y[i]);
                    if (found != share) {
                        share = found;
                        color = Colors.mix(horizon, zenith, share);
                    }
                    results[i] = color;
                }
            }
        }
    }
}
