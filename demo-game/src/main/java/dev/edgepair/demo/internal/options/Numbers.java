package dev.edgepair.demo.internal.options;

import dev.edgepair.demo.internal.syntax.UsageException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Numbers as options spell them. A wrong one is refused with what was expected. */
public final class Numbers {
    private Numbers() {}

    /** Reads as many finite numbers as {@code form}, such as {@code "x,y"}, has names. */
    public static double[] list(String text, String form) {
        String[] parts = text.split(",", -1);
        try {
            double[] values = Arrays.stream(parts)
                    .mapToDouble(part -> new BigDecimal(part.strip().replace('\u2212', '-')).doubleValue())
                    .filter(Double::isFinite)
                    .toArray();
            if (values.length == parts.length && parts.length == form.split(",").length) {
                return values;
            }
        } catch (NumberFormatException e) {
            throw expected(form, text);
        }
        throw expected(form, text);
    }

    /** Reads a number from {@code least} to {@code most}. */
    public static double real(String text, double least, double most) {
        double value = list(text, "a number")[0];
        if (value < least || value > most) {
            throw expected("a number from " + spell(least) + " to " + spell(most), text);
        }
        return value;
    }

    /** Reads a whole number from {@code least} to {@code most}. */
    public static int whole(String text, int least, int most) {
        boolean digits = !text.isEmpty() && text.length() <= 9;
        for (int i = 0; i < text.length(); i++) {
            digits &= text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        if (!digits || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw expected("a whole number from " + least + " to " + most, text);
        }
        return Integer.parseInt(text);
    }

    public static Function<String, Double> reals(double least, double most) {
        return text -> real(text, least, most);
    }

    public static Function<String, Integer> wholes(int least, int most) {
        return text -> whole(text, least, most);
    }

    public static long anyWhole(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw expected("a whole number", text);
        }
    }

    /** The shortest spelling that {@link #list} reads back to the same values. */
    public static String spell(double... values) {
        return Arrays.stream(values)
                .mapToObj(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(","));
    }

    /** The refusal of {@code text}. */
    public static UsageException expected(String what, String text) {
        return new UsageException("expected " + what + ", not '" + text + "'");
    }
}
