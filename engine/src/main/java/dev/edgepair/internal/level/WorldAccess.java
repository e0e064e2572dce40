package dev.edgepair.internal.level;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the engine's other packages see behind the public {@code World}, which this one cannot name. */
public final class WorldAccess {
    private static volatile @Nullable Function<Object, LoadedWorld> opener;

    private WorldAccess() {}

    /** Called once, by {@code World}. */
    public static void install(Function<Object, LoadedWorld> only) {
        opener = only;
    }

    public static LoadedWorld loaded(Object world) {
        return Objects.requireNonNull(opener).apply(world);
    }
}
