package dev.edgepair.internal.format;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.archive.FileNode;
import dev.edgepair.internal.archive.ZipTree;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.internal.world.Footprint;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Opens a build or a world, whose kind is told by its content. A source is never written to. */
public final class Formats {
    private static final String READABLE =
            ".schem, .schematic, .litematic, structure .nbt, .mcstructure, .bp, .vox, .mca, world folder or zip";
    private static final int SIGNATURE_BYTES = 4;
    /** Of a zip, an empty one, and one that was to be split. */
    private static final List<String> ZIP_SIGNATURES = List.of("PK\3\4", "PK\5\6", "PK\7\10");

    private final @Nullable String dimension;
    private final @Nullable Footprint area;
    private final Consumer<String> warnings;
    private @Nullable ZipTree zip;
    /** What a refusal names. */
    private FileNode current;

    private Formats(Path path, @Nullable String dimension, @Nullable Footprint area, Consumer<String> warnings) {
        this.current = FileNode.of(path);
        this.dimension = dimension;
        this.area = area;
        this.warnings = warnings;
    }

    /**
     * Reads a build whole, or prepares to read a world on demand. The path may go on into a zip: {@code maps.zip/castle}.
     *
     * @param warnings told of each part that is skipped; for a world, later and on whichever thread asks for it
     */
    public static BlockSource open(Path path, Consumer<String> warnings) throws BadInputException {
        return open(path, null, null, warnings);
    }

    /**
     * As {@link #open(Path, Consumer)}, for a part of the source.
     *
     * @param dimension as {@link BlockSource#dimensions} names it or in short, or null for the first
     * @param area if given, it alone is read, and at once, so that the source has bounds like a build
     */
    public static BlockSource open(
            Path path, @Nullable String dimension, @Nullable Footprint area, Consumer<String> warnings)
            throws BadInputException {
        var opening = new Formats(path, dimension, area, warnings);
        BlockSource source = null;
        try {
            source = opening.open(opening.locate(path));
            return source;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException e) {
            throw new BadInputException(opening.current, Unreadable.from(e).reason(), e);
        } catch (Unreadable e) {
            throw new BadInputException(opening.current, e.reason(), e);
        } catch (OutOfMemoryError e) {
            // What was read is garbage by now, so there is room to say so.
            throw new BadInputException(
                    opening.current, Unreadable.outOfMemory().reason(), e);
        } finally {
            if (!(source instanceof WorldFolder)) {
                opening.closeZip();
            }
        }
    }

    /** The sky of the dimension that a person means by this name. */
    public static DimensionKind kindOf(String dimension) {
        return Dimension.kindOf(Dimension.spelledOut(dimension));
    }

    private FileNode locate(Path path) throws IOException {
        Path file = path;
        while (file != null && !Files.exists(file)) {
            file = file.getParent();
        }
        if (file == null || !Files.isRegularFile(file) || !ZIP_SIGNATURES.contains(start(FileNode.of(file)))) {
            return FileNode.of(path);
        }
        try {
            zip = new ZipTree(file);
        } catch (ZipException e) {
            throw Unreadable.ofZip(e);
        }
        FileNode node = zip.root();
        for (int part = file.getNameCount(); part < path.getNameCount(); part++) {
            node = node.child(path.getName(part).toString());
        }
        return node;
    }

