package dev.edgepair.internal.pack;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Texture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The look of every block state. For now each is a cube of one colour, and packs are not read. */
public final class BlockLooks {
    /** The corners of each side, as bits x, y, z. */
    private static final int[][] CORNERS = {
        {2, 0, 4, 6}, {7, 5, 1, 3}, {4, 0, 1, 5}, {2, 6, 7, 3}, {3, 1, 0, 2}, {6, 4, 5, 7}
    };

    private final Map<BlockState, BlockLook> looks = new ConcurrentHashMap<>();
    private final Map<String, Texture> textures = new ConcurrentHashMap<>();

    private BlockLooks() {}

    public static BlockLooks open(List<Path> packs, Consumer<String> warnings) throws BadInputException {
        return new BlockLooks();
    }

    public BlockLook of(BlockState state) {
        return looks.computeIfAbsent(state, this::bake);
    }

    public Texture texture(String name) {
        return textures.computeIfAbsent(name, key -> Texture.ofColor(0xFF404040 | key.hashCode() * 0x9E3779B1));
    }

    public Material fluidStill(Fluid fluid) {
        return fluid == Fluid.LAVA
                ? Material.of(texture("block/lava_still"), Layer.SOLID)
                : Material.of(texture("block/water_still"), Layer.TRANSLUCENT).tinted(0xB03F76E4);
    }

    public Material fluidFlowing(Fluid fluid) {
        return fluidStill(fluid);
    }

    public SortedSet<String> unknownBlocks() {
        return new TreeSet<>();
    }

    public SortedSet<String> missingTextures() {
        return new TreeSet<>();
    }

    private BlockLook bake(BlockState state) {
        Fluid fluid = state.path().equals("water") ? Fluid.WATER : state.path().equals("lava") ? Fluid.LAVA : Fluid.NONE;
        boolean cube = !state.isAir() && fluid == Fluid.NONE;
        List<ModelQuad> quads = new ArrayList<>();
        for (Direction side : cube ? Direction.values() : new Direction[0]) {
            float[] positions = new float[12];
            for (int i = 0; i < 12; i++) {
                positions[i] = CORNERS[side.ordinal()][i / 3] >> i % 3 & 1;
            }
            Material material = Material.of(texture("block/" + state.path()), Layer.SOLID);
            quads.add(new ModelQuad(positions, new float[] {0, 0, 0, 1, 1, 1, 1, 0}, material, side, side, true));
        }
        return new BlockLook(
                List.of(new BlockLook.Variant(1, quads)),
                cube ? List.of(new float[] {0, 0, 0, 1, 1, 1}) : List.of(),
                cube ? 0b111111 : 0,
                true,
                new BlockLook.Traits(false, false, 0, fluid, cube));
    }
}
