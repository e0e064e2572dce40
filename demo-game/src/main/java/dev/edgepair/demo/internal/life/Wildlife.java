package dev.edgepair.demo.internal.life;

import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Animals, birds, fish, boats and flags. Who is where follows from the world's blocks and the frame's clock alone, so
 * nothing of them is saved, and any picture of them can be drawn again. It belongs to the renderer's thread.
 */
public final class Wildlife implements AutoCloseable {
    /** In blocks. Beyond it an animal is a few pixels. */
    private static final double RANGE = 52;

    /** A build is looked at from outside. */
    private static final double RANGE_IN_BUILDS = 96;

    private static final int SURVEYS_A_FRAME = 3;
    private static final int MOST_REMEMBERED = 2048;

    private final World world;
    private final Puppeteer puppeteer;
    private final Map<Long, List<Resident>> residents = new HashMap<>();

    private Wildlife(Renderer renderer, World world) {
        this.world = world;
        puppeteer = new Puppeteer(renderer);
    }

    public static Wildlife of(Renderer renderer, World world) {
        return new Wildlife(renderer, world);
    }

    /** Adds all that a frame can show, and waits for the blocks that this takes. Draw the list before another time's. */
    public void addTo(DrawList list, Frame frame) {
        add(list, frame, false);
    }

    /** As {@link #addTo}, but never waits: a frame looks into a few more of the chunks that are loaded. */
    public void addLoadedTo(DrawList list, Frame frame) {
        add(list, frame, true);
    }

    private void add(DrawList list, Frame frame, boolean live) {
        double range = world.isFinite() ? RANGE_IN_BUILDS : RANGE;
        double farthest = Math.min(
                world.isFinite() ? range : Habitat.LANDMARK_REACH * range,
                frame.fog().end());
        Camera eye = frame.camera();
        if (residents.size() > MOST_REMEMBERED) {
            residents.keySet().removeIf(key -> gapTo(eye, (int) (key >> 32), key.intValue()) > farthest);
        }
        puppeteer.begin(list, frame, range);
        int surveys = 0;
        for (int z = chunkOf(eye.z() - farthest); z <= chunkOf(eye.z() + farthest); z++) {
            for (int x = chunkOf(eye.x() - farthest); x <= chunkOf(eye.x() + farthest); x++) {
                if (gapTo(eye, x, z) < farthest) {
                    List<Resident> known = residents.get(keyOf(x, z));
                    if (known == null
                            && (!live
                                    || (surveys < SURVEYS_A_FRAME
                                            && isLoadedAbout(world, x * Pasture.SIDE, z * Pasture.SIDE)))) {
                        surveys++;
                        known = Habitat.residentsOf(world, x, z);
                        residents.put(keyOf(x, z), known);
                    }
                    if (known != null) {
                        known.forEach(resident -> resident.perform(puppeteer));
                    }
                }
            }
        }
    }

    /** Whether the light at a place, which comes from the chunks about it too, can be had without waiting. */
    static boolean isLoadedAbout(World world, int x, int z) {
        return IntStream.range(0, 9)
                .allMatch(i -> world.isLoaded(x + (i % 3 - 1) * Pasture.SIDE, z + (i / 3 - 1) * Pasture.SIDE));
    }

    private static double gapTo(Camera eye, int chunkX, int chunkZ) {
        double half = Pasture.SIDE / 2.0;
        double x = Math.max(0, Math.abs(eye.x() - half - (double) chunkX * Pasture.SIDE) - half);
        double z = Math.max(0, Math.abs(eye.z() - half - (double) chunkZ * Pasture.SIDE) - half);
        return Math.sqrt(x * x + z * z);
    }

    private static int chunkOf(double coordinate) {
        return (int) Math.floor(coordinate / Pasture.SIDE);
    }

    private static long keyOf(int chunkX, int chunkZ) {
        return (long) chunkX << 32 | Integer.toUnsignedLong(chunkZ);
    }

    /** Takes word that a block has changed, which may shut a way or drain a pond. */
    void changed(int x, int z) {
        residents.remove(keyOf(chunkOf(x), chunkOf(z)));
    }

    @Override
    public void close() {
        puppeteer.close();
    }
}
