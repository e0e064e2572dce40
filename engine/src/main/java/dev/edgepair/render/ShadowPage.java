package dev.edgepair.render;

import dev.edgepair.render.ShadowRaster.Region;
import java.util.ArrayList;
import java.util.List;

/** A square of a {@link ShadowMap}. The same object serves frame after frame. */
public final class ShadowPage {
    /** Pages start this many texels apart. */
    public static final int STEP = 128;

    /** Pages overlap, so that the 4×4 texels round any point are in one. */
    public static final int SIDE = STEP + 3;

    /** With more changes than this, drawing the whole page is quicker. */
    private static final int MAX_CHANGES = 12;

    long lastUsed;

    private final ShadowRaster.Grid grid;
    private final ShadowCache cache;
    private final List<Region> changes = new ArrayList<>();
    private float[] heights = {};
    private volatile boolean stale = true;
    private int version;

    ShadowPage(ShadowRaster.Grid grid, ShadowCache cache) {
        this.grid = grid;
        this.cache = cache;
        changes.add(grid.whole());
    }

    /** Notes that a caster has come or gone. */
    void change(Caster caster) {
        Region region = grid.under(caster, grid.whole());
        if (region.isEmpty()) {
            return;
        }
        version++;
        stale = true;
        for (int i = changes.size() - 1; i >= 0; i--) {
            Region other = changes.get(i);
            if (other.left() < region.right()
                    && other.right() > region.left()
                    && other.top() < region.bottom()
                    && other.bottom() > region.top()) {
                changes.remove(i);
                region = new Region(
                        Math.min(other.left(), region.left()),
                        Math.min(other.top(), region.top()),
                        Math.max(other.right(), region.right()),
                        Math.max(other.bottom(), region.bottom()));
            }
        }
        if (changes.size() == MAX_CHANGES) {
            changes.clear();
            region = grid.whole();
        }
        changes.add(region);
    }

    /** Grows whenever {@link #heights} changes, for a backend that keeps a copy. */
    public int version() {
        return version;
    }

    /**
     * Row after row, the height toward the sun of the first thing that it meets at each texel's centre. The page is
     * drawn when first asked for, so a backend should ask only for those that it needs, from as many threads as it
     * likes. The array is the page's own: do not write to it.
     */
    public float[] heights() {
        if (stale) {
            draw();
        }
        return heights;
    }

    private synchronized void draw() {
        if (stale) {
            if (heights.length == 0) {
                heights = new float[SIDE * SIDE];
            }
            var raster = new ShadowRaster(grid, heights, cache.cuts());
            changes.forEach(region -> raster.draw(cache.casters(), region));
            changes.clear();
            stale = false;
        }
    }
}
