package dev.edgepair.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorldTest {
    private static final Block STONE = Block.of("stone");
    private static final Block SAND = Block.of("sand");

    private final World world = World.empty();

    @Test
    void blocksAreEqualHoweverTheyAreSpelt() {
        Block stairs = Block.of("oak_stairs[facing=east]");
        assertThat(stairs)
                .hasToString("minecraft:oak_stairs[facing=east,half=bottom,shape=straight,waterlogged=false]")
                .isEqualTo(Block.of("minecraft:oak_stairs[half=bottom, facing=east]"))
                .isEqualTo(Block.of("oak_stairs").with("facing", "east"))
                .isEqualTo(Block.of(stairs.toString()))
                .isNotEqualTo(Block.of("oak_stairs"));
        assertThat(Block.of("cave_air")).isEqualTo(Block.AIR);
        assertThat(World.terrain(1).get(0, 0, 0)).isEqualTo(Block.of("bedrock"));
    }

    @Test
    void fillsAndSetsAgreeWithAPlainMap() {
        var random = new Random(8);
        Map<List<Integer>, Block> expected = new HashMap<>();
        BlockSetter plain = (x, y, z, block) -> expected.put(List.of(x, y, z), block);
        Block[] blocks = {STONE, SAND, Block.AIR};
        for (int step = 0; step < 60; step++) {
            int[] at = random.ints(6, -20, 20).toArray();
            Block block = blocks[step % 3];
            int spread = step % 2;
            for (BlockSetter target : List.of(plain, world)) {
                target.fill(at[0], at[1], at[2], at[3 * spread], at[1 + 3 * spread], at[2 + 3 * spread], block);
            }
            if (step % 7 == 0) {
                world.surface(at[0], at[2]);
            }
        }
        World copy = World.builder().edits(world.edits()).empty();
        expected.forEach((at, block) -> {
            assertThat(world.get(at.get(0), at.get(1), at.get(2))).isSameAs(block);
            assertThat(copy.get(at.get(0), at.get(1), at.get(2))).isSameAs(block);
        });
        assertThat(world.contents().blocks())
                .isEqualTo(expected.values().stream()
                        .filter(block -> !block.isAir())
                        .count());
    }

    @Test
    void editsAreASnapshot() {
        world.set(1, 2, 3, STONE);
        Edits before = world.edits();
        world.set(1, 2, 3, SAND);
        world.set(1, 2, 4, SAND);
        List<String> seen = new ArrayList<>();
        before.forEach((x, y, z, block) -> seen.add(x + "," + y + "," + z + " " + block));
        assertThat(seen).containsExactly("1,2,3 minecraft:stone");
        assertThat(world.bounds()).contains(new BlockBox(1, 2, 3, 1, 2, 4));
    }

    @Test
    void aFenceStopsABodyAboveItsCellAndAFlowerStopsNone() {
        world.set(0, 0, 0, Block.of("oak_fence"));
        world.set(1, 1, 0, Block.of("poppy"));
        assertThat(world.collisions(new Cuboid(0, 1.2, 0, 2, 3, 1)))
                .singleElement()
                .matches(post -> post.maxY() == 1.5);
        assertThat(world.collisions(new Cuboid(0, 1.5, 0, 2, 3, 1))).isEmpty();
    }

    @Test
    void lightFollowsEdits() {
        world.fill(0, 0, 0, 8, 4, 8, STONE);
        world.fill(1, 1, 1, 7, 3, 7, Block.AIR);
        assertThat(world.light(4, 1, 4)).extracting(Light::sky, Light::block).containsExactly(0, 0);
        world.set(1, 1, 4, Block.of("torch"));
        world.set(4, 4, 6, Block.AIR);
        assertThat(world.light(4, 1, 4)).extracting(Light::sky, Light::block).containsExactly(13, 11);
    }

    @Test
    void invisibleBlocksAreNotGround() {
        world.set(0, 3, 0, STONE);
        world.set(0, 30, 0, Block.of("barrier"));
        assertThat(world.surface(0, 0)).hasValue(4);
        assertThat(world.surface(1, 0)).isEmpty();
    }

    @Test
    void anExcerptIsFiniteAndKeepsTheEdits() {
        try (World terrain = World.terrain(1)) {
            terrain.set(3, 200, 3, SAND);
            terrain.set(30, 210, 3, SAND);
            World part = terrain.excerpt(20, 20, -4, 0);
            assertThat(part.isFinite()).isTrue();
            assertThat(part.bounds()).contains(new BlockBox(-4, 0, 0, 20, 200, 20));
        }
    }

    @Test
    void aSchematicHoldsTheSourceAndTheEditsOfItsBox(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("part.schem");
        Block stairs = Block.of("oak_stairs[facing=west,half=top]");
        try (World terrain = World.terrain(1)) {
            terrain.set(-3, 40, 17, stairs);
            terrain.writeSchematic(BlockBox.between(4, 49, 20, -5, 30, 11), file);
            try (World copy = World.open(file)) {
                assertThat(copy.get(2, 10, 6)).isEqualTo(stairs);
                for (int i = 0; i < 2000; i++) {
                    assertThat(copy.get(i % 10, i / 100, i / 10 % 10))
                            .isEqualTo(terrain.get(i % 10 - 5, i / 100 + 30, i / 10 % 10 + 11));
                }
            }
            byte[] written = Files.readAllBytes(file);
            assertThatThrownBy(() -> terrain.writeSchematic(BlockBox.between(0, 0, 0, 999, 255, 999), file))
                    .isInstanceOf(IllegalArgumentException.class);
            assertThat(file).hasBinaryContent(written);
            assertThat(folder.toFile().list()).containsExactly("part.schem");
        }
    }

    @Test
    void aMisspeltPropertyIsKeptWithAWarning() {
        world.packs().blocks().forEach(block -> world.set(0, 0, 0, block));
        world.set(0, 0, 0, Block.of("mod:lathe[speed=9]"));
        world.set(0, 0, 0, Block.of("oak_stairs[facng=east]"));
        world.set(0, 0, 0, Block.of("oak_stairs[facing=eats]"));
        assertThat(world.get(0, 0, 0).property("facing")).isEqualTo("eats");
        assertThat(world.warnings())
                .containsExactly(
                        "the game's minecraft:oak_stairs has no facing=eats",
                        "the game's minecraft:oak_stairs has no facng=east");
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> Block.of("stone[")).hasMessageContaining("not a block state");
        assertThatThrownBy(() -> world.set(0, 9000, 0, STONE)).hasMessageContaining("y must lie");
        assertThatThrownBy(() -> world.fill(0, 0, 0, 1_000_000, 0, 1_000_000, STONE))
                .hasMessageContaining("at most");
        assertThatThrownBy(() -> world.raycast(new Vector3d(), new Vector3d(), 5))
                .hasMessageContaining("not zero");
        assertThatThrownBy(() -> world.raycast(new Vector3d(), new Vector3d(1), Double.NaN))
                .hasMessageContaining("reach");
        assertThatThrownBy(() -> world.collisions(new Cuboid(0, 0, 0, 2000, 2000, 2000)))
                .hasMessageContaining("at most");
        world.close();
        assertThatThrownBy(() -> world.get(0, 0, 0))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("this world is closed");
    }
}
