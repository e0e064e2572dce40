package dev.edgepair.soft.internal.texture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link SummedAreas} that one thread has asked for in this frame, so that it need not ask for each pixel. */
final class AreaTables {
    /** By {@link #key}. */
    float[] @Nullable [] atHand = {};

    private final Patterns patterns;
    private long frame;

    AreaTables(Patterns patterns) {
        this.patterns = patterns;
    }

    static int key(int slot, int channel) {
        return slot * Channels.COUNT + channel;
    }

    void forgetIfStale() {
        if (frame != patterns.framesShown()) {
            frame = patterns.framesShown();
            if (atHand.length < key(patterns.slots(), 0)) {
                atHand = new float[key(patterns.slots(), 0)][];
            }
            Arrays.fill(atHand, null);
        }
    }

    float[] get(int slot, int channel) {
        float[] table = atHand[key(slot, channel)];
        return table != null ? table : fetch(slot, channel);
    }

    private float[] fetch(int slot, int channel) {
        float[] table = patterns.area(slot).table(channel, frame);
        atHand[key(slot, channel)] = table;
        return table;
    }
}
