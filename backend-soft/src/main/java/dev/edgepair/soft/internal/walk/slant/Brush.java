package dev.edgepair.soft.internal.walk.slant;

import dev.edgepair.soft.internal.walk.Stencil;

/**
 * What a plain quad's dots leave, and what they must pass. Each is tested against the {@link DepthWindow} alone, so of two
 * on one pixel the later stays.
 */
final class Brush {
    final DepthWindow window;
    final Stencil stencil;

    int surface;
    boolean cutout;

    Brush(DepthWindow window, Stencil stencil) {
        this.window = window;
        this.stencil = stencil;
    }

    boolean isSolid(float u, float v) {
        return !cutout || stencil.isSolid(u, v);
    }
}
