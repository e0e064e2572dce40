package dev.edgepair.internal.format;

/** The palette indices of a box, in the order in which its file has them. */
interface IndexStream {
    /** Writes the next {@code count} at the start of {@code into}. */
    void next(int[] into, int count);
}
