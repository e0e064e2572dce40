package dev.edgepair.soft.internal.texture;

import dev.edgepair.render.Texture;
import dev.edgepair.soft.internal.texture.FilterOptions.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The textures by slot: the bank that each shows now, and its controller's answer for every sampling period. */
public final class Patterns {
    /** A signal's key is the slot, then four bits of period order along u, then four along v. */
    static final int KEY_SLOT_SHIFT = 8;

    /** A control word's key is the slot, then four bits of the longer period's order. */
    static final int CONTROL_SLOT_SHIFT = 4;

    /** Past this many bytes of summed-area tables, those that the last frame did not read are dropped. */
    static final long TABLE_BUDGET = 64 << 20;

    private static final class Pattern {
        final Texture texture;
        final int[] banks;

        /** By frame, once found. */
        final @Nullable Frequencies[] frequencies;

        // What the signals were worked out for.
        @Nullable
        FilterOptions controlledFor;

        int controlledFrame;

        // The same for the area filter's control words, so that going back and forth between the two costs nothing.
        @Nullable
        Controller areaController;

        int areaFrame;

        Pattern(Texture texture) {
            this.texture = texture;
            banks = new int[texture.frames()];
            frequencies = new Frequencies[texture.frames()];
        }
    }

    private final TextureMemory memory = new TextureMemory();
    private final List<@Nullable Pattern> patterns = new ArrayList<>();
    private int[] banks = new int[1];
    private byte[] signals = new byte[1 << KEY_SLOT_SHIFT];
    private int[] controls = new int[2 << CONTROL_SLOT_SHIFT];
    private @Nullable AreaPattern[] areas = new AreaPattern[1];
    private long framesShown;

    public TextureMemory memory() {
        return memory;
    }

    public void upload(int slot, Texture texture) {
        var pattern = new Pattern(texture);
        Arrays.setAll(pattern.banks, frame -> memory.store(texture, frame));
        while (patterns.size() <= slot) {
            patterns.add(null);
        }
        patterns.set(slot, pattern);
        if (banks.length <= slot) {
            banks = Arrays.copyOf(banks, 2 * slot);
            signals = Arrays.copyOf(signals, 2 * slot << KEY_SLOT_SHIFT);
            controls = Arrays.copyOf(controls, 4 * slot << CONTROL_SLOT_SHIFT);
            areas = Arrays.copyOf(areas, 2 * slot);
        }
    }

    /** The new texels take the banks that the old ones leave, and their frequencies and tables are found afresh. */
    public void replace(int slot, Texture texture) {
        release(slot);
        upload(slot, texture);
    }

    public void release(int slot) {
        Arrays.stream(Objects.requireNonNull(patterns.set(slot, null)).banks).forEach(memory::release);
        areas[slot] = null;
    }

    /** Readies a frame. An animation advances by changing its bank, and nothing is copied. */
    public void show(double seconds, FilterOptions options) {
        if (tableBytes() > TABLE_BUDGET) {
            Arrays.stream(areas).filter(Objects::nonNull).forEach(area -> area.dropTablesIdleSince(framesShown));
        }
        framesShown++;
        for (int slot = 0; slot < patterns.size(); slot++) {
            Pattern pattern = patterns.get(slot);
            if (pattern == null) {
                continue;
            }
            int frame = pattern.banks.length == 1 ? 0 : pattern.texture.frameAt(seconds);
            banks[slot] = pattern.banks[frame];
            if (options.isArea()) {
                controlArea(slot, pattern, frame, options);
            } else if (options.kind() == FilterOptions.Kind.PER_CHANNEL) {
                control(slot, pattern, options.frequencies() == Source.RUNTIME ? frame : 0, options);
            }
        }
    }

    private void controlArea(int slot, Pattern pattern, int frame, FilterOptions options) {
        AreaPattern area = areas[slot];
        if (area == null || !area.serves(options)) {
            area = new AreaPattern(pattern.texture, options);
            areas[slot] = area;
        } else if (pattern.areaFrame == frame && pattern.areaController == options.controller()) {
            return;
        }
        area.show(frame, options.controller(), controls, slot << CONTROL_SLOT_SHIFT);
        pattern.areaFrame = frame;
        pattern.areaController = options.controller();
    }

    private void control(int slot, Pattern pattern, int frame, FilterOptions options) {
        if (pattern.controlledFor == null
                || (pattern.controlledFor != options && !options.equals(pattern.controlledFor))) {
            Arrays.fill(pattern.frequencies, null);
        } else if (pattern.controlledFrame == frame) {
            pattern.controlledFor = options;
            return;
        }
        Frequencies frequencies = pattern.frequencies[frame];
        if (frequencies == null) {
            frequencies = find(pattern.texture, frame, options);
            pattern.frequencies[frame] = frequencies;
        }
        for (int key = 0; key < 1 << KEY_SLOT_SHIFT; key++) {
            signals[slot << KEY_SLOT_SHIFT | key] = (byte) options.controller().signal(frequencies, key >> 4, key & 15);
        }
        pattern.controlledFor = options;
        pattern.controlledFrame = frame;
    }

    private static Frequencies find(Texture texture, int showing, FilterOptions options) {
        Source source = options.frequencies();
        if (source == Source.SUPPLIED && texture.frequencies().length > 0) {
            return Frequencies.supplied(texture.frequencies());
        }
        Frequencies highest = find(texture, showing, source, options.channels());
        for (int frame = 1; frame < texture.frames() && source != Source.RUNTIME; frame++) {
            highest = highest.orHigher(find(texture, frame, source, options.channels()));
        }
        return highest;
    }

    private static Frequencies find(Texture texture, int frame, Source source, Channels channels) {
        return source == Source.COMPRESSION
                ? Frequencies.fromCompression(texture.texels(frame, 0), texture.size(), channels)
                : Frequencies.measured(texture.texels(frame, 0), texture.size(), channels);
    }

    long framesShown() {
        return framesShown;
    }

    /** No slot in use is as high. */
    int slots() {
        return banks.length;
    }

    public int bank(int slot) {
        return banks[slot];
    }

    /** The control signals, by {@link #key}. */
    byte[] signals() {
        return signals;
    }

    /** The area filter's control words, two for each slot and period order. */
    int[] controls() {
        return controls;
    }

    AreaPattern area(int slot) {
        return Objects.requireNonNull(areas[slot]);
    }

    /** What the summed-area tables built so far hold. */
    public long tableBytes() {
        long bytes = 0;
        for (AreaPattern area : areas) {
            bytes += area == null ? 0 : area.tableBytes();
        }
        return bytes;
    }

    static int key(int slot, int periodOrderU, int periodOrderV) {
        return slot << KEY_SLOT_SHIFT | periodOrderU << 4 | periodOrderV;
    }

    /** Those in force for the per-channel filter. */
    Frequencies frequencies(int slot) {
        Pattern pattern = Objects.requireNonNull(patterns.get(slot));
        return Objects.requireNonNull(pattern.frequencies[pattern.controlledFrame]);
    }
}
