package dev.edgepair.soft.internal.texture;

import static dev.edgepair.soft.internal.math.Rounding.ONE_BITS;

/**
 * Decides which channels alias, where fs &lt; 2f. With the sampling period rounded up to a power of two, that is a
 * comparison of orders. The control signal has a bit for each channel that aliases along u, then four more for v.
 */
public enum Controller {
    /** Decides for the channel of highest frequency, and derives the others from it. */
    REFERENCE {
        @Override
        int decide(Frequencies frequencies, int axis, int periodOrder) {
            int reference = Frequencies.FLAT;
            for (int channel = 0; channel < Channels.COUNT; channel++) {
                reference = Math.min(reference, frequencies.order(channel, axis));
            }
            int shortfall = periodOrder - reference;
            if (shortfall <= 0) {
                return 0;
            }
            int signal = 0;
            for (int channel = 0; channel < Channels.COUNT; channel++) {
                int smootherBy = frequencies.order(channel, axis) - reference;
                signal |= smootherBy < shortfall ? 1 << channel : 0;
            }
            return signal;
        }
    },

    /** Decides for each channel alone. */
    INDEPENDENT {
        @Override
        int decide(Frequencies frequencies, int axis, int periodOrder) {
            int signal = 0;
            for (int channel = 0; channel < Channels.COUNT; channel++) {
                signal |= periodOrder > frequencies.order(channel, axis) ? 1 << channel : 0;
            }
            return signal;
        }
    },

    /** Filters every channel wherever the texture is minified. */
    OFF {
        @Override
        int decide(Frequencies frequencies, int axis, int periodOrder) {
            return INDEPENDENT.decide(Frequencies.HIGHEST, axis, periodOrder);
        }
    };

    static final int ALL_CHANNELS = (1 << Channels.COUNT) - 1;
    static final int MAX_PERIOD_ORDER = Frequencies.FLAT - 1;

    /** A period that is a power of two but for rounding error must not round up to the next. */
    static final int PERIOD_ORIGIN = ONE_BITS + (1 << 13) - (1 << 24);

    abstract int decide(Frequencies frequencies, int axis, int periodOrder);

    int signal(Frequencies frequencies, int periodOrderU, int periodOrderV) {
        return decide(frequencies, 0, periodOrderU) | decide(frequencies, 1, periodOrderV) << Channels.COUNT;
    }

    /** The ceiling of log₂ of a period, from its square; 0 where the texture is not minified. */
    static int periodOrder(float squaredPeriod) {
        return periodOrderOfBits(Float.floatToRawIntBits(squaredPeriod));
    }

    /** The same from its bits. */
    static int periodOrderOfBits(int bits) {
        return Math.min(Math.max(bits, PERIOD_ORIGIN) - PERIOD_ORIGIN >> 24, MAX_PERIOD_ORDER);
    }

    /** How many channels a set holds. {@link Integer#bitCount} is a call under the quick compiler. */
    static int countOf(int channels) {
        return (int) (0x4332322132212110L >> 4 * channels) & 7;
    }

    /** The channels that alias on either axis. */
    static int eitherAxis(int signal) {
        return (signal | signal >> Channels.COUNT) & ALL_CHANNELS;
    }
}
