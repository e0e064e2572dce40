package dev.edgepair.soft.internal.geometry;

import dev.edgepair.render.Material;
import dev.edgepair.render.Plane;
import dev.edgepair.soft.internal.math.Rounding;

/**
 * A flat quad as planes across the screen. They come from its corners in space, not on the screen, so they hold for a
 * sliver and for a quad that passes behind the eye.
 */
public final class FlatQuad {
    /** 1/w. */
    public final ScreenPlane perW = new ScreenPlane();

    public final ScreenPlane nearness = new ScreenPlane();
    public final ScreenPlane uOverW = new ScreenPlane();
    public final ScreenPlane vOverW = new ScreenPlane();

    /** The distance to each of {@link Quad#cuts}, over w. */
    public final ScreenPlane[] cuts = {new ScreenPlane(), new ScreenPlane(), new ScreenPlane(), new ScreenPlane()};

    public int cutCount;

    /** Over w², du/dx is {@code uPerX + uTwist * y} and du/dy is {@code uPerY - uTwist * x}; likewise for v. */
    public float uPerX;

    public float uPerY;
    public float uTwist;
    public float vPerX;
    public float vPerY;
    public float vTwist;

    // The share of the way along each edge from the base corner, over w.
    final ScreenPlane alongFirst = new ScreenPlane();
    final ScreenPlane alongLast = new ScreenPlane();

    /** Finds w and nearness. False if the quad is edge on, or shows a back that it does not have. */
    public boolean project(Quad quad, Material material, View view, double centerX, double centerY) {
        int base = quad.shape & 3;
        int first = (base + 1) & 3;
        int last = (base + 3) & 3;
        double depth = view.depth(quad.x[base], quad.y[base], quad.z[base]);
        double w = view.w(depth);
        double x = view.across(quad.x[base], quad.y[base], quad.z[base]) + centerX * w;
        double y = view.down(quad.x[base], quad.y[base], quad.z[base]) + centerY * w;
        double firstDepth = view.depth(quad.x[first], quad.y[first], quad.z[first]) - depth;
        double firstW = firstDepth * view.perspective;
        double firstX = view.across(quad.x[first], quad.y[first], quad.z[first]) + centerX * (w + firstW) - x;
        double firstY = view.down(quad.x[first], quad.y[first], quad.z[first]) + centerY * (w + firstW) - y;
        double lastDepth = view.depth(quad.x[last], quad.y[last], quad.z[last]) - depth;
        double lastW = lastDepth * view.perspective;
        double lastX = view.across(quad.x[last], quad.y[last], quad.z[last]) + centerX * (w + lastW) - x;
        double lastY = view.down(quad.x[last], quad.y[last], quad.z[last]) + centerY * (w + lastW) - y;

        double normalX = firstY * lastW - firstW * lastY;
        double normalY = firstW * lastX - firstX * lastW;
        double normalW = firstX * lastY - firstY * lastX;
        double volume = normalX * x + normalY * y + normalW * w;
        if (!shows(volume, material)) {
            return false;
        }
        double scale = 1 / volume;
        perW.set(normalX * scale, normalY * scale, normalW * scale);
        alongFirst.set(
                (lastY * w - lastW * y) * scale, (lastW * x - lastX * w) * scale, (lastX * y - lastY * x) * scale);
        alongLast.set(
                (y * firstW - w * firstY) * scale,
                (w * firstX - x * firstW) * scale,
                (x * firstY - y * firstX) * scale);

        double lift = View.lift(material.layer());
        double parallel = view.parallel * lift;
        fit(
                nearness,
                view.perspective * lift + (view.far - depth) * parallel,
                -firstDepth * parallel,
                -lastDepth * parallel);
        return true;
    }

    static boolean shows(double volume, Material material) {
        return volume < 0 || (material.twoSided() && volume > 0);
    }

    /** Finds the other planes, once the quad is known to show. */
    public void map(Quad quad, View view) {
        int base = quad.shape & 3;
        int first = (base + 1) & 3;
        int last = (base + 3) & 3;
        fit(uOverW, quad.u[base], quad.u[first] - quad.u[base], quad.u[last] - quad.u[base]);
        fit(vOverW, quad.v[base], quad.v[first] - quad.v[base], quad.v[last] - quad.v[base]);
        cutCount = quad.cutCount;
        for (int cut = 0; cut < cutCount; cut++) {
            Plane plane = view.cuts[quad.cuts[cut]];
            double distance = quad.distance(plane, base);
            fit(cuts[cut], distance, quad.distance(plane, first) - distance, quad.distance(plane, last) - distance);
        }
        differentiate();
    }

    /** The square of the texels that a pixel's step crosses, along whichever screen axis crosses more. */
    public float squaredStep(float x, float y) {
        float w = 1 / (float) perW.at(x, y);
        float uByX = (uPerX + uTwist * y) * w * w;
        float uByY = (uPerY - uTwist * x) * w * w;
        float vByX = (vPerX + vTwist * y) * w * w;
        float vByY = (vPerY - vTwist * x) * w * w;
        return Rounding.most(uByX * uByX + vByX * vByX, uByY * uByY + vByY * vByY);
    }

    private void fit(ScreenPlane plane, double atBase, double toFirst, double toLast) {
        plane.set(
                atBase * perW.perX + toFirst * alongFirst.perX + toLast * alongLast.perX,
                atBase * perW.perY + toFirst * alongFirst.perY + toLast * alongLast.perY,
                atBase * perW.atOrigin + toFirst * alongFirst.atOrigin + toLast * alongLast.atOrigin);
    }

    private void differentiate() {
        uPerX = (float) (uOverW.perX * perW.atOrigin - uOverW.atOrigin * perW.perX);
        uPerY = (float) (uOverW.perY * perW.atOrigin - uOverW.atOrigin * perW.perY);
        uTwist = (float) (uOverW.perX * perW.perY - uOverW.perY * perW.perX);
        vPerX = (float) (vOverW.perX * perW.atOrigin - vOverW.atOrigin * perW.perX);
        vPerY = (float) (vOverW.perY * perW.atOrigin - vOverW.atOrigin * perW.perY);
        vTwist = (float) (vOverW.perX * perW.perY - vOverW.perY * perW.perX);
    }
}
