package dev.edgepair.internal.level;

import org.jspecify.annotations.Nullable;

/** A source could not give a chunk. A call that waits passes this on; a live view leaves a hole. */
public final class SourceFailure extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public SourceFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
