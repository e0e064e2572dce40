package dev.edgepair.demo.internal.window;

/** No window can be shown here. The message is one line that says why. */
public final class NoDisplayException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoDisplayException(String cause) {
        super("no display to play on (" + cause + "); render and diff work without one");
    }
}
