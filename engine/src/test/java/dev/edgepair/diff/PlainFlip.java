package dev.edgepair.diff;

import dev.edgepair.image.Image;
import java.util.Arrays;
import java.util.stream.IntStream;

/** FLIP step by step as its paper has it, with whole two-dimensional kernels in doubles: slow, and the tests' oracle. */
final class PlainFlip {
    private static final double P = 67.02;
    private static final double SIGMA = 0.041 * P;
    private static final double[] WHITE = {0.950428545, 1, 1.088900371};
    private static final double[][] TO_XYZ = {
        {0.4123866, 0.3575915, 0.1804505}, {0.2126370, 0.7151830, 0.0721802}, {0.0193306, 0.1191972, 0.9503726}
    };
    private static final double[][] TO_RGB = {
        {3.2410033, -1.5373990, -0.4986159}, {-0.9692243, 1.8759301, 0.0415542}, {0.0556394, -0.2040112, 1.0571489}
    };
    private static final double[][] BLURS = {
        kernel(10, (x, y) -> term(1, 0.0047, x, y)),
        kernel(10, (x, y) -> term(1, 0.0053, x, y)),
        kernel(10, (x, y) -> term(34.1, 0.04, x, y) + term(13.5, 0.025, x, y))
    };
    private static final double[][] FEATURES = {
        kernel(9, (x, y) -> -x * gaussian(x, y)),
        kernel(9, (x, y) -> -y * gaussian(x, y)),
        kernel(9, (x, y) -> (x * x / SIGMA / SIGMA - 1) * gaussian(x, y)),
        kernel(9, (x, y) -> (y * y / SIGMA / SIGMA - 1) * gaussian(x, y))
    };

    private interface Weight {
        double at(int x, int y);
    }

    private final Image image;
    /** The three opponent channels, then luminance. */
    private final double[][] planes;

    private PlainFlip(Image image) {
        this.image = image;
        planes = new double[4][image.pixels().length];
        for (int i = 0; i < image.pixels().length; i++) {
            int rgb = image.pixels()[i];
            double[] xyz = xyz(linear(rgb >> 16), linear(rgb >> 8), linear(rgb));
            planes[0][i] = 116 * xyz[1] - 16;
            planes[1][i] = 500 * (xyz[0] - xyz[1]);
            planes[2][i] = 200 * (xyz[1] - xyz[2]);
            planes[3][i] = xyz[1];
        }
    }

    static double[] errors(Image reference, Image test) {
        var a = new PlainFlip(reference);
        var b = new PlainFlip(test);
        double largest = distance(lab(0, 1, 0), lab(0, 0, 1));
        return IntStream.range(0, reference.pixels().length)
                .mapToDouble(i -> {
                    double e = distance(a.colour(i), b.colour(i)) / largest;
                    double colour = e < 0.4 ? 0.95 * e / 0.4 : 0.95 + 0.05 * (e - 0.4) / 0.6;
                    double edge = Math.abs(a.feature(i, 0) - b.feature(i, 0));
                    double point = Math.abs(a.feature(i, 2) - b.feature(i, 2));
                    return Math.pow(colour, 1 - Math.sqrt(Math.max(edge, point) / Math.sqrt(2)));
                })
                .toArray();
    }

    private double[] colour(int i) {
        double y = (convolve(0, BLURS[0], i) + 16) / 116;
        double x = y + convolve(1, BLURS[1], i) / 500;
        double z = y - convolve(2, BLURS[2], i) / 200;
        double[] rgb = Arrays.stream(TO_RGB)
                .mapToDouble(row ->
                        Math.max(0, Math.min(1, row[0] * x * WHITE[0] + row[1] * y + row[2] * z * WHITE[2])))
                .toArray();
        return lab(rgb[0], rgb[1], rgb[2]);
    }

    private double feature(int i, int first) {
        return Math.hypot(convolve(3, FEATURES[first], i), convolve(3, FEATURES[first + 1], i));
    }

    private double convolve(int plane, double[] kernel, int i) {
        int side = (int) Math.sqrt(kernel.length);
        double sum = 0;
        for (int row = 0; row < side; row++) {
            int y = Math.max(0, Math.min(image.height() - 1, i / image.width() + row - side / 2));
            for (int column = 0, left = i % image.width() - side / 2; column < side; column++) {
                int x = Math.max(0, Math.min(image.width() - 1, left + column));
                sum += kernel[row * side + column] * planes[plane][y * image.width() + x];
            }
        }
        return sum;
    }

    private static double[] kernel(int radius, Weight weight) {
        int side = 2 * radius + 1;
        double[] raw = IntStream.range(0, side * side)
                .mapToDouble(k -> weight.at(k % side - radius, k / side - radius))
                .toArray();
        double positive = Arrays.stream(raw).map(w -> Math.max(0, w)).sum();
        double negative = Arrays.stream(raw).map(w -> Math.max(0, -w)).sum();
        return Arrays.stream(raw).map(w -> w / (w < 0 ? negative : positive)).toArray();
    }

    private static double term(double a, double b, int x, int y) {
        return a * Math.sqrt(Math.PI / b) * Math.exp(-Math.PI * Math.PI * (x * x + y * y) / (P * P) / b);
    }

    private static double gaussian(int x, int y) {
        return Math.exp(-(x * x + y * y) / (2 * SIGMA * SIGMA));
    }

    private static double linear(int channel) {
        double c = (channel & 0xFF) / 255.0;
        return c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
    }

    private static double[] xyz(double r, double g, double b) {
        return IntStream.range(0, 3)
                .mapToDouble(k -> (TO_XYZ[k][0] * r + TO_XYZ[k][1] * g + TO_XYZ[k][2] * b) / WHITE[k])
                .toArray();
    }

    private static double[] lab(double r, double g, double b) {
        double[] f = Arrays.stream(xyz(r, g, b))
                .map(t -> t > 216.0 / 24389 ? Math.cbrt(t) : (24389.0 / 27 * t + 16) / 116)
                .toArray();
        double l = 116 * f[1] - 16;
        return new double[] {l, 5 * l * (f[0] - f[1]), 2 * l * (f[1] - f[2])};
    }

    private static double distance(double[] a, double[] b) {
        return Math.pow(Math.abs(a[0] - b[0]) + Math.hypot(a[1] - b[1], a[2] - b[2]), 0.7);
    }
}
