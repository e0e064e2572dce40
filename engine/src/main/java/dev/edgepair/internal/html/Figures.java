package dev.edgepair.internal.html;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the figures of a comparison are written for people. */
public final class Figures {
    private Figures() {}

    public static String psnr(double decibels) {
        return Double.isInfinite(decibels) ? "identical" : String.format(Locale.ROOT, "%.1f dB", decibels);
    }

    public static String flip(double error) {
        return String.format(Locale.ROOT, "%.4f", error);
    }

    public static String share(double share) {
        return share > 0 && share < 0.0001 ? "< 0.01%" : String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }

    /** Also the name of its style; empty for no verdict. */
    public static String verdict(@Nullable Boolean pass) {
        if (pass == null) {
            return "";
        }
        return pass ? "pass" : "fail";
    }
}
