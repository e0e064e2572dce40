package dev.edgepair.soft.internal.math;

/** The work that one thread has done on a frame. */
public final class Counts {
    /** Quads walked, once for each tile that walks one. */
    public long quads;

    public long segments;
    public long dots;

    /** Pixels shaded; each translucent layer counts again. */
    public long pixels;

    /** Channel taps beyond the four that any pixel takes. */
    public long extraTaps;

    /** The same, had every channel been filtered. */
    public long extraTapsUnskipped;

    /** Four-byte words read from texture memory and its tables, beyond the one texel that any pixel takes. */
    public long extraReads;

    /** The same, had every channel been filtered. */
    public long extraReadsUnskipped;

    public long walkNanos;
    public long shadeNanos;
    public long blendNanos;

    public void add(Counts other) {
        quads += other.quads;
        segments += other.segments;
        dots += other.dots;
        pixels += other.pixels;
        extraTaps += other.extraTaps;
        extraTapsUnskipped += other.extraTapsUnskipped;
        extraReads += other.extraReads;
        extraReadsUnskipped += other.extraReadsUnskipped;

        walkNanos += other.walkNanos;
        shadeNanos += other.shadeNanos;
        blendNanos += other.blendNanos;
    }

    public void clear() {
        quads = 0;
        segments = 0;
        dots = 0;
        pixels = 0;
        extraTaps = 0;
        extraTapsUnskipped = 0;
        extraReads = 0;
        extraReadsUnskipped = 0;

        walkNanos = 0;
        shadeNanos = 0;
        blendNanos = 0;
    }
}
