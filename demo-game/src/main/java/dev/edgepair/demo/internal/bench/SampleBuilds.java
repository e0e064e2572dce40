package dev.edgepair.demo.internal.bench;

import dev.edgepair.world.Block;
import dev.edgepair.world.BlockBox;
import dev.edgepair.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Files to time commands on when the user names none: cottages of several sizes and woods, and pieces of terrain. */
public final class SampleBuilds {
    private static final List<String> WOODS = List.of("oak", "spruce", "birch", "dark_oak", "acacia", "jungle");
    private static final int COTTAGES = 12;
    private static final int LANDSCAPES = 6;
    private static final int STOREY = 4;

    private SampleBuilds() {}

    public static List<Path> writeAll(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < COTTAGES; i++) {
            files.add(writeCottage(folder, i));
        }
        try (World terrain = World.terrain(1)) {
            for (int i = 1; i <= LANDSCAPES; i++) {
                int x = 100 * i;
                int ground = terrain.surface(x, 0).orElseThrow();
                int reach = 8 + 4 * i;
                Path file = folder.resolve("landscape-" + i + ".schem");
                terrain.writeSchematic(
                        BlockBox.between(x - reach, ground - 16, -reach, x + reach, ground + 32, reach), file);
                files.add(file);
            }
        }
        return files;
    }

    public static Path writeCottage(Path folder, int number) throws IOException {
        String wood = WOODS.get(number % WOODS.size());
        int width = 16 + 2 * number;
        int depth = 10 + 2 * (number % 5);
        int eaves = STOREY * (2 + number % 3);
        Path file = folder.resolve("cottage-" + number + ".schem");
        try (World world = World.empty()) {
            world.fill(-4, 0, -4, width + 4, 0, depth + 4, Block.of("grass_block"));
            for (int floor = 0; floor < eaves; floor += STOREY) {
                buildStorey(world, wood, width, depth, floor);
            }
            buildRoof(world, wood, width, depth, eaves);
            world.fill(-4, 1, -4, width + 4, 1, -4, Block.of(wood + "_fence[east=true,west=true]"));
            world.fill(1, 1, -1, width - 1, 1, -1, Block.of(wood + "_leaves"));
            world.fill(0, 1, -3, width, 1, -3, Block.of("poppy"));
            world.set(-2, 1, -2, Block.of(wood + "_sign"));
            world.set(-2, 1, 0, Block.of("red_banner"));
            world.set(-2, 1, 2, Block.of("chest"));
            world.fill(2, 0, depth + 2, width - 2, 0, depth + 3, Block.of("water"));
            world.writeSchematic(world.bounds().orElseThrow(), file);
        }
        return file;
    }

    private static void buildStorey(World world, String wood, int width, int depth, int floor) {
        world.fill(
                0,
                floor + 1,
                0,
                width,
                floor + STOREY,
                depth,
                Block.of(floor == 0 ? "stone_bricks" : wood + "_planks"));
        world.fill(1, floor + 1, 1, width - 1, floor + STOREY - 1, depth - 1, Block.of("air"));
        for (int x = 0; x <= width; x += 2) {
            for (int z : new int[] {0, depth}) {
                boolean post = x % 4 == 0;
                Block block = Block.of(post ? wood + "_log" : "glass_pane[east=true,west=true]");
                world.fill(x, floor + (post ? 1 : 2), z, x, floor + (post ? STOREY : 3), z, block);
            }
        }
        world.set(2, floor + 1, 2, Block.of("lantern"));
        world.fill(1, floor + 1, 4, 1, floor + 2, depth - 2, Block.of("bookshelf"));
    }

    private static void buildRoof(World world, String wood, int width, int depth, int eaves) {
        for (int step = 0; step <= depth / 2; step++) {
            int y = eaves + step;
            world.fill(0, y, step, width, y, depth - step, Block.of(wood + "_planks"));
            world.fill(-1, y, step - 1, width + 1, y, step - 1, Block.of("brick_stairs[facing=south]"));
            world.fill(-1, y, depth - step + 1, width + 1, y, depth - step + 1, Block.of("brick_stairs[facing=north]"));
        }
    }
}
