package dev.edgepair.image;

/** A picture: rows from the top, one {@code 0xAARRGGBB} a pixel, alpha not premultiplied. */
public final class Image {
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
}
