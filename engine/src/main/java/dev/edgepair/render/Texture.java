package dev.edgepair.render;

import dev.edgepair.image.Image;
import java.util.List;

/**
 * An immutable repeating pattern with its mip levels and animation frames. It is square with a power-of-two side; any
 * other picture is resampled to that. Two textures are the same only if they are one object. To show other texels in
 * its place, see {@link Renderer#replace}. Any thread may use it.
 */
public final class Texture {
    public static final int MAX_SIZE = 2048;
    public static final int TICKS_PER_SECOND = 20;

    private final String name;
    private final int size;
    private final int[][][] frames;
    private final int[] frameAtTick;
    private final float[] frequencies;
    private final boolean foliage;

    private Texture(String name, int size, int[][][] frames, int[] frameAtTick, float[] frequencies, boolean foliage) {
        this.name = name;
        this.size = size;
        this.frames = frames;
        this.frameAtTick = frameAtTick;
        this.frequencies = frequencies;
        this.foliage = foliage;
    }

    public static Texture of(String name, Image image) {
        return animated(name, List.of(image), new int[] {0});
    }

    /** One flat {@code 0xAARRGGBB}. */
    public static Texture ofColor(int argb) {
        return of(String.format("#%08x", argb), new Image(1, 1, new int[] {argb}));
    }

    /** An animation that loops through {@code frameAtTick}, which holds an index into {@code images} for each tick. */
    public static Texture animated(String name, List<Image> images, int[] frameAtTick) {
        boolean valid = frameAtTick.length > 0;
        for (int frame : frameAtTick) {
            valid &= frame >= 0 && frame < images.size();
        }
        if (!valid) {
            throw new IllegalArgumentException("texture " + name + ": each tick must name one of its frames");
        }
        int longest = Math.max(images.get(0).width(), images.get(0).height());
        if (longest > MAX_SIZE) {
            throw new IllegalArgumentException("texture " + name + " is over " + MAX_SIZE + " texels a side");
        }
        int size = Integer.highestOneBit(2 * longest - 1);
        int[][][] frames = new int[images.size()][][];
        for (int frame = 0; frame < frames.length; frame++) {
            frames[frame] = MipChain.of(images.get(frame), size);
        }
        return new Texture(name, size, frames, frameAtTick.clone(), new float[0], false);
    }

    /**
     * A copy that states its own spatial frequencies, for a backend that filters channel by channel.
     *
     * @param cyclesPerTexel along u and then v, for each of that backend's four channels in turn; each from 0 to 0.5
     */
    public Texture withFrequencies(float... cyclesPerTexel) {
        boolean valid = cyclesPerTexel.length == 8;
        for (float frequency : cyclesPerTexel) {
            valid &= frequency >= 0 && frequency <= 0.5f;
        }
        if (!valid) {
            throw new IllegalArgumentException("texture " + name + " needs eight frequencies from 0 to 0.5");
        }
        return new Texture(name, size, frames, frameAtTick, cyclesPerTexel.clone(), foliage);
    }

    /**
     * A copy that casts dappled shade where it is a cutout. Holes seldom line up through a whole crown of leaves, so the
     * {@link Sun} also finds gaps that do.
     */
    public Texture asFoliage() {
        return new Texture(name, size, frames, frameAtTick, frequencies, true);
    }

    boolean isFoliage() {
        return foliage;
    }

    /** What {@link #withFrequencies} was given, or an empty array. */
    public float[] frequencies() {
        return frequencies.clone();
    }

    public String name() {
        return name;
    }

    /** Texels a side at level 0. */
    public int size() {
        return size;
    }

    /** The number of mip levels, the last of which is one texel. */
    public int levels() {
        return frames[0].length;
    }

    public int frames() {
        return frames.length;
    }

    public int frameAt(double seconds) {
        return frameAtTick[Math.floorMod((long) Math.floor(seconds * TICKS_PER_SECOND), frameAtTick.length)];
    }

    /**
     * A copy of one level: rows from v = 0, {@code 0xAARRGGBB}, not premultiplied. Transparent texels hold the colour
     * of their visible neighbours, so that no filter darkens an edge.
     */
    public int[] texels(int frame, int level) {
        return frames[frame][level].clone();
    }

    /** One texel of the repeating pattern. */
    int texel(int frame, int level, int u, int v) {
        int side = size >> level;
        return frames[frame][level][(v & side - 1) * side + (u & side - 1)];
    }

    @Override
    public String toString() {
        return name;
    }
}
