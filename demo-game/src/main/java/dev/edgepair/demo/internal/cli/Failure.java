package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.window.NoDisplayException;
import dev.edgepair.render.BackendUnavailableException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** What went wrong, as one line for a person and an exit code for a script. */
record Failure(String line, int exitCode) {
    static Failure of(Throwable thrown) {
        // Worker threads wrap what they throw.
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof BackendUnavailableException || cause instanceof NoDisplayException) {
                return new Failure(message(cause), Exit.UNAVAILABLE);
            }
            if (cause instanceof OutOfMemoryError) {
                return new Failure(outOfMemory(), Exit.BAD_INPUT);
            }
            if (cause instanceof FileSystemException refusal) {
                return new Failure(refusal.getFile() + ": " + reason(refusal), Exit.BAD_INPUT);
            }
            if (cause instanceof IOException || cause instanceof InvalidPathException) {
                return new Failure(message(cause), Exit.BAD_INPUT);
            }
        }
        return new Failure("internal error: " + thrown + " (EDGEPAIR_TRACE=1 shows where)", Exit.BAD_INPUT);
    }

    private static String outOfMemory() {
        return "out of memory at " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB; ask for a smaller --size or --distance, or allow more with JAVA_OPTS=-Xmx4g";
    }

    /** The JDK gives the commonest causes by the exception's class alone. */
    private static String reason(FileSystemException refusal) {
        if (refusal.getReason() != null) {
            return refusal.getReason();
        } else if (refusal instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (refusal instanceof AccessDeniedException) {
            return "permission denied";
        } else if (refusal instanceof FileAlreadyExistsException || refusal instanceof NotDirectoryException) {
            return "is a file, where a folder is needed";
        }
        return "cannot be used (" + refusal.getClass().getSimpleName() + ")";
    }

    private static String message(Throwable cause) {
        return cause.getMessage() == null ? cause.toString() : cause.getMessage();
    }
}
