package dev.edgepair.internal.pack.font;

import org.jspecify.annotations.Nullable;

/** One of the providers that make up a font. It is asked by one thread at a time, and once for each letter. */
interface GlyphSource {
    /** Null if it lacks the letter. */
    @Nullable
    Glyph glyph(int codePoint);
}
