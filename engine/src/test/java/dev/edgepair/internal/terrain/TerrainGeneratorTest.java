package dev.edgepair.internal.terrain;

import static dev.edgepair.support.Fixtures.LOOKS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Vec3;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TerrainGeneratorTest {
    private static final int TOP = 176;

    @Test
    void aChunkDependsOnlyOnItsSeedAndPlace() {
        var used = new TerrainGenerator(5);
        used.chunk(new ChunkPos(-3, 2));
        var pos = new ChunkPos(-4, 2);
        List<BlockState> blocks = blocks(used.chunk(pos));
        assertThat(blocks.equals(blocks(new TerrainGenerator(5).chunk(pos)))).isTrue();
        assertThat(blocks.equals(blocks(new TerrainGenerator(6).chunk(pos)))).isFalse();
    }

    /** A saved world holds only its edits, so other terrain for a seed would move the ground under people's builds. */
    @Test
    void theTerrainIsThatOfTheFirstRelease() {
        var terrain = new TerrainGenerator(1);
        var checksum = new CRC32();
        for (int i = 0; i < 24; i++) {
            for (BlockState block : blocks(terrain.chunk(new ChunkPos(i % 3 * (i - 9), i * i / 8)))) {
                checksum.update(block.path().getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThat(checksum.getValue()).isEqualTo(3180564561L);
    }

    @Property(tries = 25, seed = "1")
    void everySeedStartsOnGrassWithALakeAndSnowAhead(@ForAll long seed) {
        var terrain = new TerrainGenerator(seed);
        Vec3 feet = terrain.spawn();
        Chunk chunk = terrain.chunk(ChunkPos.ofBlock((int) feet.x(), (int) feet.z()));
        int y = (int) feet.y();
        assertThat(chunk.get((int) feet.x(), y - 1, (int) feet.z()).path()).isEqualTo("grass_block");
        assertThat(chunk.surface((int) feet.x(), (int) feet.z())).hasValue(y);
        var landscape = new Landscape(new Noise(seed));
        Set<Cover> ahead = EnumSet.noneOf(Cover.class);
        for (int z = 0; z < 170; z += 3) {
            for (int x = -z; x <= z; x += 3) {
                ahead.add(landscape.at(x, z).biome());
            }
        }
        assertThat(ahead).containsExactlyInAnyOrder(Cover.values());
    }

    @Test
    void theLandKeepsItsVarietyThirtyMillionBlocksOut() {
        var landscape = new Landscape(new Noise(1));
        Set<Cover> found = EnumSet.noneOf(Cover.class);
        for (int i = 0; i < 10_000; i++) {
            found.add(landscape
                    .at(29_997_000 + i % 100 * 29, -30_000_000 + i / 100 * 29)
                    .biome());
        }
        assertThat(found).containsExactlyInAnyOrder(Cover.values());
    }

    @Test
    void thereAreCavesOresAndFlowersAndTheBuiltInPackKnowsEveryBlock() {
        var terrain = new TerrainGenerator(TerrainGenerator.DEFAULT_SEED);
        Set<String> deep = new TreeSet<>();
        Set<String> all = new TreeSet<>();
        for (int i = 0; i < 40; i++) {
            List<BlockState> blocks = blocks(terrain.chunk(new ChunkPos(i % 8 * 2 - 8, i / 8 * 2 - 2)));
            Set.copyOf(blocks.subList(0, 40 * 256)).forEach(state -> deep.add(state.path()));
            Set.copyOf(blocks).forEach(state -> all.add(state.path()));
        }
        assertThat(deep).contains("air", "lava", "bedrock", "coal_ore", "iron_ore", "deepslate_diamond_ore");
        assertThat(all).contains("poppy", "short_grass", "oak_leaves", "water", "sand");
        for (TerrainBlock block : TerrainBlock.values()) {
            assertThat(LOOKS.of(block.state()).quadsAt(0, 0, 0).isEmpty())
                    .as(block.name())
                    .isEqualTo(block == TerrainBlock.AIR || block == TerrainBlock.WATER || block == TerrainBlock.LAVA);
        }
    }

    @Test
    void waterIsHeldInAndCrownsCarryOnAcrossChunks() {
        var terrain = new TerrainGenerator(TerrainGenerator.DEFAULT_SEED);
        var store = new BlockStore();
        for (int i = 0; i < 25; i++) {
            store.add(terrain.chunk(new ChunkPos(i % 5 - 5, i / 5)));
        }
        int water = 0;
        int treeTops = 0;
        for (int i = 0; i < 78 * 78 * 60; i++) {
            int x = -79 + i % 78;
            int z = 1 + i / 78 % 78;
            int y = 40 + i / (78 * 78);
            String block = store.get(x, y, z).path();
            boolean treeTop =
                    block.endsWith("_log") && store.get(x, y + 1, z).path().endsWith("_leaves");
            if (block.equals("water") || treeTop) {
                water += treeTop ? 0 : 1;
                treeTops += treeTop ? 1 : 0;
                for (Direction side : Direction.values()) {
                    if (side != Direction.UP
                            && store.get(x + side.dx(), y + side.dy(), z + side.dz())
                                    .isAir()) {
                        throw new AssertionError("air " + side + " of " + block + " at " + x + "," + y + "," + z);
                    }
                }
            }
        }
        assertThat(water).isGreaterThan(1000);
        assertThat(treeTops).isGreaterThan(20);
    }

    private static List<BlockState> blocks(Chunk chunk) {
        List<BlockState> blocks = new ArrayList<>();
        for (int i = 0; i < TOP * 256; i++) {
            blocks.add(chunk.get(i & 15, i >> 8, i >> 4 & 15));
        }
        return blocks;
    }
}
