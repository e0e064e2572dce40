package dev.edgepair.render;

/** Work on the premultiplied pixels that a backend gives. */
final class Compositing {
    private Compositing() {}

    /** Divides by alpha, which under an opaque sky is 1. */
    static void straighten(Sky sky, int[] pixels) {
        if ((sky.horizon() & sky.zenith()) >>> 24 == 0xFF) {
            return;
        }
        for (int i = 0; i < pixels.length; i++) {
            int pixel = pixels[i];
            if (pixel != 0 && pixel >>> 24 != 0xFF) {
                pixels[i] = straight(pixel);
            }
        }
    }

    private static int straight(int premultiplied) {
        int alpha = premultiplied >>> 24;
        if (alpha == 0) {
            return 0;
        }
        int result = alpha << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= Math.min(0xFF, ((premultiplied >> shift & 0xFF) * 0xFF + alpha / 2) / alpha) << shift;
        }
        return result;
    }

    static void paintSkyBehind(Frame frame, int[] pixels) {
        var rays = new PixelRays(frame);
        for (int i = 0; i < pixels.length; i++) {
            double clear = 1 - (pixels[i] >>> 24) / 255.0;
            if (clear > 0) {
                double share = zenithShare(rays, i % frame.width(), i / frame.width());
                int result = 0;
                for (int shift = 0; shift < 32; shift += 8) {
                    double sky = (1 - share) * premultiplied(frame.sky().horizon(), shift)
                            + share * premultiplied(frame.sky().zenith(), shift);
                    result |= Math.min(0xFF, (pixels[i] >> shift & 0xFF) + (int) Math.round(clear * sky)) << shift;
                }
                pixels[i] = result;
            }
        }
    }

    /** How far the sky at a pixel is from its horizon's colour toward its zenith's. */
    static double zenithShare(PixelRays rays, int x, int y) {
        double rise = rays.direction(x, y).normalize().y;
        return Math.max(0, Math.min(1, (rise - Sky.GRADIENT_START) * Sky.GRADIENT_RATE));
    }

    private static double premultiplied(int argb, int shift) {
        return shift == 24 ? argb >>> 24 : (argb >> shift & 0xFF) * (argb >>> 24) / 255.0;
    }
}
