package dev.edgepair.diff;

import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/** FLIP's colour spaces, and its error between two colours. */
final class FlipColour {
    /** From linear sRGB to XYZ divided by the white. JOML takes the columns in turn. */
    private static final Matrix3dc TO_XYZ = new Matrix3d(
                    0.412386563,
                    0.212637047,
                    0.019330641,
                    0.357591491,
                    0.715182982,
                    0.119197164,
                    0.180450491,
                    0.072180196,
                    0.950372587)
            .scaleLocal(1 / 0.950428545, 1, 1 / 1.088900371);

    /** To Y, X − Y and Y − Z. The paper also scales and shifts these, which a normalised blur does not notice. */
    private static final Matrix3dc TO_OPPONENT = new Matrix3d(0, 1, 0, 1, -1, 1, 0, 0, -1).mul(TO_XYZ);

    private static final Matrix3dc FROM_OPPONENT = TO_OPPONENT.invert(new Matrix3d());
    private static final double[] LINEAR =
            IntStream.range(0, 256).mapToDouble(FlipColour::linear).toArray();

    private static final double LAB_KNEE = 6.0 / 29;
    private static final double LARGEST_DISTANCE = distance(lab(new Vector3d(0, 1, 0)), lab(new Vector3d(0, 0, 1)));
    private static final double KNEE_DISTANCE = 0.4 * LARGEST_DISTANCE;
    private static final double KNEE_ERROR = 0.95;

    private FlipColour() {}

    static void opponent(int argb, Backdrop backdrop, Vector3d into) {
        TO_OPPONENT.transform(
                LINEAR[backdrop.channel(argb, 16)],
                LINEAR[backdrop.channel(argb, 8)],
                LINEAR[backdrop.channel(argb, 0)],
                into);
    }

    /** The error, from 0 to 1, between two blurred opponent colours, which are overwritten. */
    static double error(Vector3d first, Vector3d second) {
        double distance = distance(lab(FROM_OPPONENT.transform(first)), lab(FROM_OPPONENT.transform(second)));
        double pastKnee = (distance - KNEE_DISTANCE) / (LARGEST_DISTANCE - KNEE_DISTANCE);
        return pastKnee < 0
                ? KNEE_ERROR * distance / KNEE_DISTANCE
                : Math.min(1, KNEE_ERROR + (1 - KNEE_ERROR) * pastKnee);
    }

    private static double linear(int srgb) {
        double value = srgb / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }

    /** Turns linear RGB into L*a*b*, with the chroma of dark colours reduced for the Hunt effect. */
    private static Vector3d lab(Vector3d colour) {
        TO_XYZ.transform(colour.set(clamp(colour.x), clamp(colour.y), clamp(colour.z)));
        double x = labCurve(colour.x);
        double y = labCurve(colour.y);
        double z = labCurve(colour.z);
        double lightness = 116 * y - 16;
        double hunt = 0.01 * lightness;
        return colour.set(lightness, hunt * 500 * (x - y), hunt * 200 * (y - z));
    }

    private static double clamp(double value) {
        return Math.max(0, Math.min(1, value));
    }

    private static double labCurve(double value) {
        return value > LAB_KNEE * LAB_KNEE * LAB_KNEE
                ? StrictMath.cbrt(value)
                : value / (3 * LAB_KNEE * LAB_KNEE) + 4.0 / 29;
    }

    /** The HyAB distance, compressed. */
    private static double distance(Vector3d first, Vector3d second) {
        double a = first.y - second.y;
        double b = first.z - second.z;
        return StrictMath.pow(Math.abs(first.x - second.x) + Math.sqrt(a * a + b * b), 0.7);
    }
}
