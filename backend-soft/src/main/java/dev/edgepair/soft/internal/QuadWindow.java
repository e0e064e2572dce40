package dev.edgepair.soft.internal;

import dev.edgepair.soft.internal.geometry.DrawBins;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.walk.Surfaces;
import dev.edgepair.soft.internal.walk.Visibility;

/** A rectangle of the frame, with room for the draw and the quad that each of its pixels shows. */
final class QuadWindow {
    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final int[] draws;
    private final int[] quads;

    QuadWindow(int left, int top, int width, int height, int[] draws, int[] quads) {
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        this.draws = draws;
        this.quads = quads;
    }

    boolean touches(ScreenTile tile) {
        return tile.left < left + width
                && left < tile.left + tile.width
                && tile.top < top + height
                && top < tile.top + tile.height;
    }

    /** Takes its part of a tile that has just been walked. */
    void read(ScreenTile tile, Visibility visibility, Surfaces surfaces, DrawBins bins) {
        int right = Math.min(left + width, tile.left + tile.width);
        int bottom = Math.min(top + height, tile.top + tile.height);
        for (int y = Math.max(top, tile.top); y < bottom; y++) {
            for (int x = Math.max(left, tile.left); x < right; x++) {
                int surface = visibility.cells[Visibility.cellOf(x - tile.left, y - tile.top) + Visibility.TO_SURFACE];
                int at = (y - top) * width + x - left;
                draws[at] = surface == 0 ? -1 : surfaces.drawOf(surface);
                quads[at] = surface == 0 ? -1 : bins.mesh(draws[at]).quadOf(surfaces.entryOf(surface));
            }
        }
    }
}
