package dev.edgepair.demo.internal.options;

import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What the blocks look like, and how much of an endless world there is. */
public final class WorldOptions extends Options {
    public static final int DEFAULT_DISTANCE = 12;
    public static final int MAX_DISTANCE = 64;

    private final Option<Path> packs = option(
                    "--pack",
                    "PATH",
                    PATH,
                    "A resource pack: zip, jar or folder. Repeatable; the first wins, the built-in pack is last.")
            .repeatable();

    private final Option<Long> seed = option("--seed", "N", Numbers::anyWhole, "The terrain's seed. Default: 1.");

    private final Option<Integer> distance = option(
            "--distance",
            "CHUNKS",
            Numbers.wholes(1, MAX_DISTANCE),
            "The view distance in terrain and world folders. Default: " + DEFAULT_DISTANCE + ".");

    public WorldOptions() {
        super("World");
    }

    public List<Path> packs() {
        return packs.values();
    }

    public OptionalLong seed() {
        return seed.isGiven() ? OptionalLong.of(seed.get()) : OptionalLong.empty();
    }

    public OptionalInt distance() {
        return distance.isGiven() ? OptionalInt.of(distance.get()) : OptionalInt.empty();
    }
}
