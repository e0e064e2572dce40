package dev.edgepair.soft.internal.texture;

import dev.edgepair.render.Trace.Address;
import dev.edgepair.soft.internal.math.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Puts one sample's address and control signal into words. */
public final class Lookup {
    private Lookup() {}

    /** For pixel i of the batch that {@code filter} has just been applied to. */
    public static List<String> explain(
            Samples samples, int i, Filter filter, FilterOptions options, Patterns patterns) {
        int level = filter.level(samples, i);
        Address u = address(samples, i, filter, 0);
        Address v = address(samples, i, filter, 1);
        List<String> lines = new ArrayList<>();
        lines.add(format("texel %.1f, %.1f, mip level %d: #%08x", samples.u[i], samples.v[i], level, samples.texel[i]));
        lines.add(format("%-12s%-14s%s", "", "across", "down"));
        lines.add(bits("coordinate", u.coordinate(), v.coordinate()));
        lines.add(bits("mask", u.mask(), v.mask()));
        lines.add(bits("bank", u.bank(), v.bank()));
        lines.add(bits("address", u.result(), v.result()));
        if (options.kind() != FilterOptions.Kind.PER_CHANNEL) {
            lines.add("this filter treats all channels alike");
            return lines;
        }
        lines.add(format(
                "the pixel covers %.2f by %.2f texels",
                period(samples.squaredPeriodU[i]), period(samples.squaredPeriodV[i])));
        int slot = samples.slot(i);
        Frequencies frequencies = options.isArea() ? patterns.area(slot).frequencies() : patterns.frequencies(slot);
        for (int channel = 0; channel < Channels.COUNT; channel++) {
            lines.add(format(
                    "%s: %s, %s",
                    options.channels().nameOf(channel),
                    detail(Math.max(frequencies.of(channel, 0), frequencies.of(channel, 1))),
                    verdict(samples, i, filter, channel)));
        }
        return lines;
    }

    /** Where the pixel's texel lies in the memory, along u (axis 0) or v. */
    public static Address address(Samples samples, int i, Filter filter, int axis) {
        int level = filter.level(samples, i);
        int coordinate = Rounding.floor(axis == 0 ? samples.u[i] : samples.v[i]) >> level;
        int mask = Bank.side(samples.bank[i], level) - 1;
        int bank = axis == 0 ? Bank.u(samples.bank[i], level) : Bank.v(samples.bank[i]);
        return new Address(coordinate, mask, bank, Bank.address(coordinate, mask, bank));
    }

    private static double period(float squaredPeriod) {
        return Math.min(Math.sqrt(squaredPeriod), 9999);
    }

    private static String detail(double frequency) {
        return frequency == 0 ? "no detail" : "repeats every " + Math.round(1 / frequency) + " texels";
    }

    private static String verdict(Samples samples, int i, Filter filter, int channel) {
        if ((filter.filteredChannels(samples, i) >> channel & 1) == 0) {
            return "skipped";
        }
        if (filter instanceof AreaFilter area) {
            int boxes = area.boxes(i, channel);
            return boxes == 1 ? "1 box" : boxes + " boxes";
        }
        return "filtered";
    }

    private static String bits(String name, int u, int v) {
        return format("%-12s%-14s%s", name, binary(u, Bank.U_BITS), binary(v, Bank.V_BITS));
    }

    private static String binary(int value, int digits) {
        return Integer.toBinaryString(value & (1 << digits) - 1 | 1 << digits).substring(1);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
