package dev.edgepair.world;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.pack.Fluid;
import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Texture;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Resource packs, which give blocks their shapes and textures. Any thread may use them, and any number of worlds may
 * share them.
 *
 * <p>Files are read when a block first needs them. A damaged one is skipped with a warning. One past a limit makes the
 * call throw an {@link UncheckedIOException} whose cause is a {@link BadInputException}.
 */
public final class Packs {
    /** What is left of the light on each {@link BlockFace}, as in a world. */
    private static final double[] FACE_SHADE = {0.7, 0.7, 0.55, 1, 0.84, 0.84};

    final BlockLooks looks;
    final Warnings warnings;
    private final Map<Block, BlockShape> shapes = new ConcurrentHashMap<>();

    private Packs(List<Path> packs, Consumer<String> listener) throws BadInputException {
        warnings = new Warnings(listener);
        looks = BlockLooks.open(packs, warnings);
    }

    /** The pack that is built in, alone. */
    public static Packs builtIn() {
        try {
            return open();
        } catch (BadInputException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Opens zips, jars and folders. The first that has a file wins, and the built-in pack comes last. */
    public static Packs open(Path... packs) throws BadInputException {
        return new Packs(List.of(packs), warning -> {});
    }

    /** @param warnings hears once of each broken file, unknown block and missing texture, on any thread */
    public static Packs open(List<Path> packs, Consumer<String> warnings) throws BadInputException {
        return new Packs(packs, warnings);
    }

    /** The game's blocks that the built-in pack draws, each in its default state, with like next to like. */
    public List<Block> blocks() {
        return BlockLooks.knownBlocks().stream().map(Block::of).toList();
    }

    public BlockShape shape(Block block) {
        BlockShape known = shapes.get(block);
        return known != null ? known : shapes.computeIfAbsent(block, key -> new BlockShape(key, looks.of(key.state)));
    }

    /**
     * One block on its own in the cell from 0 to 1, for an icon, a hand or a falling block. Water and lava are cubes, and
     * the lower half of a door or a tall plant brings its upper half.
     *
     * @param light as {@link Light#corner}, or {@link QuadsBuilder#SELF_LIT}; each face is shaded by the way it looks
     */
    public Quads quads(Block block, int light) {
        QuadsBuilder out = Quads.builder().pivot(0.5f, 0.5f, 0.5f);
        BlockLook look = looks.of(block.state);
        look.quadsAt(0, 0, 0).forEach(quad -> add(out, quad, quad.material(), 0, light));
        if (look.boxes().isEmpty() && look.fluid() != Fluid.NONE) {
            Material fluid = looks.fluidStill(look.fluid());
            quadsOf(Block.of("stone")).forEach(quad -> add(out, quad, fluid, 0, light));
        }
        if (block.property("half").equals("lower")) {
            quadsOf(block.with("half", "upper")).forEach(quad -> add(out, quad, quad.material(), 1, light));
        }
        return out.build();
    }

    private List<ModelQuad> quadsOf(Block block) {
        return looks.of(block.state).quadsAt(0, 0, 0);
    }

    private static void add(QuadsBuilder out, ModelQuad quad, Material material, int lift, int light) {
        double shade = quad.shade() ? FACE_SHADE[quad.face().ordinal()] : 1;
        int shaded = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
            shaded |= (int) Math.round(shade * (light >>> shift & 0xFF)) << shift;
        }
        out.quad(material);
        float[] at = quad.positions();
        for (int i = 0; i < 4; i++) {
            out.corner(
                    at[3 * i], at[3 * i + 1] + lift, at[3 * i + 2], quad.uvs()[2 * i], quad.uvs()[2 * i + 1], shaded);
        }
    }

    /** The tinted texture on one side of a block, if a quad of its model looks that way. */
    public Optional<Material> material(Block block, BlockFace face) {
        return quadsOf(block).stream()
                .filter(quad -> quad.face() == face.direction())
                .map(ModelQuad::material)
                .findFirst();
    }

    /** A texture by a name such as {@code block/bricks}; a stand-in, with a warning, if no pack has it. */
    public Texture texture(String name) {
        return looks.texture(name);
    }

    /** What the packs hold that is not drawn, a phrase for each pack. */
    public List<String> leftOut() {
        return looks.leftOut();
    }

    /** The blocks needed so far that no pack describes. */
    public SortedSet<String> unknownBlocks() {
        return looks.unknownBlocks();
    }

    /** The textures needed so far that no pack has. */
    public SortedSet<String> missingTextures() {
        return looks.missingTextures();
    }
}
