package dev.edgepair.soft.internal.walk;

import dev.edgepair.soft.internal.geometry.DrawBins;
import dev.edgepair.soft.internal.geometry.ScreenTile;
import dev.edgepair.soft.internal.geometry.View;

/** The tile that a thread has in hand, with all that it needs of the frame. */
public final class Stage {
    public final DrawBins bins;
    public final WalkOptions options;
    public View view;
    public ScreenTile tile;

    /** Where the view axis meets the tile. */
    public float centerX;

    public float centerY;

    public Stage(DrawBins bins, WalkOptions options, View view, ScreenTile tile) {
        this.bins = bins;
        this.options = options;
        this.view = view;
        this.tile = tile;
        moveTo(view, tile);
    }

    /** A stage is reused, so that a frame allocates nothing for its tiles. */
    public void moveTo(View newView, ScreenTile newTile) {
        view = newView;
        tile = newTile;
        centerX = view.centerX(tile);
        centerY = view.centerY(tile);
    }
}
