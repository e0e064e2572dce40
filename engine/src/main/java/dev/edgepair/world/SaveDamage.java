package dev.edgepair.world;

/** A saved file is not what a game wrote. The message says how, in a few words. */
final class SaveDamage extends Exception {
    private static final long serialVersionUID = 1;

    SaveDamage(String how) {
        super(how);
    }
}