    private void closeZip() {
        try {
            if (zip != null) {
                zip.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private BlockSource open(FileNode node) throws IOException {
        if (!node.isFolder()) {
            return openFile(node);
        }
        var search = new SourceSearch(node);
        WorldLayout world = search.world();
        if (world == null) {
            return openFile(search.build());
        }
        if (zip != null && world.dimensions().get(0).regions() == world.folder()) {
            var regions = RegionFolder.list(world.folder());
            if (regions.size() == 1 && !world.folder().child("level.dat").isFile()) {
                return openFile(regions.values().iterator().next());
            }
        }
        return openWorld(world);
    }

    private BlockSource openWorld(WorldLayout layout) throws IOException {
        Upgrade.preload();
        if (zip != null) {
            Dimension chosen = layout.choose(dimension, unsaid -> {});
            FileLimits.checkZipped(
                    RegionFolder.size(chosen.regions()) + RegionFolder.size(chosen.entities()), zip.size());
        }
        var world = new WorldFolder(layout, dimension, this::closeZip, warnings);
        if (area != null) {
            return world.read(area);
        }
        world.findSpawn();
        return world;
    }

    private BlockSource openFile(FileNode file) throws IOException {
        current = file;
        Path path = file.onDisk();
        if (path != null && Files.exists(path) && !file.isFile()) {
            throw new Unreadable("not a regular file");
        }
        if (path == null && file.size() > FileLimits.UNPACKED_BYTES) {
            throw Unreadable.pastLimit(FileLimits.UNPACKED_BYTES >> 20, "MiB unpacked");
        }
        String start = start(file);
        if (start.equals("VOX ")) {
            return part(VoxReader.read(file));
        }
        if (file.name().equals("level.dat") && file.parent().child("db/CURRENT").isFile()) {
            throw Unreadable.bedrockWorld();
        }
        Upgrade.preload();
        if (Compression.ofSignature(start) == null) {
            return part(readOther(file, start));
        }
        Nbt root = readNbt(file).unwrap("").unwrap("Schematic");
        if (root.unwrap("Data").find("LevelName", "SpawnX", "spawn") != null) {
            var layout = new WorldLayout(file.parent());
            if (layout.dimensions().isEmpty()) {
                throw new Unreadable("a world's level.dat, with no region files beside it");
            }
            return openWorld(layout);
        }
        return part(readBuild(root));
    }

    private BlockStore part(BlockStore build) {
        String own =
                switch (build.dimensionKind()) {
                    case OVERWORLD -> Dimension.OVERWORLD;
                    case NETHER -> Dimension.NETHER;
                    case END -> Dimension.END;
                };
        if (dimension != null && !Dimension.spelledOut(dimension).equals(own)) {
            throw new Unreadable("it has no dimension " + dimension
                    + (own.equals(Dimension.OVERWORLD) ? ", since it is not a world" : ", only " + own));
        }
        return area == null ? build : build.within(area);
    }

    private static BlockStore readBuild(Nbt root) {
        if (root.has("Regions")) {
            return LitematicReader.read(root);
        }
        if (root.has("Width") && root.has("Length")) {
            Nbt blocks = root.find("Blocks");
            return blocks != null && blocks.is(Nbt.BYTE_ARRAY) ? McEditReader.read(root) : SpongeReader.read(root);
        }
        if (root.has("blocks") && (root.has("palette") || root.has("palettes"))) {
            return StructureReader.read(root);
        }
        if (root.has("structure") && root.has("size")) {
            return McStructureReader.read(root);
        }
        throw new Unreadable("NBT data, but not a " + READABLE);
    }

    private BlockStore readOther(FileNode file, String start) throws IOException {
        if (start.equals(BlueprintReader.SIGNATURE)) {
            return BlueprintReader.read(file);
        }
        var region = new RegionFile(file);
        if (region.looksReal()) {
            return RegionReader.read(region, warnings);
        }
        // The game leaves regions with no chunks, even with no bytes, and those have only their name to go by.
        if (region.chunks().isEmpty() && file.name().toLowerCase(Locale.ROOT).endsWith(".mca")) {
            return new BlockStore();
        }
        throw new Unreadable(
                switch (start) {
                    case "" -> "an empty file";
                    case "Rar!" -> "a RAR archive; unpack it, or pack it again as a zip";
                    case "7z\u00BC\u00AF" -> "a 7-Zip archive; unpack it, or pack it again as a zip";
                    case "PK\3\4" -> "a zip within a zip; unpack the outer one";
                    case "<!DO", "<!do", "<htm" -> "not a " + READABLE + ", but a web page; download it again";
                    default -> "not a " + READABLE;
                });
    }

    static Nbt readNbt(FileNode file) throws IOException {
        Compression compression = Compression.ofSignature(start(file));
        if (compression == null) {
            throw new Unreadable("not NBT data");
        }
        return compression.unpack(file.open(), Allowance.forFile());
    }

    /** The first bytes, a character each. */
    private static String start(FileNode file) throws IOException {
        try (InputStream in = file.open()) {
            return new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    /** One line in the form of a {@link BadInputException}'s, whatever the file put in its names. */
    static String warning(FileNode file, String what) {
        return String.valueOf(new BadInputException(file, what).getMessage());
    }
}
