package dev.edgepair.image;

/**
 * A picture: rows from the top, one {@code 0xAARRGGBB} a pixel, alpha not premultiplied. Many threads may read it while
 * none writes.
 */
public final class Image {
    private static final int MAX_FACTOR = 128;

    private final int width;
    private final int height;
    private final int[] pixels;

    /** A transparent picture. */
    public Image(int width, int height) {
        this(width, height, new int[area(width, height)]);
    }

    /** A picture backed by {@code pixels}, which is not copied. */
    public Image(int width, int height, int[] pixels) {
        if (pixels.length != area(width, height)) {
            throw new IllegalArgumentException(pixels.length + " pixels do not fill " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    private static int area(int width, int height) {
        if (width < 1 || height < 1 || (long) width * height > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("a picture cannot be " + width + "x" + height);
        }
        return width * height;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The backing array. */
    public int[] pixels() {
        return pixels;
    }

    public int get(int x, int y) {
        return pixels[y * width + x];
    }

    public void set(int x, int y, int argb) {
        pixels[y * width + x] = argb;
    }

    /**
     * This picture {@code factor} times smaller: each pixel is the mean of a square, weighted by alpha. A factor of 1
     * gives this very picture.
     */
    public Image averagedDown(int factor) {
        if (factor < 1 || factor > MAX_FACTOR) {
            throw new IllegalArgumentException("a picture is averaged down by 1 to " + MAX_FACTOR + ", not " + factor);
        }
        if (factor == 1) {
            return this;
        }
        var small = new Image(width / factor, height / factor);
        var averager = new Averager(this, factor);
        for (int y = 0; y < small.height; y++) {
            averager.fillRow(small, y);
        }
        return small;
    }
}
