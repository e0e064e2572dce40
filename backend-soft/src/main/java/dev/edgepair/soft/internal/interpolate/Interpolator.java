package dev.edgepair.soft.internal.interpolate;

import static dev.edgepair.soft.internal.walk.Surfaces.LIGHT;
import static dev.edgepair.soft.internal.walk.Surfaces.U_PLANE;
import static dev.edgepair.soft.internal.walk.Surfaces.U_RANGE;
import static dev.edgepair.soft.internal.walk.Surfaces.U_SLOPES;
import static dev.edgepair.soft.internal.walk.Surfaces.V_PLANE;
import static dev.edgepair.soft.internal.walk.Surfaces.V_RANGE;
import static dev.edgepair.soft.internal.walk.Surfaces.V_SLOPES;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.edgepair.soft.internal.math.Kernel;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Surfaces;

/**
 * Evaluates each fragment's surface at its pixel: all that the filter and the lighting need. The four corners' light is
 * blended bilinearly, so no diagonal shows. And u and v are kept in the quad's range, for a pixel a hair outside would
 * show the far side of the pattern.
 */
public final class Interpolator {
    /** Keeps the w of a gap finite. */
    static final int LEAST_NEARNESS = floatToRawIntBits(1e-9f);

    private static final int[] NO_MATERIALS = new int[Fragments.LENGTH];

    public final Surfaces surfaces;
    final Stage stage;
    final Fragments batch;

    /** Whether u and v come from the surface's planes, or else from the walk. */
    boolean fromPlanes;

    private final Kernel[] passes;

    public Interpolator(Stage stage, Surfaces surfaces, Fragments batch, boolean vectors) {
        this.stage = stage;
        this.surfaces = surfaces;
        this.batch = batch;
        fromPlanes = !stage.options.carriesCoordinates();
        passes = vectors ? VectorEvaluation.make(this) : new Kernel[] {new Evaluation()};
    }

    public void prepare() {
        for (Kernel pass : passes) {
            pass.run(batch.count);
        }
        if (surfaces.anyHatched) {
            hatch(stage.view.frame.left() + stage.tile.left, stage.view.frame.top() + stage.tile.top);
        }
    }

    /** Hatching: the screen's x and y go to the address unit in place of u and v. */
    private void hatch(int left, int top) {
        for (int i = 0; i < batch.count; i++) {
            if (surfaces.isHatched(batch.surface[i])) {
                batch.u[i] = batch.x[i] + left + 0.5f;
                batch.v[i] = batch.y[i] + top + 0.5f;
                batch.squaredStep[i] = 0;
                batch.squaredPeriodU[i] = 0;
                batch.squaredPeriodV[i] = 0;
            }
        }
    }

    /** Works on runs of fragments that share a surface, and reads its record once for each. */
    private final class Evaluation extends Kernel {
        @Override
        protected void loop(int count) {
            Fragments all = batch;
            int[] owners = all.surface;
            for (int i = 0; i < count; ) {
                if (owners[i] != 0) {
                    i = evaluate(all, surfaces.floats, i, count);
                    continue;
                }
                int start = i;
                while (i < count && owners[i] == 0) {
                    i++;
                }
                System.arraycopy(NO_MATERIALS, 0, all.material, start, i - start);
            }
        }

        /** Returns where the run ends. */
        private int evaluate(Fragments all, float[] record, int start, int count) {
            int at = all.surface[start];
            int bank = floatToRawIntBits(record[at + Surfaces.BANK]);
            int material = floatToRawIntBits(record[at + Surfaces.MATERIAL]);
            float perspective = stage.view.perspective;
            float parallel = stage.view.parallel;
            float uByX = record[at + U_SLOPES];
            float uByY = record[at + U_SLOPES + 1];
            float uTwist = record[at + U_SLOPES + 2];
            float vByX = record[at + V_SLOPES];
            float vByY = record[at + V_SLOPES + 1];
            float vTwist = record[at + V_SLOPES + 2];
            float leastU = record[at + U_RANGE];
            float extentU = record[at + U_RANGE + 1];
            float perU = record[at + U_RANGE + 2];
            float leastV = record[at + V_RANGE];
            float extentV = record[at + V_RANGE + 1];
            float perV = record[at + V_RANGE + 2];
            int light = at + LIGHT;
            int i = start;
            do {
                all.bank[i] = bank;
                all.material[i] = material;
                float x = all.x[i];
                float y = all.y[i];
                float w = perspective / intBitsToFloat(Math.max(all.depth[i], LEAST_NEARNESS)) + parallel;
                all.w[i] = w;
                if (fromPlanes) {
                    readPlanes(all, i, record, at);
                }
                float alongU = within(intBitsToFloat(all.walkedU[i]) - leastU, extentU);
                float alongV = within(intBitsToFloat(all.walkedV[i]) - leastV, extentV);
                all.u[i] = alongU + leastU;
                all.v[i] = alongV + leastV;
                float s = alongU * perU;
                float t = alongV * perV;
                float red = (s * record[light + 3] + record[light + 2]) * t + (s * record[light + 1] + record[light]);
                float green =
                        (s * record[light + 7] + record[light + 6]) * t + (s * record[light + 5] + record[light + 4]);
                all.blue[i] =
                        (s * record[light + 11] + record[light + 10]) * t + (s * record[light + 9] + record[light + 8]);
                all.red[i] = red;
                all.green[i] = green;
                float squaredW = w * w;
                float uPerX = (y * uTwist + uByX) * squaredW;
                float uPerY = (x * uTwist - uByY) * squaredW;
                float vPerX = (y * vTwist + vByX) * squaredW;
                float vPerY = (x * vTwist - vByY) * squaredW;
                if (all.wantsPeriods) {
                    all.squaredPeriodU[i] = uPerX * uPerX + uPerY * uPerY;
                    all.squaredPeriodV[i] = vPerX * vPerX + vPerY * vPerY;
                } else {
                    all.squaredStep[i] = intBitsToFloat(Math.max(
                            floatToRawIntBits(uPerX * uPerX + vPerX * vPerX),
                            floatToRawIntBits(uPerY * uPerY + vPerY * vPerY)));
                }
                if (all.wantsFootprints) {
                    all.lean[i] = uPerX * vPerX + uPerY * vPerY;
                    all.leastU[i] = leastU;
                    all.extentU[i] = extentU;
                    all.leastV[i] = leastV;
                    all.extentV[i] = extentV;
                }
            } while (++i < count && all.surface[i] == at);
            return i;
        }
    }

    private static void readPlanes(Fragments all, int i, float[] record, int at) {
        float x = all.x[i];
        float y = all.y[i];
        float w = all.w[i];
        all.walkedU[i] = floatToRawIntBits(
                (x * record[at + U_PLANE] + y * record[at + U_PLANE + 1] + record[at + U_PLANE + 2]) * w);
        all.walkedV[i] = floatToRawIntBits(
                (x * record[at + V_PLANE] + y * record[at + V_PLANE + 1] + record[at + V_PLANE + 2]) * w);
    }

    private static float within(float value, float most) {
        return value > 0 && value < most ? value : outside(value, most);
    }

    /** By bits, as the vector twin does, which also places a NaN. */
    private static float outside(float value, float most) {
        return floatToRawIntBits(value) <= 0 ? 0 : most;
    }
}
