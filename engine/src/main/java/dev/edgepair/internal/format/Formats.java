package dev.edgepair.internal.format;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Footprint;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens a build or a world, whose kind is told by its content. Nothing is ever written. */
public final class Formats {
    private static final String READABLE = ".schem, .litematic, structure .nbt, .vox, .mca or world folder";

    private Formats() {}

    /**
     * Reads a file whole, or prepares to read a world folder on demand.
     *
     * @param warnings told of each part that is skipped; for a world, later and on whichever thread asks for it
     */
    public static BlockSource open(Path path, Consumer<String> warnings) throws BadInputException {
        try {
            return Files.isDirectory(path) ? new WorldFolder(path, warnings) : openFile(path, warnings);
        } catch (IOException e) {
            throw new BadInputException(path, Unreadable.from(e).reason(), e);
        } catch (Unreadable e) {
            throw new BadInputException(path, e.reason(), e);
        } catch (OutOfMemoryError e) {
            // What was read is garbage by now, so there is room to say so.
            throw new BadInputException(path, Unreadable.outOfMemory().reason(), e);
        }
    }

    /**
     * As {@link #open(Path, Consumer)}, for a part of the source.
     *
     * @param dimension as {@link BlockSource#dimensions} names it, or null for the overworld or the only one
     * @param area if given, it alone is read, and at once, so that the source has bounds like a build
     */
    public static BlockSource open(
            Path path, @Nullable String dimension, @Nullable Footprint area, Consumer<String> warnings)
            throws BadInputException {
        BlockSource whole = open(path, warnings);
        if (dimension != null && !whole.dimensions().contains(dimension)) {
            throw new BadInputException(path, "it has no dimension " + dimension);
        }
        if (area == null) {
            return whole;
        }
        var part = new BlockStore();
        for (ChunkPos pos : whole.chunks()) {
            if (area.touches(pos)) {
                part.add(whole.chunk(pos).within(area));
            }
        }
        return part;
    }

    private static BlockSource openFile(Path file, Consumer<String> warnings) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new Unreadable("not a regular file");
        }
        String start = start(file);
        if (start.startsWith("VOX ")) {
            return VoxReader.read(file);
        }
        if (start.startsWith(BlueprintReader.SIGNATURE)) {
            return BlueprintReader.read(file);
        }
        if (Compression.ofSignature(start) != null) {
            return openNbt(file, warnings);
        }
        var region = new RegionFile(file);
        if (region.looksReal()) {
            return RegionReader.read(region, warnings);
        }
        // The game leaves regions with no chunks, even with no bytes, and those have only their name to go by.
        if (region.chunks().isEmpty()
                && file.toString().toLowerCase(Locale.ROOT).endsWith(".mca")) {
            return new BlockStore();
        }
        if (start.startsWith("PK\3\4")) {
            throw new Unreadable("a zip archive; unpack it first if it holds a world or a build");
        }
        throw new Unreadable(start.isEmpty() ? "an empty file" : "not a " + READABLE);
    }

    private static BlockSource openNbt(Path file, Consumer<String> warnings) throws IOException {
        Nbt root = readNbt(file).unwrap("").unwrap("Schematic");
        if (root.has("Regions")) {
            return LitematicReader.read(root);
        }
        if (root.has("Width") && root.has("Length")) {
            Nbt blocks = root.find("Blocks");
            return blocks != null && blocks.is(Nbt.BYTE_ARRAY) ? McEditReader.read(root) : SpongeReader.read(root);
        }
        if (root.has("structure") && root.has("size")) {
            return McStructureReader.read(root);
        }
        if (root.has("blocks") && (root.has("palette") || root.has("palettes"))) {
            return StructureReader.read(root);
        }
        if (root.unwrap("Data").find("LevelName", "SpawnX", "spawn") != null) {
            return new WorldFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()), warnings);
        }
        throw new Unreadable("NBT data, but not a " + READABLE);
    }

    static Nbt readNbt(Path file) throws IOException {
        Compression compression = Compression.ofSignature(start(file));
        if (compression == null) {
            throw new Unreadable("not NBT data");
        }
        return compression.unpack(Files.newInputStream(file), Allowance.forFile());
    }

    /** The first bytes, a character each. */
    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
    }

    /** One line in the form of a {@link BadInputException}'s, whatever the file put in its names. */
    static String warning(Path file, String what) {
        return String.valueOf(new BadInputException(file, what).getMessage());
    }
}
