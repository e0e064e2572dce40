package dev.edgepair.soft.internal.shadow;

import static java.lang.Float.intBitsToFloat;

import dev.edgepair.render.Sun;
import dev.edgepair.render.Sunlight;
import dev.edgepair.render.Vec3;
import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.texture.Samples;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Surfaces;
import org.jspecify.annotations.Nullable;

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
    private final float[] sunny = new float[Samples.LENGTH];
    private final float[] plain = new float[Samples.LENGTH];
    private @Nullable View seen;
    private Vec3 shade = new Vec3(1, 1, 1);
    private Vec3 bright = shade;

    public Sunshine(Stage stage, Surfaces surfaces, Fragments batch) {
        this.stage = stage;
        this.surfaces = surfaces;
        this.batch = batch;
        sunlight = new Sunlight(batch.x, batch.y, depth, sunny, plain);
    }

    /** The batch must have its light and its texels. */
    public void apply() {
        sunlight.aim(stage.view.plan, stage.tile.left, stage.tile.top);
        findDepths(stage.view);
        int[] shown = batch.surface;
        int count = batch.count;
        for (int start = 0; start < count; ) {
            int surface = shown[start];
            int end = start + 1;
            while (end < count && shown[end] == surface) {
                end++;
            }
            if (surface != 0) {
                int draw = surfaces.drawOf(surface);
                sunlight.shine(draw, stage.bins.mesh(draw).quadOf(surfaces.entryOf(surface)), start, end);
            }
            start = end;
        }
        if (stage.view != seen) {
            seen = stage.view;
            Sun sun = seen.frame.sun().orElseThrow();
            shade = sun.shade();
            bright = sun.sunlight();
        }
        brighten();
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

    /** {@link Sunlight#brighten}, moved into the light. Most pixels have the gains of the one before. */
    private void brighten() {
        float[] reds = batch.red;
        float[] greens = batch.green;
        float[] blues = batch.blue;
        float lastSunny = -1;
        float lastPlain = -1;
        float red = 1;
        float green = 1;
        float blue = 1;
        for (int i = 0, count = batch.count; i < count; i++) {
            if (sunny[i] != lastSunny || plain[i] != lastPlain) {
                lastSunny = sunny[i];
                lastPlain = plain[i];
                red = Sunlight.gain((float) shade.x(), (float) bright.x(), lastSunny, lastPlain);
                green = Sunlight.gain((float) shade.y(), (float) bright.y(), lastSunny, lastPlain);
                blue = Sunlight.gain((float) shade.z(), (float) bright.z(), lastSunny, lastPlain);
            }
            int texel = batch.texel[i];
            reds[i] = eased(reds[i], red, texel >> 16 & 0xFF);
            greens[i] = eased(greens[i], green, texel >> 8 & 0xFF);
            blues[i] = eased(blues[i], blue, texel & 0xFF);
        }
    }

    private static float eased(float light, float gain, int texel) {
        return gain > 1 ? light * gain / (1 + texel * light * (gain - 1) * (1f / 0xFF)) : light * gain;
    }
}
