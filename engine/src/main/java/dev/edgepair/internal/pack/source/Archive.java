package dev.edgepair.internal.pack.source;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a pack's files, by names that start with {@code assets/}. */
interface Archive {
    String NO_ASSETS = "not a resource pack: it has no assets folder";

    /** Null if the pack holds no such file. */
    @Nullable
    InputStream open(String name) throws IOException;
}
