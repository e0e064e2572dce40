package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The step between every reader and the world: from the states of one version to today's, complete. Thread-safe. */
public final class Upgrade {
    /** Java Edition before 1.13. */
    public static final Upgrade LEGACY = new Upgrade(1343);

    public static final Upgrade BEDROCK = new Upgrade(0);

    /** The data version of 1.13.2. */
    public static final int VERSION_1_13 = 1631;

    private static final int FLATTENING = 1451;
    private static final int VERSION_1_14 = 1901;

    /** The names that 1.12 shares with later versions and that have since gone. */
    private static final List<String> OUTLIVED = List.of("grass", "grass_path", "wall_sign");

    private static final AtomicBoolean PRELOADED = new AtomicBoolean();

    private static final class TablePreload implements Runnable {
        @Override
        public void run() {
            flattened(0).block(BlockState.parse("stone"));
        }
    }

    private static final class RenameRules {
        static final StateRules RULES = new StateRules("renames.txt");
    }

    /** Loaded only for a file that needs it. */
    private static final class BedrockRules {
        static final StateRules RULES = new StateRules("bedrock.txt");
    }

    private final int version;

    private Upgrade(int version) {
        this.version = version;
    }

    /** Starts to load the tables that every Minecraft file needs, so that they are there once it is unpacked. */
    public static void preload() {
        if (!PRELOADED.getAndSet(true)) {
            var thread = new Thread(new TablePreload(), "edgepair-tables");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** For data that is known to be from 1.13 or later. An earlier version counts as unknown. */
    public static Upgrade flattened(int dataVersion) {
        return new Upgrade(dataVersion < FLATTENING ? 0 : dataVersion);
    }

    /**
     * For a file that may be of any age. Converters state a wrong version or none, so the palette has the last word.
     *
     * @param stated 0 or less if the file gives none
     */
    public static Upgrade judged(int stated, @Nullable BlockState[] palette) {
        boolean saysOld = stated > 0 && stated < FLATTENING;
        // The cheap question comes first, since it spares nearly every newer file the tables of 1.12.
        boolean old = saysOld
                ? hasOnlyOld(palette) || !hasOnlyNew(palette)
                : !holdsWater(palette) && hasOnlyOld(palette) && !hasOnlyNew(palette);
        if (old) {
            return LEGACY;
        }
        for (int i = 0; i < palette.length && stated < VERSION_1_14; i++) {
            BlockState state = palette[i];
            if (state != null && DefaultStates.isAfter113(state.name())) {
                return flattened(0);
            }
        }
        return flattened(stated);
    }

    private static boolean holdsWater(@Nullable BlockState[] palette) {
        for (BlockState state : palette) {
            if (state != null && isVanilla(state) && state.properties().containsKey("waterlogged")) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasOnlyOld(@Nullable BlockState[] palette) {
        for (BlockState state : palette) {
            if (state != null && isVanilla(state) && isOnlyOld(state)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOnlyOld(BlockState state) {
        boolean suspect = state.properties().containsKey("variant")
                || state.properties().containsKey("color")
                || (state.path().equals("grass") && state.properties().containsKey("snowy"))
                || !(DefaultStates.isKnown(state.name()) || OUTLIVED.contains(state.path()));
        return suspect && OldBlocks.has(state.name());
    }

    private static boolean hasOnlyNew(@Nullable BlockState[] palette) {
        for (BlockState state : palette) {
            if (state != null && DefaultStates.isKnown(state.name()) && !OldBlocks.has(state.name())) {
                return true;
            }
        }
        return holdsWater(palette);
    }

    private static boolean isVanilla(BlockState state) {
        return state.name().startsWith("minecraft:");
    }

    /** Java Edition's data version, or 0 if it is unknown. */
    public int version() {
        return version;
    }

    /** Whether this data keeps part of a block's state in its neighbours and its block entity: see {@link Joints}. */
    public boolean isPartial() {
        return this == LEGACY || this == BEDROCK;
    }

    /**
     * A mod's blocks are left as they are.
     *
     * @throws IllegalArgumentException if the state's values make no name
     */
    public BlockState block(BlockState state) {
        if (state.isAir() || !isVanilla(state)) {
            return state;
        }
        if (this == BEDROCK) {
            return DefaultStates.conform(BedrockRules.RULES.apply(state, 0));
        }
        if (this == LEGACY) {
            return DefaultStates.conform(OldBlocks.flattened(state));
        }
        return DefaultStates.complete(RenameRules.RULES.apply(state, version));
    }

    /** Today's name, with its namespace, for an item that may be a block, or from 1.12 and told by its damage. */
    public String item(String name, int damage) {
        String namespaced = name.indexOf(':') < 0 ? "minecraft:" + name : name;
        if (this == LEGACY) {
            return OldItems.named(namespaced, damage);
        }
        // Items were renamed with their blocks, and only one gave its old name to another.
        return DefaultStates.isKnown(namespaced) && !namespaced.endsWith(":stone_slab")
                ? namespaced
                : block(BlockState.of(namespaced, Map.of())).name();
    }

    /** Today's name for an item's numeric id. */
    public static String item(int id, int damage) {
        return OldItems.numbered(id, damage);
    }

    /** Another kind of the same block, such as a bed of another colour, if the game has it. */
    static BlockState renamed(BlockState state, String name) {
        return DefaultStates.isKnown(name) ? DefaultStates.conform(BlockState.of(name, state.properties())) : state;
    }
}
