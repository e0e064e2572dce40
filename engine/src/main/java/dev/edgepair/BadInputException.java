package dev.edgepair;

import java.io.IOException;

/** A file that cannot be used. The message is one line, fit to show a person: the file, then the cause. */
public final class BadInputException extends IOException {
    private static final long serialVersionUID = 1;

    public BadInputException(Object file, String cause) {
        super((file + ": " + cause).replaceAll("\\p{Cntrl}+", " "));
    }

    public BadInputException(Object file, String cause, Throwable origin) {
        this(file, cause);
        initCause(origin);
    }
}
