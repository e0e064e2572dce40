package dev.edgepair.soft.internal.geometry;

/** A frame cut into tiles. Their size depends on the frame's alone, so pixels do not depend on the thread count. */
public final class TileGrid {
    private static final int SMALL_FRAME_PIXELS = 640 * 360;

    public final int width;
    public final int height;
    public final int tileWidth;
    public final int tileHeight;
    public final int columns;
    public final int rows;
    private final ScreenTile[] tiles;
    private final ScreenTile[] dearestFirst;

    public TileGrid(int width, int height) {
        this.width = width;
        this.height = height;
        int divisor = width * height < SMALL_FRAME_PIXELS ? 2 : 1;
        tileWidth = ScreenTile.MAX_WIDTH / divisor;
        tileHeight = ScreenTile.MAX_HEIGHT / divisor;
        columns = (width + tileWidth - 1) / tileWidth;
        rows = (height + tileHeight - 1) / tileHeight;
        tiles = new ScreenTile[columns * rows];
        for (int i = 0; i < tiles.length; i++) {
            int left = i % columns * tileWidth;
            int top = i / columns * tileHeight;
            int across = Math.min(tileWidth, width - left);
            tiles[i] = new ScreenTile(i % columns, i / columns, left, top, across, Math.min(tileHeight, height - top));
        }
        dearestFirst = tiles.clone();
    }

    public int count() {
        return tiles.length;
    }

    public ScreenTile at(int x, int y) {
        return tiles[y / tileHeight * columns + x / tileWidth];
    }

    public ScreenTile byCost(int rank) {
        return dearestFirst[rank];
    }

    /** An insertion sort: the order changes little between frames, and this allocates nothing. */
    public void rankByCost() {
        for (int i = 1; i < dearestFirst.length; i++) {
            ScreenTile tile = dearestFirst[i];
            int to = i;
            for (; to > 0 && dearestFirst[to - 1].nanos < tile.nanos; to--) {
                dearestFirst[to] = dearestFirst[to - 1];
            }
            dearestFirst[to] = tile;
        }
    }

    public void readColor(int[] pixels) {
        for (ScreenTile tile : tiles) {
            tile.readColor(pixels, width);
        }
    }

    public void readDepth(View view, float[] distances) {
        for (ScreenTile tile : tiles) {
            tile.readDepth(view, distances, width);
        }
    }

    /** Lets go of every tile, without allocating. The grid is of no use afterwards. */
    public void discard() {
        for (int i = 0; i < tiles.length; i++) {
            tiles[i] = null;
            dearestFirst[i] = null;
        }
    }
}
