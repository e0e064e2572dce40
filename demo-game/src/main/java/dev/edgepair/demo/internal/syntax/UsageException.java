package dev.edgepair.demo.internal.syntax;

/** A value that an option cannot take, or options that do not go together. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
