package dev.edgepair.internal.pack;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.pack.BlockLook.Traits;
import dev.edgepair.internal.pack.builtin.BuiltInPack;
import dev.edgepair.internal.pack.model.Models;
import dev.edgepair.internal.pack.source.Kind;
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
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The look of every block state under some resource packs. Thread-safe.
 *
 * <p>Files are read when a block first needs them. A damaged one is skipped with a warning. One past a limit makes the
 * call throw an {@link UncheckedIOException} whose cause is a {@link BadInputException}.
 */
public final class BlockLooks {
    private static final String VOXEL = "edgepair:voxel";

    private final Map<BlockState, BlockLook> looks = new ConcurrentHashMap<>();
    private final SortedSet<String> unknownBlocks = new TreeSet<>();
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
        BlockLook look = looks.get(state);
        if (look == null) {
            synchronized (this) {
                look = looks.computeIfAbsent(state, this::bake);
            }
        }
        return look;
    }

    /** A texture by a name such as {@code block/bricks}. */
    public synchronized Texture texture(String name) {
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
    public synchronized SortedSet<String> unknownBlocks() {
        return new TreeSet<>(unknownBlocks);
    }

    /** The textures needed so far that no pack has. */
    public synchronized SortedSet<String> missingTextures() {
        return sprites.missing();
    }

    private synchronized Material fluid(Fluid fluid, String motion) {
        boolean lava = fluid == Fluid.LAVA;
        Sprite sprite = sprites.get(ResourceId.parse((lava ? "block/lava" : "block/water") + motion));
        return Material.of(sprite.texture(), sprite.layer()).tinted(lava ? Argb.WHITE : tints.water());
    }

    private BlockLook bake(BlockState state) {
        Traits traits = BlockTraits.of(state, builtIn.marks(state.name()));
        int tint = state.name().equals(VOXEL) ? voxelColor(state) : tints.of(state);
        // The game draws chests, beds and signs in code, so its own models for them have no faces.
        Optional<BlockLook> look = baker.bake(state, tint, traits).or(() -> builtInBaker.bake(state, tint, traits));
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
        boolean valid = hex.length() == 6 && hex.chars().allMatch(HexFormat::isHexDigit);
        return valid ? 0xFF000000 | HexFormat.fromHexDigits(hex) : Argb.WHITE;
    }
}
