package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the numbers of one file from before 1.13 stand for. Thread-safe. */
public final class NumericIds {
    /** Ids have twelve bits in the game, and sixteen with the mods that lift that limit. */
    public static final int IDS = 1 << 16;

    private static final int FIRST_CLOTH = 21;
    private static final String CLOTHS =
            "red orange yellow lime green cyan cyan light_blue blue purple purple magenta pink gray light_gray white";

    private static final String POCKET = "95 barrier,125 dropper,126 activator_rail,157 double_wooden_slab,"
            + "158 wooden_slab,188 repeating_command_block,189 chain_command_block,198 grass_path,208 end_rod,"
            + "236 concrete,237 concrete_powder,240 chorus_plant,241 stained_glass,243 podzol,244 beetroots,"
            + "245 stonecutter,251 observer,252 structure_block";

    private final Map<Integer, String> names;
    // States are immutable and interned, so threads that race to fill an entry do no harm.
    private final @Nullable BlockState[] @Nullable [] known = new BlockState[IDS][];

    /** @param names the ids that the file itself gives a name of 1.12 or of a mod; the rest are the game's */
    public NumericIds(Map<Integer, String> names) {
        this.names = Map.copyOf(names);
    }

    /** The ids that differ in Classic and Indev, which had one for each colour of cloth. */
    public static Map<Integer, String> classic() {
        var names = new HashMap<Integer, String>();
        for (String colour : CLOTHS.split(" ")) {
            names.put(FIRST_CLOTH + names.size(), "minecraft:" + colour + "_wool");
        }
        return names;
    }

    /** The ids that differ in Pocket Edition. */
    public static Map<Integer, String> pocket() {
        var names = new HashMap<Integer, String>();
        for (String entry : POCKET.split(",")) {
            String[] words = entry.split(" ");
            names.put(Integer.valueOf(words[0]), "minecraft:" + words[1]);
        }
        return names;
    }

    /**
     * Today's state, but for what {@link Joints} and block entities add. An id with no name becomes a block such as
     * {@code legacy:id_1234}, which no pack has.
     *
     * @throws IllegalArgumentException if the file's name for the id cannot be a block's
     */
    public BlockState state(int id, int data) {
        if (id >= IDS) {
            return BlockState.of(names.getOrDefault(id, "legacy:id_past_" + (IDS - 1)), Map.of());
        }
        @Nullable BlockState[] byData = known[id];
        if (byData == null) {
            byData = new BlockState[16];
            known[id] = byData;
        }
        BlockState state = byData[data];
        if (state == null) {
            String name = names.containsKey(id) ? names.get(id) : OldBlocks.name(id);
            state = name == null ? BlockState.of("legacy:id_" + id, Map.of()) : named(name, data);
            byData[data] = state;
        }
        return state;
    }

    /** Today's state for a name of 1.12 and four bits of data. */
    public static BlockState named(String name, int data) {
        return Upgrade.LEGACY.block(OldBlocks.withData(name.indexOf(':') < 0 ? "minecraft:" + name : name, data));
    }
}
