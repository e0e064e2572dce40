package dev.edgepair.internal.pack;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.pack.BlockLook.Traits;
import dev.edgepair.internal.pack.builtin.BuiltInPack;
import dev.edgepair.internal.pack.model.Models;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.Pack;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.render.Material;
import dev.edgepair.render.Texture;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The look of every block state under some resource packs. Thread-safe.
 *
 * <p>Files are read when a block first needs them. A damaged one is skipped with a warning. One past a limit makes the
 * call throw an {@link UncheckedIOException} whose cause is a {@link BadInputException}.
 */
public final class BlockLooks {
    private static final String VOXEL = "edgepair:voxel";

    /** Lets one thread bake a state while others go on to other states. */
    private static final class Oven {
        volatile boolean busy;
        volatile @Nullable BlockLook look;
    }

    private final Memo<BlockState, Oven> ovens = new Memo<>();
    private final SortedSet<String> unknownBlocks = Collections.synchronizedSortedSet(new TreeSet<>());
    private final BuiltInPack builtIn = new BuiltInPack();
    private final PackStack packs;
    private final Sprites sprites;
    private final Tints tints;
    private final Baker baker;

    /** Takes shapes from the built-in pack alone, and textures from every pack. */
    private final Baker builtInBaker;

    private BlockLooks(List<Pack> layers, Consumer<String> warnings) {
        layers.add(builtIn);
        packs = new PackStack(layers, warnings);
        sprites = new Sprites(packs);
        tints = new Tints(packs);
        baker = new Baker(new Models(packs), sprites);
        builtInBaker = new Baker(new Models(new PackStack(List.of(builtIn), warnings)), sprites);
    }

    /**
     * Opens zips, jars and folders. The first that has a file wins, and the built-in pack comes last.
     *
     * @param warnings hears once of each broken file, unknown block and missing texture, on any thread
     */
    public static BlockLooks open(List<Path> packs, Consumer<String> warnings) throws BadInputException {
        List<Pack> layers = new ArrayList<>();
        for (Path path : packs) {
            layers.add(Pack.open(path));
        }
        return new BlockLooks(layers, warnings);
    }

    public BlockLook of(BlockState state) {
        Oven oven = oven(state);
        BlockLook look = oven.look;
        if (look == null) {
            synchronized (oven) {
                look = oven.look;
                if (look == null) {
                    oven.busy = true;
                    look = bake(state);
                    oven.look = look;
                }
            }
        }
        return look;
    }

    /**
     * Bakes those of some states that no other thread has begun. Neighbouring chunks hold much the same states, so
     * threads that asked for them one by one would queue behind each other.
     */
    public void prepare(BlockState[] states) {
        for (BlockState state : states) {
            if (!oven(state).busy) {
                of(state);
            }
        }
    }

    private Oven oven(BlockState state) {
        Oven known = ovens.find(state);
        return known != null ? known : ovens.keep(state, new Oven());
    }

    /** The names of the game's blocks that the built-in pack draws, with their namespace, like next to like. */
    public static List<String> knownBlocks() {
        return BuiltInPack.blocks();
    }

    /** A texture by a name such as {@code block/bricks}. */
    public Texture texture(String name) {
        return sprites.get(ResourceId.parse(name)).texture();
    }

    public Material fluidStill(Fluid fluid) {
        return fluid(fluid, "_still");
    }

    /** As in the game, the tile spans two blocks each way, and flows towards greater v. */
    public Material fluidFlowing(Fluid fluid) {
        return fluid(fluid, "_flow");
    }

    /** The blocks asked about so far that no pack describes. */
    public SortedSet<String> unknownBlocks() {
        return new TreeSet<>(List.copyOf(unknownBlocks));
    }

    /** The textures needed so far that no pack has. */
    public SortedSet<String> missingTextures() {
        return sprites.missing();
    }

    private Material fluid(Fluid fluid, String motion) {
        boolean lava = fluid == Fluid.LAVA;
        Sprite sprite = sprites.get(ResourceId.parse((lava ? "block/lava" : "block/water") + motion));
        return sprite.material(lava ? Argb.WHITE : tints.water(), sprite.layer(), false);
    }

    private BlockLook bake(BlockState state) {
        Traits traits = BlockTraits.of(state, builtIn.marks(state.name()));
        int tint = state.name().equals(VOXEL) ? voxelColor(state) : tints.of(state);
        // The game draws chests, beds and signs in code, so its own models for them have no faces.
        Optional<BlockLook> look = baker.bake(state, tint, traits);
        if (look.isEmpty()) {
            look = builtInBaker.bake(state, tint, traits);
        }
        if (look.isPresent()) {
            return look.get();
        }
        if (builtInBaker.knows(state)) {
            return new BlockLook(List.of(new BlockLook.Variant(1, List.of())), List.of(), 0, false, traits);
        }
        if (!baker.knows(state)) {
            unknownBlocks.add(state.name());
            packs.warn(
                    Kind.BLOCKSTATE,
                    ResourceId.parse(state.name()),
                    "no pack has the block " + state.name() + "; drawn as a plain stand-in");
        }
        BlockState standIn = BlockState.of(builtIn.standInFor(state.path()), state.properties());
        return builtInBaker.bake(standIn, Argb.WHITE, traits).orElseThrow();
    }

    private static int voxelColor(BlockState state) {
        String hex = state.property("color", "");
        boolean valid = hex.length() == 6;
        for (int i = 0; valid && i < hex.length(); i++) {
            valid = HexFormat.isHexDigit(hex.charAt(i));
        }
        return valid ? 0xFF000000 | HexFormat.fromHexDigits(hex) : Argb.WHITE;
    }
}
