package dev.edgepair.demo.internal.options;

/** The exit codes. */
public final class Exit {
    public static final int DONE = 0;
    public static final int PAST_LIMIT = 1;
    public static final int BAD_INPUT = 2;
    public static final int UNAVAILABLE = 3;

    private Exit() {}
}
