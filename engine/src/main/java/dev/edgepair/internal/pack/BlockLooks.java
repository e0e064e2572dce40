package dev.edgepair.internal.pack;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.pack.BlockLook.Form;
import dev.edgepair.internal.pack.BlockLook.Traits;
import dev.edgepair.internal.pack.biome.BiomeColors;
import dev.edgepair.internal.pack.biome.ColorMap;
import dev.edgepair.internal.pack.builtin.BuiltInPack;
import dev.edgepair.internal.pack.model.Models;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.BiomeGrid;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockPos;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.render.Material;
import dev.edgepair.render.Texture;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
    private static final Form NOTHING = new Form(new Variants.Fixed(List.of()), List.of(), 0, false, false);

    /** Lets one thread bake a state while others go on to other states. */
    private static final class Oven {
        volatile @Nullable BlockLook look;
    }

    private final Memo<BlockState, Oven> ovens = new Memo<>();
    private final SortedSet<String> unknownBlocks = Collections.synchronizedSortedSet(new TreeSet<>());
    private final BuiltInPack builtIn = new BuiltInPack();
    private final PackStack packs;
    private final Sprites sprites;
    private final BiomeColors biomes;
    private final Models models;
    private final Models builtInModels;
    private final Baker baker;
    private @Nullable Adornments adornments;

    private BlockLooks(List<Path> paths, Consumer<String> warnings) throws BadInputException {
        packs = PackStack.open(paths, builtIn, warnings);
        sprites = new Sprites(packs);
        biomes = new BiomeColors(packs, sprites);
        models = new Models(packs);
        builtInModels = paths.isEmpty() ? models : new Models(new PackStack(builtIn, warnings));
        baker = new Baker(sprites);
    }

    /**
     * Opens zips, jars and folders. The first that has a file wins, and the built-in pack comes last.
     *
     * @param warnings hears once of each broken file, unknown block, missing texture and thing left out, on any thread
     */
    public static BlockLooks open(List<Path> packs, Consumer<String> warnings) throws BadInputException {
        return new BlockLooks(packs, warnings);
    }

    public BlockLook of(BlockState state) {
        Oven oven = oven(state);
        BlockLook look = oven.look;
        if (look == null) {
            synchronized (oven) {
                look = oven.look;
                if (look == null) {
                    look = bake(state);
                    oven.look = look;
                }
            }
        }
        return look;
    }

    private Oven oven(BlockState state) {
        Oven known = ovens.find(state);
        return known != null ? known : ovens.keep(state, new Oven());
    }

    /** The quads of a sign, banner or pot with what its block entity holds. Without that they are {@code plain}. */
    public List<ModelQuad> dressed(BlockState state, List<ModelQuad> plain, BlockEntity entity) {
        return adornments().dressed(state, plain, entity);
    }

    /** Its quads, from the lowest corner of the cell that its position is in. They are made anew each time. */
    public List<ModelQuad> of(Decoration decoration) {
        return adornments().of(decoration);
    }

    /** Meets a chunk's writing, designs, items and surface biomes, so that {@link #leftOut} covers them undrawn. */
    public void survey(Chunk chunk) {
        for (Map.Entry<BlockPos, BlockEntity> entry : chunk.blockEntities().entrySet()) {
            BlockPos at = entry.getKey();
            dressed(chunk.get(at.x() & 15, at.y(), at.z() & 15), List.of(), entry.getValue());
        }
        for (Decoration decoration : chunk.decorations()) {
            of(decoration);
        }
        BiomeGrid grid = chunk.biomes();
        for (int cell = 0; grid != null && cell < 16; cell++) {
            biomes.in(
                    grid.get(cell % 4 * BiomeGrid.CELL, chunk.maxSection() << 4, cell / 4 * BiomeGrid.CELL),
                    ColorMap.WATER);
        }
    }

    public BiomeColors biomes() {
        return biomes;
    }

    /** What has been met so far that is sound but is not drawn, a phrase for each pack or kind of thing. */
    public List<String> leftOut() {
        return packs.leftOut();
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
        return sprite.material(lava ? Argb.WHITE : biomes.inPlains(ColorMap.WATER), sprite.layer(), false);
    }

    private synchronized Adornments adornments() {
        if (adornments == null) {
            adornments = new Adornments(packs, sprites, baker, this::asItem);
        }
        return adornments;
    }

    private List<ModelQuad> asItem(String name) {
        return models.blockStateFile(ResourceId.parse(name)).isEmpty()
                ? List.of()
                : of(BlockState.of(name, Map.of())).quadsAt(0, 0, 0);
    }

    private BlockLook bake(BlockState state) {
        Set<String> marks = builtIn.marks(state.name());
        Traits traits = BlockTraits.of(state, marks);
        ModelPlan plan = ModelPlan.of(models, state);
        boolean coded = marks.contains("coded");
        if (plan == null || needsStandIn(state, plan, coded)) {
            plan = ModelPlan.of(builtInModels, state);
        }
        if (plan == null) {
            return new BlockLook(standIn(state, traits), traits);
        }
        if (!plan.hasFaces()) {
            return new BlockLook(NOTHING, traits);
        }
        List<DraftFace> extra = marks.contains("adorned") ? adornments().extras(state, plan.isBuiltIn()) : List.of();
        Form form = baker.bake(plan, Tints.of(state, biomes), traits, extra);
        List<ModelQuad> skinned = coded && plan.isBuiltIn() && models != builtInModels
                ? adornments().whole(state)
                : null;
        if (skinned != null) {
            form = new Form(new Variants.Fixed(skinned), form.boxes(), BlockBounds.coveredSides(skinned), false, false);
        }
        return new BlockLook(form, traits);
    }

    /** A model with no faces hides its block, unless it is empty because the game or a mod draws the block in code. */
    private boolean needsStandIn(BlockState state, ModelPlan plan, boolean coded) {
        if (plan.isBroken() || (coded && !plan.hasFaces())) {
            return true;
        }
        boolean modded = !state.name().startsWith(ResourceId.MINECRAFT + ":");
        String loader = plan.loader();
        if (loader == null && !(modded && plan.isOnlyParticles())) {
            return false;
        }
        String needs = loader == null ? "its model, which a mod draws in code" : "what its loader " + loader + " draws";
        packs.leaveOut(state.name(), plan.hasFaces() ? needs : needs + "; drawn as a stand-in");
        return !plan.hasFaces();
    }

    private Form standIn(BlockState state, Traits traits) {
        ResourceId id = ResourceId.parse(state.name());
        if (models.blockStateFile(id).isEmpty()) {
            unknownBlocks.add(state.name());
            packs.warn(Kind.BLOCKSTATE, id, "no pack has the block " + state.name() + "; drawn as a plain stand-in");
        }
        BlockState standIn = BlockState.of(builtIn.standInFor(state.path()), state.properties());
        ModelPlan plan = Objects.requireNonNull(ModelPlan.of(builtInModels, standIn));
        return baker.bake(plan, Tints.Tint.NONE, traits, List.of());
    }
}
