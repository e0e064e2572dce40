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

import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.math.Apart;
import dev.edgepair.soft.internal.math.Rounding;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Surfaces;
import java.util.List;
import java.util.function.Consumer;

/** Evaluates each fragment's surface at its pixel. */
public class Interpolator {
    /** Keeps the w of a gap finite. */
    static final int LEAST_NEARNESS = floatToRawIntBits(1e-9f);

    public final Surfaces surfaces;

    private final List<Consumer<Fragments>> ofPlanes = List.of(batch -> findFootprints(batch, true), this::findLight);
    private final List<Consumer<Fragments>> ofCarried = List.of(batch -> findFootprints(batch, false), this::findLight);

    Interpolator(Surfaces surfaces) {
        this.surfaces = surfaces;
    }

    public static Interpolator create(Surfaces surfaces, boolean vectors) {
        return vectors ? VectorInterpolator.make(surfaces) : new Interpolator(surfaces);
    }

    /** Finds all that the filter and the lighting need. */
    public final void prepare(Fragments batch, Stage stage) {
        findW(batch, stage.view);
        Apart.runAll(stage.options.carriesCoordinates() ? ofCarried : ofPlanes, batch);
        if (surfaces.anyHatched) {
            hatch(batch, stage.view.frame.left() + stage.tile.left, stage.view.frame.top() + stage.tile.top);
        }
    }

    /** Hatching: the screen's x and y go to the address unit in place of u and v. */
    private void hatch(Fragments batch, int left, int top) {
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

    void findW(Fragments batch, View view) {
        for (int i = 0; i < batch.count; i++) {
            batch.w[i] = view.perspective / intBitsToFloat(Math.max(batch.depth[i], LEAST_NEARNESS)) + view.parallel;
        }
    }

    /** With {@code fromPlanes} it finds u and v too. */
    void findFootprints(Fragments batch, boolean fromPlanes) {
        float[] record = surfaces.floats;
        for (int i = 0; i < batch.count; i++) {
            int at = batch.surface[i];
            float squaredW = batch.w[i] * batch.w[i];
            float uPerX = (batch.y[i] * record[at + U_SLOPES + 2] + record[at + U_SLOPES]) * squaredW;
            float uPerY = (batch.x[i] * record[at + U_SLOPES + 2] - record[at + U_SLOPES + 1]) * squaredW;
            float vPerX = (batch.y[i] * record[at + V_SLOPES + 2] + record[at + V_SLOPES]) * squaredW;
            float vPerY = (batch.x[i] * record[at + V_SLOPES + 2] - record[at + V_SLOPES + 1]) * squaredW;
            batch.squaredStep[i] = intBitsToFloat(Math.max(
                    floatToRawIntBits(uPerX * uPerX + vPerX * vPerX),
                    floatToRawIntBits(uPerY * uPerY + vPerY * vPerY)));
            batch.squaredPeriodU[i] = uPerX * uPerX + uPerY * uPerY;
            batch.squaredPeriodV[i] = vPerX * vPerX + vPerY * vPerY;
            if (batch.wantsFootprints) {
                batch.lean[i] = uPerX * vPerX + uPerY * vPerY;
                batch.leastU[i] = record[at + U_RANGE];
                batch.extentU[i] = record[at + U_RANGE + 1];
                batch.leastV[i] = record[at + V_RANGE];
                batch.extentV[i] = record[at + V_RANGE + 1];
            }
            batch.bank[i] = surfaces.ints[(at >> Surfaces.INTS_SHIFT) + Surfaces.BANK];
            batch.material[i] = surfaces.ints[(at >> Surfaces.INTS_SHIFT) + Surfaces.MATERIAL];
            if (fromPlanes) {
                batch.u[i] = plane(record, at + U_PLANE, batch.x[i], batch.y[i]) * batch.w[i];
                batch.v[i] = plane(record, at + V_PLANE, batch.x[i], batch.y[i]) * batch.w[i];
            }
        }
    }

    private static float plane(float[] record, int at, float x, float y) {
        return x * record[at] + y * record[at + 1] + record[at + 2];
    }

    /**
     * Blends the four corners' light bilinearly, so no diagonal shows. It also keeps u and v in the quad's range: a pixel
     * a hair outside would show the far side of the pattern.
     */
    void findLight(Fragments batch) {
        float[] record = surfaces.floats;
        for (int i = 0; i < batch.count; i++) {
            int at = batch.surface[i];
            float alongU = within(batch.u[i] - record[at + U_RANGE], record[at + U_RANGE + 1]);
            float alongV = within(batch.v[i] - record[at + V_RANGE], record[at + V_RANGE + 1]);
            batch.u[i] = alongU + record[at + U_RANGE];
            batch.v[i] = alongV + record[at + V_RANGE];
            float s = alongU * record[at + U_RANGE + 2];
            float t = alongV * record[at + V_RANGE + 2];
            batch.red[i] = blend(record, at + LIGHT, s, t);
            batch.green[i] = blend(record, at + LIGHT + 4, s, t);
            batch.blue[i] = blend(record, at + LIGHT + 8, s, t);
        }
    }

    private static float within(float value, float most) {
        return intBitsToFloat(Rounding.clamp(floatToRawIntBits(value), 0, floatToRawIntBits(most)));
    }

    private static float blend(float[] record, int at, float s, float t) {
        return (s * record[at + 3] + record[at + 2]) * t + (s * record[at + 1] + record[at]);
    }
}
