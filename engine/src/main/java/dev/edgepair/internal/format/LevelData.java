package dev.edgepair.internal.format;

import dev.edgepair.internal.archive.FileNode;
import dev.edgepair.internal.upgrade.NumericIds;
import dev.edgepair.internal.world.DimensionKind;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a world's {@code level.dat} says of one of its dimensions. A world can be drawn without it. */
final class LevelData {
    /** Forge for 1.7 lists blocks and items together, and marks a block's name with this. */
    private static final String BLOCK_MARK = "\1";

    private final Map<Integer, String> blockNames = new HashMap<>();
    private SpawnPoint spawn = SpawnPoint.UNKNOWN;
    private DimensionKind kind;
    private @Nullable NumericIds numbers;

    LevelData(FileNode world, Dimension dimension, Palettes palettes, Consumer<String> warnings) {
        kind = Dimension.kindOf(dimension.name());
        FileNode file = world.child("level.dat");
        try {
            if (file.isFile()) {
                Nbt root = Formats.readNbt(file);
                readSpawn(root.get("Data"));
                readKind(root.get("Data"), dimension.name());
                readForgeIds(root.unwrap("FML"), palettes);
            }
        } catch (IOException | Unreadable e) {
            Unreadable why = e instanceof IOException failure ? Unreadable.from(failure) : (Unreadable) e;
            warnings.accept(Formats.warning(file, "skipped: " + why.reason()));
        }
    }

    /** One compound since 1.21.9; three numbers before. */
    private void readSpawn(Nbt data) {
        int[] at = data.has("spawn")
                ? data.get("spawn").get("pos").asPosition()
                : new int[] {data.intOr("SpawnX", 0), data.intOr("SpawnY", spawn.y()), data.intOr("SpawnZ", 0)};
        FileLimits.checkPosition(at[0], at[1], at[2]);
        spawn = new SpawnPoint(at[0], at[1], at[2]);
    }

    private void readKind(Nbt data, String name) {
        Nbt settings = data.unwrap("WorldGenSettings").unwrap("dimensions").find(name);
        if (settings != null && kind == DimensionKind.OVERWORLD) {
            kind = Dimension.kindOf(settings.unwrap("type").textOr("effects", settings.textOr("type", "")));
        }
    }

    private void readForgeIds(Nbt forge, Palettes palettes) {
        for (Nbt entry : forge.elementsOf("ItemData")) {
            String name = entry.textOr("K", "");
            if (name.startsWith(BLOCK_MARK)) {
                nameBlock(entry, name.substring(BLOCK_MARK.length()), palettes);
            }
        }
        Nbt blocks = forge.unwrap("Registries").find("minecraft:blocks", "fml:blocks");
        if (blocks != null) {
            for (Nbt entry : blocks.elementsOf("ids")) {
                nameBlock(entry, entry.textOr("K", ""), palettes);
            }
        }
    }

    /** Mods of those days put anything in their names. */
    private void nameBlock(Nbt entry, String name, Palettes palettes) {
        if (!name.isEmpty() && !name.startsWith("minecraft:")) {
            blockNames.put(
                    entry.intOr("V", 0),
                    palettes.parse(name.replaceAll("[^\\w:./-]", "_")).name());
        }
    }

    SpawnPoint spawn() {
        return spawn;
    }

    DimensionKind kind() {
        return kind;
    }

    /** Made only for a world that has a chunk from before 1.13. */
    synchronized NumericIds numbers() {
        if (numbers == null) {
            numbers = new NumericIds(blockNames);
        }
        return numbers;
    }
}
