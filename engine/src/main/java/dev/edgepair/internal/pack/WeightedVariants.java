package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.source.PackFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/** Chooses each part's model by weight, with the game's own lot for that place, so a picture matches a screenshot. */
final class WeightedVariants implements Variants {
    /** Parts that would multiply the mixes past this keep to their first model. */
    private static final int MAX_MIXES = 4096;

    // The game draws with the generator of java.util.Random, which is spelled out here to allocate nothing.
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;

    /** For each part, the running totals of its weights. */
    private final int[][] totals;

    private final boolean multipart;
    private final boolean bounded;
    private final Function<int[], List<ModelQuad>> baker;

    /** What a part's choice counts for in the number of a mix. */
    private final int[] strides;

    private final AtomicReferenceArray<List<ModelQuad>> mixes;

    /** @param baker makes the quads of a mix, which is the index of a model for each part, when it is first drawn */
    WeightedVariants(int[][] totals, boolean multipart, int gameFormat, Function<int[], List<ModelQuad>> baker) {
        this.totals = totals;
        this.multipart = multipart;
        this.bounded = gameFormat >= PackFormat.BOUNDED_DRAWS;
        this.baker = baker;
        strides = new int[totals.length];
        int count = 1;
        for (int part = 0; part < totals.length; part++) {
            if (totals[part].length > 1 && (count == 1 || (long) count * totals[part].length <= MAX_MIXES)) {
                strides[part] = count;
                count *= totals[part].length;
            }
        }
        mixes = new AtomicReferenceArray<>(count);
    }

    static long seedAt(int x, int y, int z) {
        // The game lets the product with x overflow an int.
        int wrapped = x * 3129871;
        long mixed = wrapped ^ z * 116129781L ^ y;
        return (mixed * mixed * 42317861L + mixed * 11) >> 16;
    }

    @Override
    public List<ModelQuad> at(int x, int y, int z) {
        long state = seeded(seedAt(x, y, z));
        if (multipart) {
            state = seeded(((long) high(next(state)) << 32) + high(next(next(state))));
        }
        int mix = 0;
        for (int part = 0; part < totals.length; part++) {
            if (strides[part] > 0) {
                int[] upTo = totals[part];
                int lot = lot(state, upTo[upTo.length - 1]);
                for (int choice = 0; lot >= upTo[choice]; choice++) {
                    mix += strides[part];
                }
            }
        }
        return mix(mix);
    }

    /** The mix in which every part shows its model of that index, or its last. */
    List<ModelQuad> nth(int index) {
        int mix = 0;
        for (int part = 0; part < totals.length; part++) {
            mix += strides[part] * Math.min(index, totals[part].length - 1);
        }
        return mix(mix);
    }

    private List<ModelQuad> mix(int mix) {
        List<ModelQuad> quads = mixes.get(mix);
        if (quads == null) {
            int[] choices = new int[totals.length];
            for (int part = 0; part < totals.length; part++) {
                choices[part] = strides[part] == 0 ? 0 : mix / strides[part] % totals[part].length;
            }
            quads = baker.apply(choices);
            mixes.set(mix, quads);
        }
        return quads;
    }

    private int lot(long state, int total) {
        if (!bounded) {
            return Math.abs(high(next(next(state))) % total);
        }
        int bits = high(next(state)) >>> 1;
        return (total & total - 1) == 0 ? (int) ((long) total * bits >> 31) : bits % total;
    }

    private static long seeded(long seed) {
        return (seed ^ MULTIPLIER) & MASK;
    }

    private static long next(long state) {
        return (state * MULTIPLIER + 11) & MASK;
    }

    private static int high(long state) {
        return (int) (state >>> 16);
    }
}
