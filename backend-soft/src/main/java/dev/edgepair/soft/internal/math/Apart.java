package dev.edgepair.soft.internal.math;

import java.util.List;
import java.util.function.Consumer;

/**
 * Runs a vector kernel as a compilation of its own. Left alone, HotSpot inlines kernel after kernel into one caller,
 * runs out of room part way through one, and allocates an object for each vector from there on. The call below has so
 * many targets that it is never inlined.
 */
public final class Apart {
    private Apart() {}

    /** Keep {@code kernel} in a field: a lambda that captures is allocated each time that it is evaluated. */
    public static <T> void run(Consumer<T> kernel, T argument) {
        kernel.accept(argument);
    }

    public static <T> void runAll(List<Consumer<T>> kernels, T argument) {
        for (int i = 0; i < kernels.size(); i++) {
            run(kernels.get(i), argument);
        }
    }
}
