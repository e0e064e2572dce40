package dev.edgepair.support;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded damage to a valid file. */
public final class Mutation {
    private static final int[] TELLING_BYTES = {0, 1, 9, 10, 0x7F, 0x80, 0xFF};

    private Mutation() {}

    /** Changes up to three bytes, near those in use, and now and then cuts the end off. */
    public static byte[] mutated(byte[] valid, long seed) {
        var random = new Random(seed);
        byte[] bytes = valid.clone();
        int[] used = IntStream.range(0, bytes.length).filter(i -> valid[i] != 0).toArray();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = Math.max(0, used[random.nextInt(used.length)] - random.nextInt(4));
            int telling = TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
            bytes[at] = (byte) (random.nextBoolean() ? telling : random.nextInt());
        }
        return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }
}
