package dev.edgepair.soft.internal.texture;

import dev.edgepair.render.Texture;
import dev.edgepair.soft.internal.texture.FilterOptions.Source;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * What the area filter keeps of one texture: the controller's word for every sampling period, and a table for each
 * channel of each frame that has needed a box. A channel that is always skipped never gets one.
 */
final class AreaPattern {
    // A control word, from the low bits: the channels that take a box, those of them that may take several, whether
    // the pattern tiles along u and along v, and the two slopes of the colour split.
    static final int SEVERAL_SHIFT = Channels.COUNT;
    static final int TILES_SHIFT = 2 * Channels.COUNT;
    static final int BLUE_SLOPE_SHIFT = TILES_SHIFT + 2;
    static final int RED_SLOPE_SHIFT = BLUE_SLOPE_SHIFT + ColorSplit.SLOPE_BITS;

    /**
     * After each control word comes one with the means of red's and blue's chroma, in 16 bits each and in units of 1 over
     * this. Where such a channel is skipped its mean stands for it, unless that is 0: one texel would bring its rounding.
     */
    static final int EVEN_ONE = 8;

    /** The shares of a tile's contrast from which a channel is worth one box, and several. */
    private static final double BOX_SHARE = 0.01;

    private static final double SEVERAL_SHARE = 0.1;

    private record Findings(Frequencies aliasing, Frequencies strong, int tiles, int evens) {
        Findings and(Findings other) {
            return new Findings(
                    aliasing.orHigher(other.aliasing),
                    strong.orHigher(other.strong),
                    tiles & other.tiles,
                    evens == other.evens ? evens : 0);
        }
    }

    private final Texture texture;
    private final Source source;
    private final ColorSplit split;
    private final int order;

    /** By frame if the frequencies are found at run time, and else only the first. */
    private final @Nullable Findings[] findings;

    /** As {@link SummedAreas}, by frame, order and channel. */
    private final AtomicReferenceArray<long @Nullable []> tables;

    /** By frame, the {@link Patterns#framesShown} at which a table was last asked for. */
    private final long[] lastAsked;

    private volatile long tableBytes;
    private int frame;

    AreaPattern(Texture texture, FilterOptions options) {
        this.texture = texture;
        source = options.frequencies();
        split = ColorSplit.of(texture.texels(0, 0), options.channels());
        order = texture.levels() - 1;
        lastAsked = new long[texture.frames()];
        findings = new Findings[texture.frames()];
        tables = new AtomicReferenceArray<>(texture.frames() * tablesOfAFrame());
    }

    boolean serves(FilterOptions options) {
        return source == options.frequencies() && split.channels() == options.channels();
    }

    /** Turns to a frame, and writes its control words, by period order, from {@code at} on. */
    void show(int newFrame, Controller controller, int[] controls, int at) {
        frame = newFrame;
        Findings found = findings();
        int fixed = found.tiles << TILES_SHIFT
                | (split.blueSlope() & (1 << ColorSplit.SLOPE_BITS) - 1) << BLUE_SLOPE_SHIFT
                | split.redSlope() << RED_SLOPE_SHIFT;
        for (int period = 0; period <= Controller.MAX_PERIOD_ORDER; period++) {
            int boxed = Controller.eitherAxis(controller.signal(found.aliasing, period, period));
            int several = Controller.eitherAxis(controller.signal(found.strong, period, period));
            controls[2 * (at + period)] = fixed | boxed | (boxed & several) << SEVERAL_SHIFT;
            controls[2 * (at + period) + 1] = (boxed & 1 << split.channels().lead) == 0 ? 0 : found.evens;
        }
    }

    Frequencies frequencies() {
        return findings().aliasing;
    }

    private Findings findings() {
        int first = source == Source.RUNTIME ? frame : 0;
        Findings found = findings[first];
        if (found == null) {
            found = find(first);
            for (int other = 1; other < texture.frames() && source != Source.RUNTIME; other++) {
                found = found.and(find(other));
            }
            findings[first] = found;
        }
        return found;
    }

    private Findings find(int ofFrame) {
        int[] texels = texture.texels(ofFrame, 0);
        var contrasts = new Contrasts(texels, order, split);
        Frequencies aliasing;
        if (source == Source.COMPRESSION) {
            aliasing = Frequencies.fromCompression(texels, texture.size(), split.channels());
        } else if (source == Source.SUPPLIED && texture.frequencies().length > 0) {
            aliasing = Frequencies.supplied(texture.frequencies());
        } else {
            aliasing = contrasts.above(BOX_SHARE);
        }
        int tiles = (contrasts.tiles(0) ? 1 : 0) | (contrasts.tiles(1) ? 2 : 0);
        int evens = Math.round(EVEN_ONE * contrasts.meanIfEven(split.channels().red)) << Short.SIZE
                | Math.round(EVEN_ONE * contrasts.meanIfEven(split.channels().blue)) & 0xFFFF;
        return new Findings(aliasing, contrasts.above(SEVERAL_SHARE), tiles, evens);
    }

    private int tablesOfAFrame() {
        return (order + 1) * Channels.COUNT;
    }

    /** Any drawing thread may ask. */
    long[] table(int tableOrder, int channel, long now) {
        lastAsked[frame] = now;
        int at = frame * tablesOfAFrame() + tableOrder * Channels.COUNT + channel;
        long[] table = tables.get(at);
        return table != null ? table : build(at, tableOrder, channel);
    }

    private synchronized long[] build(int at, int tableOrder, int channel) {
        long[] table = tables.get(at);
        if (table == null) {
            table = SummedAreas.of(split.plane(texture.texels(frame, order - tableOrder), channel), tableOrder);
            tables.set(at, table);
            tableBytes += (long) Long.BYTES * table.length;
        }
        return table;
    }

    /** Between frames. */
    synchronized void dropTablesIdleSince(long then) {
        for (int i = 0; i < tables.length(); i++) {
            long[] table = lastAsked[i / tablesOfAFrame()] < then ? tables.getAndSet(i, null) : null;
            tableBytes -= table == null ? 0 : (long) Long.BYTES * table.length;
        }
    }

    long tableBytes() {
        return tableBytes;
    }
}
