package dev.edgepair.demo.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** What the blocks look like, and how much of an endless world there is. */
public final class WorldOptions implements OptionGroup {
    public static final int DEFAULT_DISTANCE = 12;
    public static final int MAX_DISTANCE = 64;

    @Option(
            names = "--pack",
            paramLabel = "PATH",
            description = "A resource pack: zip, jar or folder. Repeatable; the first wins, the built-in pack is last.")
    private List<Path> packs = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The terrain's seed. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--distance",
            paramLabel = "CHUNKS",
            converter = Distance.class,
            description = "The view distance in terrain and world folders. Default: " + DEFAULT_DISTANCE + ".")
    private @Nullable Integer distance;

    public List<Path> packs() {
        return List.copyOf(packs);
    }

    public OptionalLong seed() {
        return seed == null ? OptionalLong.empty() : OptionalLong.of(seed);
    }

    public OptionalInt distance() {
        return distance == null ? OptionalInt.empty() : OptionalInt.of(distance);
    }

    @Override
    public String heading() {
        return "World";
    }

    static final class Distance implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Numbers.whole(text, 1, MAX_DISTANCE);
        }
    }
}
