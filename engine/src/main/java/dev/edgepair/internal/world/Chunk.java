package dev.edgepair.internal.world;

import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A column of sections, as tall as its blocks need. Not thread-safe. */
public final class Chunk {
    private final ChunkPos pos;
    private @Nullable Section[] sections = new Section[0];
    private int minSection;
    private @Nullable BiomeGrid biomes;
    private @Nullable TreeMap<BlockPos, BlockEntity> blockEntities;
    private @Nullable List<Decoration> decorations;

    /** All air. */
    public Chunk(ChunkPos pos) {
        this.pos = pos;
    }

    public ChunkPos pos() {
        return pos;
    }

    /** The y of the lowest section. */
    public int minSection() {
        return minSection;
    }

    /** One past the y of the highest section; equal to {@link #minSection} if there is none. */
    public int maxSection() {
        return minSection + sections.length;
    }

    public int sectionCount() {
        int count = 0;
        for (Section section : sections) {
            count += section == null ? 0 : 1;
        }
        return count;
    }

    /** The section at any height, or null where there has only ever been air. */
    public @Nullable Section section(int sectionY) {
        int index = sectionY - minSection;
        return index >= 0 && index < sections.length ? sections[index] : null;
    }

    /** Takes {@code section} as its own. */
    public void setSection(int sectionY, Section section) {
        if (sections.length == 0) {
            minSection = sectionY;
        }
        if (sectionY < minSection || sectionY >= maxSection()) {
            int min = Math.min(minSection, sectionY);
            var grown = new Section[Math.max(maxSection(), sectionY + 1) - min];
            System.arraycopy(sections, 0, grown, minSection - min, sections.length);
            sections = grown;
            minSection = min;
        }
        sections[sectionY - minSection] = section;
    }

    public BlockState get(int localX, int y, int localZ) {
        Section section = section(y >> 4);
        return section == null ? BlockState.AIR : section.get(localX, y & 15, localZ);
    }

    /** A block of another name loses the block entity that was there. */
    public void set(int localX, int y, int localZ, BlockState state) {
        Section section = section(y >> 4);
        if (section == null) {
            if (state.isAir()) {
                return;
            }
            section = new Section();
            setSection(y >> 4, section);
        }
        if (blockEntities != null && !section.get(localX, y & 15, localZ).name().equals(state.name())) {
            blockEntities.remove(place(localX, y, localZ));
        }
        section.set(localX, y & 15, localZ, state);
    }

    /** Null if the source names none, as most builds do. */
    public @Nullable BiomeGrid biomes() {
        return biomes;
    }

    public void setBiomes(@Nullable BiomeGrid biomes) {
        this.biomes = biomes;
    }

    public @Nullable BlockEntity blockEntity(int localX, int y, int localZ) {
        return blockEntities == null ? null : blockEntities.get(place(localX, y, localZ));
    }

    /** Call it after {@link #set}. */
    public void setBlockEntity(int localX, int y, int localZ, BlockEntity entity) {
        if (blockEntities == null) {
            blockEntities = new TreeMap<>();
        }
        blockEntities.put(place(localX, y, localZ), entity);
    }

    /** A view of them all. Blank signs and plain banners have none. */
    public SortedMap<BlockPos, BlockEntity> blockEntities() {
        return blockEntities == null ? Collections.emptySortedMap() : Collections.unmodifiableSortedMap(blockEntities);
    }

    /** Those that this chunk stores, perhaps where it has no section. A painting's position may be just outside. */
    public List<Decoration> decorations() {
        return decorations == null ? List.of() : Collections.unmodifiableList(decorations);
    }

    public void add(Decoration decoration) {
        if (decorations == null) {
            decorations = new ArrayList<>();
        }
        decorations.add(decoration);
    }

    private BlockPos place(int localX, int y, int localZ) {
        return new BlockPos((pos.x() << 4) + localX, y, (pos.z() << 4) + localZ);
    }

    /** The y just above a column's highest block that can be seen, if it has one. */
    public OptionalInt surface(int localX, int localZ) {
        for (int y = maxSection() << 4; y > minSection << 4; y--) {
            if (!get(localX, y - 1, localZ).isInvisible()) {
                return OptionalInt.of(y);
            }
        }
        return OptionalInt.empty();
    }

    /** The {@link #surface} of the column nearest to {@code point} that has one. */
    public Optional<Vec3> surfaceNearest(Vec3 point) {
        Vec3 best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int column = 0; column < Section.SIZE * Section.SIZE; column++) {
            double x = (pos.x() << 4) + (column & 15) + 0.5;
            double z = (pos.z() << 4) + (column >> 4) + 0.5;
            double distance = Math.abs(x - point.x()) + Math.abs(z - point.z());
            OptionalInt y = distance < least ? surface(column & 15, column >> 4) : OptionalInt.empty();
            if (y.isPresent()) {
                best = new Vec3(x, y.getAsInt(), z);
                least = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The box about the blocks that are not air, in world coordinates. */
    public Optional<Box> bounds() {
        return Optional.ofNullable(boundsWith(null));
    }

    /** The box about {@code known} and this chunk's blocks. A section that lies within it is not looked into. */
    @Nullable
    Box boundsWith(@Nullable Box known) {
        Box all = known;
        for (int step = 0; step < sections.length; step++) {
            // From both ends inwards, so that the box soon holds the rest.
            int index = step % 2 == 0 ? step / 2 : sections.length - 1 - step / 2;
            Section section = sections[index];
            int x = pos.x() << 4;
            int y = minSection + index << 4;
            int z = pos.z() << 4;
            if (section != null
                    && !section.isEmpty()
                    && (all == null || !all.contains(x, y, z) || !all.contains(x + 15, y + 15, z + 15))) {
                Box box = section.bounds().moved(x, y, z);
                all = all == null ? box : all.union(box);
            }
        }
        return all;
    }

    /** Whether it holds no section and no decoration. */
    public boolean isBare() {
        return sections.length == 0 && decorations == null;
    }

    /** This chunk if all of it lies in {@code area}, or else a copy of the part that does. */
    public Chunk within(Footprint area) {
        int west = pos.x() << 4;
        int north = pos.z() << 4;
        if (area.contains(west, north) && area.contains(west + 15, north + 15)) {
            return this;
        }
        Chunk part = copy();
        for (int column = 0; column < Section.SIZE * Section.SIZE; column++) {
            if (!area.contains(west + (column & 15), north + (column >> 4))) {
                for (int y = minSection << 4; y < maxSection() << 4; y++) {
                    part.set(column & 15, y, column >> 4, BlockState.AIR);
                }
            }
        }
        if (part.decorations != null) {
            part.decorations.removeIf(decoration ->
                    !area.contains((int) Math.floor(decoration.position().x()), (int)
                            Math.floor(decoration.position().z())));
        }
        return part;
    }

    public Chunk copy() {
        var copy = new Chunk(pos);
        copy.minSection = minSection;
        copy.biomes = biomes;
        copy.blockEntities = blockEntities == null ? null : new TreeMap<>(blockEntities);
        copy.decorations = decorations == null ? null : new ArrayList<>(decorations);
        copy.sections = new Section[sections.length];
        for (int i = 0; i < sections.length; i++) {
            Section section = sections[i];
            copy.sections[i] = section == null ? null : section.copy();
        }
        return copy;
    }
}
