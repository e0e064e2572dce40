package dev.edgepair.internal.level;

import dev.edgepair.internal.pack.BlockLooks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the engine's other packages see behind the public {@code World} and {@code Packs}, which this one cannot name. */
public final class WorldAccess {
    /** Implemented once, by the public package. */
    public interface Opener {
        LoadedWorld loaded(Object world);

        BlockLooks looks(Object packs);
    }

    private static volatile @Nullable Opener opener;

    private WorldAccess() {}

    public static void install(Opener only) {
        opener = only;
    }

    public static LoadedWorld loaded(Object world) {
        return Objects.requireNonNull(opener).loaded(world);
    }

    public static BlockLooks looks(Object packs) {
        return Objects.requireNonNull(opener).looks(packs);
    }
}
