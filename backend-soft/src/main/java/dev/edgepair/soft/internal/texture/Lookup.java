package dev.edgepair.soft.internal.texture;

import dev.edgepair.soft.internal.math.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Puts one sample's address and control signal into words. */
public final class Lookup {
    private Lookup() {}

    public static List<String> explain(
            Samples samples, int i, Filter filter, FilterOptions options, Patterns patterns) {
        int bank = samples.bank[i];
        int level = filter.level(samples, i);
        int mask = Bank.side(bank, level) - 1;
        int u = Rounding.floor(samples.u[i]) >> level;
        int v = Rounding.floor(samples.v[i]) >> level;
        List<String> lines = new ArrayList<>();
        lines.add(format(
                "u %.2f  v %.2f  mip level %d  texel #%08x", samples.u[i], samples.v[i], level, samples.texel[i]));
        lines.add(format("%-12s%-14s%s", "", "u", "v"));
        lines.add(bits("coordinate", u, v));
        lines.add(bits("mask", mask, mask));
        lines.add(bits("bank", Bank.u(bank, level), Bank.v(bank)));
        lines.add(bits("address", Bank.address(u, mask, Bank.u(bank, level)), Bank.address(v, mask, Bank.v(bank))));
        if (options.kind() != FilterOptions.Kind.PER_CHANNEL) {
            lines.add("no control signal: this filter treats all channels alike");
            return lines;
        }
        lines.add(format(
                "%-12s%-14.3f%.3f", "sampling fs", rate(samples.squaredPeriodU[i]), rate(samples.squaredPeriodV[i])));
        Frequencies frequencies = patterns.frequencies(samples.slot(i));
        int signal = patterns.signals()[samples.signalKey(i)];
        int filtered = filter.filteredChannels(samples, i);
        for (int channel = 0; channel < Channels.COUNT; channel++) {
            lines.add(format(
                    "%-12s%-14s%-14s%s",
                    options.channels().nameOf(channel),
                    verdict(frequencies.of(channel, 0), signal >> channel),
                    verdict(frequencies.of(channel, 1), signal >> Channels.COUNT + channel),
                    (filtered >> channel & 1) != 0 ? "filtered" : "skipped"));
        }
        return lines;
    }

    private static double rate(float squaredPeriod) {
        return Math.min(1 / Math.sqrt(squaredPeriod), 9999);
    }

    private static String verdict(double frequency, int signal) {
        return (frequency == 0 ? "f 0" : "f 1/" + Math.round(1 / frequency)) + " sig " + (signal & 1);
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
