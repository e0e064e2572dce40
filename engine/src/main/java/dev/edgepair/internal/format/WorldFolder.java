package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.NumericIds;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A saved world. Opening it lists the region files; a chunk is read each time that it is asked for. */
final class WorldFolder implements BlockSource {
    /** Since 26.1, before that, and a folder of regions itself. */
    private static final List<String> REGION_FOLDERS = List.of("dimensions/minecraft/overworld/region", "region", "");

    /** Chunks at the edge of the explored land are stored before they have blocks, so the search goes some way. */
    private static final int SPAWN_CANDIDATES = 4096;

    private final Map<ChunkPos, Path> files;
    private final Map<ChunkPos, Optional<RegionFile>> regions = new ConcurrentHashMap<>();
    private final Palettes palettes = new Palettes();
    private final NumericIds numbers = new NumericIds(Map.of());
    private final Consumer<String> warnings;
    private final SkippedChunks skipped;
    private final Vec3 spawn;

    WorldFolder(Path folder, Consumer<String> warnings) throws IOException {
        this.warnings = warnings;
        skipped = new SkippedChunks(warnings);
        files = findRegions(folder);
        spawn = findSpawn(SpawnPoint.of(folder, warnings));
    }

    private static Map<ChunkPos, Path> findRegions(Path world) throws IOException {
        for (String name : REGION_FOLDERS) {
            List<Path> listing = list(world.resolve(name));
            var files = new TreeMap<ChunkPos, Path>();
            listing.forEach(file -> RegionFile.cornerByName(file).ifPresent(corner -> files.put(corner, file)));
            if (!files.isEmpty()) {
                return files;
            }
            if (listing.stream().anyMatch(file -> file.toString().endsWith(".mcr"))) {
                throw Unreadable.beforeAnvil();
            }
        }
        if (Files.isDirectory(world.resolve("db"))) {
            throw new Unreadable("a Bedrock Edition world; convert it to Java Edition with Chunker or Amulet");
        }
        throw new Unreadable("a folder with no region files, so not a Minecraft world");
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** The world's own spawn point or, in a trimmed world that lacks it, the nearest land. */
    private Vec3 findSpawn(SpawnPoint wanted) {
        Comparator<ChunkPos> nearest = Comparator.comparingDouble(wanted::distanceTo);
        ChunkPos home = RegionFile.cornerOf(wanted.chunk());
        var candidates = files.keySet().stream()
                .sorted(Comparator.comparing((ChunkPos corner) -> !corner.equals(home))
                        .thenComparing(nearest))
                .flatMap(corner -> chunksOf(corner).sorted(nearest))
                .limit(SPAWN_CANDIDATES)
                .iterator();
        var allowance = Allowance.forFile();
        Unreadable firstFailure = null;
        while (candidates.hasNext()) {
            try {
                Optional<Vec3> standing = wanted.standingIn(read(candidates.next(), allowance));
                if (standing.isPresent()) {
                    return standing.get();
                }
            } catch (Unreadable e) {
                firstFailure = firstFailure == null ? e : firstFailure;
                allowance.check(0);
            }
        }
        if (firstFailure != null) {
            throw firstFailure;
        }
        return wanted.centre();
    }

    @Override
    public Chunk chunk(ChunkPos pos) {
        try {
            return read(pos, Allowance.forFile());
        } catch (Unreadable e) {
            skipped.add(region(RegionFile.cornerOf(pos)).orElseThrow().file(), pos, e);
            return new Chunk(pos);
        }
    }

    private Chunk read(ChunkPos pos, Allowance allowance) {
        return region(RegionFile.cornerOf(pos))
                .filter(region -> region.has(pos))
                .map(region -> new AnvilChunk(region.unpack(pos, allowance), palettes).read(pos, () -> numbers))
                .orElseGet(() -> new Chunk(pos));
    }

    private Optional<RegionFile> region(ChunkPos corner) {
        Path file = files.get(corner);
        return file == null ? Optional.empty() : regions.computeIfAbsent(corner, unused -> open(file));
    }

    private Optional<RegionFile> open(Path file) {
        try {
            return Optional.of(new RegionFile(file));
        } catch (IOException e) {
            warnings.accept(
                    Formats.warning(file, "skipped: " + Unreadable.from(e).reason()));
            return Optional.empty();
        }
    }

    private Stream<ChunkPos> chunksOf(ChunkPos corner) {
        return region(corner).stream().flatMap(region -> region.chunks().stream());
    }

    @Override
    public List<ChunkPos> chunks() {
        return files.keySet().stream().flatMap(this::chunksOf).sorted().toList();
    }

    @Override
    public Optional<Box> bounds() {
        return Optional.empty();
    }

    @Override
    public Vec3 spawn() {
        return spawn;
    }
}
