package dev.edgepair.world;

import dev.edgepair.internal.upgrade.DefaultStates;
import dev.edgepair.internal.world.BlockState;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A block with its properties, such as {@code oak_stairs[facing=east]}. Equal states are equal, however they were
 * spelt. Immutable; any thread may use it.
 */
public final class Block {
    /** By the id of any state that completes to the block. */
    private static volatile @Nullable Block[] byStateId = new Block[1024];

    /** The only air: {@code cave_air} and {@code void_air} are this too. */
    public static final Block AIR = of(BlockState.AIR);

    final BlockState state;

    /** What the game would refuse about its properties, if anything. It is allowed, since mods and later releases add more. */
    final @Nullable String doubt;

    private Block(BlockState state) {
        this.state = state;
        doubt = state.properties().isEmpty() || !DefaultStates.isKnown(state.name()) ? null : doubtAbout(state);
    }

    private static @Nullable String doubtAbout(BlockState state) {
        Map<String, List<String>> allowed = DefaultStates.allowed(state.name());
        for (Map.Entry<String, String> property : state.properties().entrySet()) {
            if (!allowed.getOrDefault(property.getKey(), List.of()).contains(property.getValue())) {
                return "the game's " + state.name() + " has no " + property.getKey() + "=" + property.getValue();
            }
        }
        return null;
    }

    /**
     * Reads {@code name} or {@code name[key=value,...]}. A name is in {@code minecraft} unless it says otherwise, and a
     * missing property takes the game's default. A block that no pack has is drawn as a stand-in, with a warning;
     * setting one with a property or value that the game lacks gives a warning too.
     *
     * @throws IllegalArgumentException if the text has neither form
     */
    public static Block of(String text) {
        return of(BlockState.parse(Objects.requireNonNull(text, "text")));
    }

    static Block of(BlockState state) {
        @Nullable Block[] known = byStateId;
        Block block = state.id() < known.length ? known[state.id()] : null;
        return block != null ? block : learn(state);
    }

    private static synchronized Block learn(BlockState state) {
        @Nullable Block[] known = state.id() < byStateId.length ? byStateId : Arrays.copyOf(byStateId, 2 * state.id());
        Block block = known[state.id()];
        if (block == null) {
            BlockState whole = state.isAir() ? state : DefaultStates.complete(state);
            block = whole.equals(state) ? new Block(state) : learn(whole);
            known = byStateId.length > known.length ? byStateId : known;
            known[state.id()] = block;
        }
        byStateId = known;
        return block;
    }

    /** With its namespace: {@code minecraft:oak_stairs}. */
    public String name() {
        return state.name();
    }

    /** Without its namespace: {@code oak_stairs}. */
    public String path() {
        return state.path();
    }

    public SortedMap<String, String> properties() {
        return state.properties();
    }

    /** A property's value, or the empty string if the block has no such property. */
    public String property(String key) {
        return state.property(key, "");
    }

    /** This block with one property set. */
    public Block with(String key, String value) {
        return of(state.with(key, value));
    }

    public boolean isAir() {
        return state.isAir();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Block block && state.equals(block.state);
    }

    @Override
    public int hashCode() {
        return state.toString().hashCode();
    }

    /** The form that {@link #of(String)} reads, with every property. */
    @Override
    public String toString() {
        return state.toString();
    }
}
