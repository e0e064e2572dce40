package dev.edgepair.soft.internal.shadow;

import static java.lang.Float.intBitsToFloat;

import dev.edgepair.render.Sunlight;
import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.texture.Samples;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Surfaces;
import java.util.List;

/**
 * Multiplies the light of a batch by the sun's gain. Only visible pixels come here, and a page of the shadow map is
 * drawn by the first thread that reads it, so the shadows on hidden surfaces cost nothing.
 */
public final class Sunshine {
    private final Stage stage;
    private final Surfaces surfaces;
    private final Fragments batch;
    private final Sunlight sunlight;
    private final float[] depth = new float[Samples.LENGTH];
    private final float[] texels = new float[Samples.LENGTH];
    private final float[] red = new float[Samples.LENGTH];
    private final float[] green = new float[Samples.LENGTH];
    private final float[] blue = new float[Samples.LENGTH];

    public Sunshine(Stage stage, Surfaces surfaces, Fragments batch) {
        this.stage = stage;
        this.surfaces = surfaces;
        this.batch = batch;
        sunlight = new Sunlight(batch.x, batch.y, depth, List.of(red, green, blue));
    }

    /** The batch must have its light and its texels. */
    public void apply() {
        sunlight.aim(stage.view.plan, stage.tile.left, stage.tile.top);
        findDepths(stage.view);
        for (int start = 0; start < batch.count; ) {
            int surface = batch.surface[start];
            int end = start + 1;
            while (end < batch.count && batch.surface[end] == surface) {
                end++;
            }
            if (surface != 0) {
                int draw = surfaces.drawOf(surface);
                sunlight.shine(draw, stage.bins.mesh(draw).quadOf(surfaces.entryOf(surface)), start, end);
            }
            start = end;
        }
        brighten(batch.red, red, 16);
        brighten(batch.green, green, 8);
        brighten(batch.blue, blue, 0);
    }

    private void findDepths(View view) {
        if (view.parallel == 0) {
            System.arraycopy(batch.w, 0, depth, 0, batch.count);
            return;
        }
        for (int i = 0; i < batch.count; i++) {
            depth[i] = view.far - intBitsToFloat(batch.depth[i]);
        }
    }

    /** {@link Sunlight#brighten}, moved into the light. The second loop is all floats, so HotSpot vectorises it. */
    private void brighten(float[] light, float[] gain, int shift) {
        int count = batch.count;
        for (int i = 0; i < count; i++) {
            texels[i] = batch.texel[i] >> shift & 0xFF;
        }
        for (int i = 0; i < count; i++) {
            float twiceExcess = gain[i] - 1 + Math.abs(gain[i] - 1);
            light[i] = light[i] * gain[i] / (1 + texels[i] * light[i] * twiceExcess * (0.5f / 0xFF));
        }
    }
}
