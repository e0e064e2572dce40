package dev.edgepair.demo.internal.save;

/** A stored file is not what the game wrote. The message says how, in a few words. */
final class DamagedException extends Exception {
    private static final long serialVersionUID = 1;

    DamagedException(String how) {
        super(how);
    }
}
