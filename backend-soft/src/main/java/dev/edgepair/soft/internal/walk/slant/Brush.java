package dev.edgepair.soft.internal.walk.slant;

import dev.edgepair.render.Layer;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.walk.Fragments;
import dev.edgepair.soft.internal.walk.Stencil;
import dev.edgepair.soft.internal.walk.Visibility;

/**
 * What a quad's dots leave, and what they must pass. Each is tested against the {@link DepthWindow} alone, so of two
 * that are opaque and on one pixel the later stays, unless its writer updates the window.
 */
final class Brush {
    final DepthWindow window;
    final Stencil stencil;

    private final Fragments fragments;

    int surface;
    boolean cutout;
    boolean translucent;

    Brush(DepthWindow window, Stencil stencil, Fragments fragments) {
        this.window = window;
        this.stencil = stencil;
        this.fragments = fragments;
    }

    void take(int newSurface, Layer layer) {
        surface = newSurface;
        translucent = layer == Layer.TRANSLUCENT;
        cutout = !translucent && layer != Layer.SOLID;
    }

    /** Sends a translucent dot that has passed the window to be blended, and shuts its pixel against a second. */
    void offer(int cell, int depth, float u, float v) {
        window.cells[cell + window.toLimit] = Visibility.SHUT;
        int at = cell - Visibility.DEPTH;
        fragments.reserve(1);
        fragments.add(at % ScreenTile.STRIDE, at / ScreenTile.STRIDE, depth, surface, u, v);
    }

    /** The hottest loops spell this out: through it, the quick compiler does not inline the stencil's test. */
    boolean isSolid(float u, float v) {
        return !cutout || stencil.isSolid(u, v);
    }
}
