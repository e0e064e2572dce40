package dev.edgepair.soft.internal.walk;

import static java.lang.Float.floatToRawIntBits;

import dev.edgepair.render.Material;
import dev.edgepair.soft.internal.geometry.Quad;
import dev.edgepair.soft.internal.geometry.Tile;
import dev.edgepair.soft.internal.geometry.View;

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
    private final Fragments fragments;
    private final Visibility visibility;

    /** Where on the surface the dot in hand lies. */
    private double s;

    private double t;

    Butterfly(Quad quad, Surfaces surfaces, Fragments fragments, Visibility visibility) {
        this.quad = quad;
        this.surfaces = surfaces;
        this.fragments = fragments;
        this.visibility = visibility;
    }

    void load(View view, Tile tile, Material material) {
        for (int i = 0; i < 4; i++) {
            double distance = view.depth(quad.x[i], quad.y[i], quad.z[i]);
            projected[0][i] = view.across(quad.x[i], quad.z[i]) + view.centerX(tile) * view.w(distance);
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
                corners[i] = surfaces.cornerLight(quad.light[i], material, 16 - 8 * channel);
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

    /** Gives the dot in hand to the batch, and tells whether it showed. */
    boolean emit(View view, Material material, int column, int row) {
        double distance = depth.at(s, t);
        int nearness = floatToRawIntBits((float) view.nearness(distance));
        double turn = turn();
        if (distance < view.near
                || nearness <= visibility.depth[row * Tile.STRIDE + column]
                || !(turn < 0 || material.twoSided())) {
            return false;
        }
        for (int cut = 0; cut < quad.cutCount; cut++) {
            if (cuts[cut].at(s, t) < 0) {
                return false;
            }
        }
        fragments.reserve(1);
        int surface = surfaces.addDot(quad, material);
        double perW = 1 / view.w(distance);
        describe(u, surface + Surfaces.U_PLANE, surface + Surfaces.U_SLOPES, perW, turn);
        describe(v, surface + Surfaces.V_PLANE, surface + Surfaces.V_SLOPES, perW, turn);
        for (int channel = 0; channel < light.length; channel++) {
            surfaces.put(surface + Surfaces.LIGHT + 4 * channel, light[channel].at(s, t), 0, 0);
        }
        fragments.add(column, row, nearness, surface, (float) u.at(s, t), (float) v.at(s, t));
        return true;
    }

    private void describe(Bilinear coordinate, int plane, int slopes, double perW, double turn) {
        double scale = perW / turn;
        double perX = (coordinate.perS(t) * missY.perT(s) - coordinate.perT(s) * missY.perS(t)) * scale;
        double perY = (coordinate.perT(s) * missX.perS(t) - coordinate.perS(t) * missX.perT(s)) * scale;
        surfaces.put(plane, 0, 0, coordinate.at(s, t) * perW);
        surfaces.put(slopes, perX, perY, 0);
    }
}
