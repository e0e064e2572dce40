package dev.edgepair.demo.internal.life;

/** Chance that depends only on what it is asked about, so that it comes out the same in every run. */
record Luck(long seed) {
    Luck of(long subject) {
        long mixed = (seed ^ subject * 0xD1342543DE82EF95L) + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return new Luck(mixed ^ mixed >>> 31);
    }

    /** From 0 up to 1. */
    double share(long subject) {
        return (of(subject).seed >>> 11) * 0x1p-53;
    }

    int below(int limit, long subject) {
        return (int) (share(subject) * limit);
    }
}
