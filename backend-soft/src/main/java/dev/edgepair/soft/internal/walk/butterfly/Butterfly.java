package dev.edgepair.soft.internal.walk.butterfly;

import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.soft.internal.geometry.Quad;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.geometry.View;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stage;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Surfaces;
import dev.edgepair.soft.internal.walk.Visibility;

/**
 * The ruled surface between a quad's corners, and its dots. No span can trim a bow tie, so each dot is moved along the
 * surface to its pixel's centre by Newton's method, and kept if it is still on the quad.
 */
final class Butterfly {
    private static final int MAX_ITERATIONS = 5;
    private static final double CONVERGED_PIXELS = 1e-5;

    /** Aiming this far right of a centre, and less far below it, applies the top-left rule to a tie. */
    private static final double TIE_BREAK = 3e-4;

    /** On the screen, times w. */
    final Bilinear x = new Bilinear();

    final Bilinear y = new Bilinear();
    final Bilinear w = new Bilinear();
    final Bilinear depth = new Bilinear();
    private final Bilinear u = new Bilinear();
    private final Bilinear v = new Bilinear();
    private final Bilinear[] light = {new Bilinear(), new Bilinear(), new Bilinear()};
    private final Bilinear[] cuts = {new Bilinear(), new Bilinear(), new Bilinear(), new Bilinear()};

    // Zero where the surface meets the pixel's ray.
    private final Bilinear missX = new Bilinear();
    private final Bilinear missY = new Bilinear();
    private final double[] corners = new double[4];
    private final double[][] projected = new double[4][4];

    private final Quad quad;
    private final Surfaces surfaces;
    private final Stencil stencil;
    private final Fragments fragments;
    private final Visibility visibility;

    /** Where on the surface the dot in hand lies. */
    private double s;

    private double t;

    Butterfly(Quad quad, Surfaces surfaces, Stencil stencil, Fragments fragments, Visibility visibility) {
        this.stencil = stencil;
        this.quad = quad;
        this.surfaces = surfaces;
        this.fragments = fragments;
        this.visibility = visibility;
    }

    void load(Stage stage, Material material) {
        View view = stage.view;
        ScreenTile tile = stage.tile;
        stencil.take(stage, quad, material);
        for (int i = 0; i < 4; i++) {
            double distance = view.depth(quad.x[i], quad.y[i], quad.z[i]);
            projected[0][i] = view.across(quad.x[i], quad.y[i], quad.z[i]) + view.centerX(tile) * view.w(distance);
            projected[1][i] = view.down(quad.x[i], quad.y[i], quad.z[i]) + view.centerY(tile) * view.w(distance);
            projected[2][i] = view.w(distance);
            projected[3][i] = distance;
        }
        x.set(projected[0]);
        y.set(projected[1]);
        w.set(projected[2]);
        depth.set(projected[3]);
        u.set(widened(quad.u));
        v.set(widened(quad.v));
        for (int channel = 0; channel < light.length; channel++) {
            for (int i = 0; i < 4; i++) {
                corners[i] = surfaces.cornerLight(quad.light[i], quad.tint, 16 - 8 * channel);
            }
            light[channel].set(corners);
        }
        for (int cut = 0; cut < quad.cutCount; cut++) {
            for (int i = 0; i < 4; i++) {
                corners[i] = quad.distance(view.cuts[quad.cuts[cut]], i);
            }
            cuts[cut].set(corners);
        }
    }

    private double[] widened(float[] values) {
        for (int i = 0; i < 4; i++) {
            corners[i] = values[i];
        }
        return corners;
    }

    /** Takes up a dot, and tells whether it is to be kept. */
    boolean place(int column, int row, double dotS, double dotT, boolean trim, boolean centre) {
        missX.setDifference(x, column + TIE_BREAK, w);
        missY.setDifference(y, row + TIE_BREAK / 8, w);
        s = dotS;
        t = dotT;
        boolean inside = (trim || centre) && converge() && s >= 0 && s <= 1 && t >= 0 && t <= 1;
        if (!inside || !centre) {
            s = dotS;
            t = dotT;
        }
        return inside || !trim;
    }

    private boolean converge() {
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double offX = missX.at(s, t);
            double offY = missY.at(s, t);
            if (Math.abs(offX) + Math.abs(offY) < CONVERGED_PIXELS * w.at(s, t)) {
                return true;
            }
            double scale = 1 / turn();
            double moveS = (offX * missY.perT(s) - offY * missX.perT(s)) * scale;
            t -= (offY * missX.perS(t) - offX * missY.perS(t)) * scale;
            s -= moveS;
        }
        return false;
    }

    /** The Jacobian: negative where the front shows. */
    private double turn() {
        return missX.perS(t) * missY.perT(s) - missX.perT(s) * missY.perS(t);
    }

    /** Draws the dot in hand, and tells whether it is done with: in front, and on the side that shows. */
    boolean emit(View view, Material material, int column, int row) {
        double distance = depth.at(s, t);
        int nearness = floatToRawIntBits((float) (view.nearness(distance) * View.lift(material.layer())));
        double turn = turn();
        if (distance < view.near
                || nearness <= visibility.cells[Visibility.cellOf(column, row)]
                || !(turn < 0 || material.twoSided())) {
            return false;
        }
        for (int cut = 0; cut < quad.cutCount; cut++) {
            if (cuts[cut].at(s, t) < 0) {
                return false;
            }
        }
        draw(material, column, row, nearness, view.w(distance), turn);
        return true;
    }

    private void draw(Material material, int column, int row, int nearness, double dotW, double turn) {
        float dotU = (float) u.at(s, t);
        float dotV = (float) v.at(s, t);
        double scale = dotW / turn;
        double uPerX = perX(u) * scale;
        double uPerY = perY(u) * scale;
        double vPerX = perX(v) * scale;
        double vPerY = perY(v) * scale;
        Layer layer = material.layer();
        if (layer == Layer.CUTOUT || layer == Layer.HATCHED) {
            double squaredStep = Math.max(uPerX * uPerX + vPerX * vPerX, uPerY * uPerY + vPerY * vPerY);
            if (!stencil.isSolidAt(column, row, dotU, dotV, (float) squaredStep)) {
                return;
            }
        }
        int surface = surfaces.addDot(quad, material, dotU, dotV);
        double perSquaredW = 1 / (dotW * dotW);
        surfaces.put(surface + Surfaces.U_SLOPES, uPerX * perSquaredW, uPerY * perSquaredW, 0);
        surfaces.put(surface + Surfaces.V_SLOPES, vPerX * perSquaredW, vPerY * perSquaredW, 0);
        for (int channel = 0; channel < light.length; channel++) {
            surfaces.put(surface + Surfaces.LIGHT + 4 * channel, light[channel].at(s, t), 0, 0);
        }
        if (layer == Layer.TRANSLUCENT) {
            fragments.reserve(1);
            fragments.add(column, row, nearness, surface, dotU, dotV);
        } else {
            visibility.put(Visibility.cellOf(column, row), nearness, surface);
        }
    }

    private double perX(Bilinear coordinate) {
        return coordinate.perS(t) * missY.perT(s) - coordinate.perT(s) * missY.perS(t);
    }

    private double perY(Bilinear coordinate) {
        return coordinate.perT(s) * missX.perS(t) - coordinate.perS(t) * missX.perT(s);
    }
}
