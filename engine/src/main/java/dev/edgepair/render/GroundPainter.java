package dev.edgepair.render;

import java.util.stream.IntStream;

/** Lays a {@link GroundShadow} on the pixels of a frame that show the floor. */
final class GroundPainter {
    private static final int RED = 0x0C;
    private static final int GREEN = 0x14;
    private static final int BLUE = 0x28;

    /** A shadow that fades does so in this share of the picture's shorter side from its border. */
    private static final double BORDER = 0.05;

    /** Where a pixel's ray meets the floor, in the shadow's texels: at u / fall and v / fall. Each is linear in a row. */
    private record Meeting(double u, double v, double fall) {}

    private final GroundShadow shadow;
    private final Frame frame;
    private final Vec3 eye;
    private final Vec3 right;
    private final Vec3 up;
    private final Vec3 forward;
    private final boolean parallel;

    GroundPainter(GroundShadow shadow, Frame frame) {
        this.shadow = shadow;
        this.frame = frame;
        Camera camera = frame.camera();
        eye = new Vec3(camera.x(), camera.y(), camera.z()).minus(shadow.corner);
        right = camera.right();
        up = camera.up();
        forward = camera.forward();
        parallel = camera.isOrthographic();
    }

    /** {@code pixels} are premultiplied. */
    void paint(float[] depths, int[] pixels) {
        // A parallel view has no eye to be under the floor, whose near part may lie behind the camera.
        if (parallel || eye.y() > 0) {
            IntStream.range(0, frame.height()).parallel().forEach(y -> paintRow(y, depths, pixels));
        }
    }

    private Meeting meeting(int x, int y) {
        Vec3 aside = new Vec3(0, 0, 0)
                .plus(right, (x + 0.5 - frame.centerX()) / frame.scale())
                .plus(up, (frame.centerY() - y - 0.5) / frame.scale());
        Vec3 from = parallel ? eye.plus(aside, 1) : eye;
        Vec3 ray = parallel ? forward : forward.plus(aside, 1);
        ShadowRaster.Grid grid = shadow.grid;
        double fall = -ray.y();
        return new Meeting(
                ((from.x() - grid.u()) * fall + from.y() * ray.x()) / grid.texel() - fall / 2,
                ((from.z() - grid.v()) * fall + from.y() * ray.z()) / grid.texel() - fall / 2,
                fall);
    }

    private void paintRow(int y, float[] depths, int[] pixels) {
        int width = frame.width();
        Meeting first = meeting(0, y);
        Meeting last = meeting(width, y);
        double[] span = {0, width};
        keep(span, first.u, last.u);
        keep(span, first.v, last.v);
        keep(span, GroundShadow.SIDE * first.fall - first.u, GroundShadow.SIDE * last.fall - last.u);
        keep(span, GroundShadow.SIDE * first.fall - first.v, GroundShadow.SIDE * last.fall - last.v);
        double uPerX = (last.u - first.u) / width;
        double vPerX = (last.v - first.v) / width;
        double fallPerX = (last.fall - first.fall) / width;
        boolean clear = (frame.sky().horizon() | frame.sky().zenith()) >>> 24 == 0;
        double halfWidth = frame.centerX() + frame.left();
        double halfHeight = frame.centerY() + frame.top();
        double perBorder = 1 / (2 * BORDER * Math.min(halfWidth, halfHeight));
        float rowFade = fade((halfHeight - Math.abs(y + 0.5 - frame.centerY())) * perBorder);
        double middle = frame.centerX() - 0.5;
        for (int x = (int) span[0], end = (int) Math.ceil(span[1]), row = y * width; x < end; x++) {
            if (depths[row + x] == Float.POSITIVE_INFINITY) {
                double perFall = 1 / (first.fall + x * fallPerX);
                float alpha = shadow.darknessAt((first.u + x * uPerX) * perFall, (first.v + x * vPerX) * perFall);
                if (alpha > 1f / 512) {
                    int pixel = pixels[row + x];
                    if (clear && shadow.fadesAtBorder) {
                        alpha *= rowFade * fade((halfWidth - Math.abs(x - middle)) * perBorder);
                    }
                    // Whatever is there is the sky, or else glass, which the shadow goes under.
                    pixels[row + x] =
                            clear ? add(pixel, 1, alpha * (1 - (pixel >>> 24) / 255f)) : add(pixel, 1 - alpha, alpha);
                }
            }
        }
    }

    /** Narrows a span of columns to where a function is not negative, given its values at the ends of the row. */
    private void keep(double[] span, double atFirst, double atLast) {
        double zero = frame.width() * atFirst / (atFirst - atLast);
        if (atFirst < 0) {
            span[0] = Math.max(span[0], atLast < 0 ? frame.width() : zero);
        } else if (atLast < 0) {
            span[1] = Math.min(span[1], zero);
        }
    }

    private static float fade(double borders) {
        return borders < 1 ? (float) (borders * (2 - borders)) : 1;
    }

    private static int add(int pixel, float ofPixel, float ofShadow) {
        return channel(pixel >>> 24, ofPixel, 0xFF * ofShadow) << 24
                | channel(pixel >> 16 & 0xFF, ofPixel, RED * ofShadow) << 16
                | channel(pixel >> 8 & 0xFF, ofPixel, GREEN * ofShadow) << 8
                | channel(pixel & 0xFF, ofPixel, BLUE * ofShadow);
    }

    private static int channel(int value, float share, float added) {
        return Math.min(0xFF, (int) (value * share + added + 0.5f));
    }
}
