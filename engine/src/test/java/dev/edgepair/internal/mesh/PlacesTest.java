package dev.edgepair.internal.mesh;

import static dev.edgepair.support.Fixtures.LOOKS;
import static dev.edgepair.support.Fixtures.STONE;
import static dev.edgepair.support.Fixtures.WATER;
import static dev.edgepair.support.Fixtures.fill;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.light.Neighbourhood;
import dev.edgepair.internal.pack.biome.ColorMap;
import dev.edgepair.internal.world.BiomeGrid;
import dev.edgepair.internal.world.BiomeId;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Facing;
import dev.edgepair.render.Layer;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Vec3;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a mesh takes from a chunk beside its blocks, and how voxels differ from blocks. */
class PlacesTest {
    private static List<SectionMesh> mesh(BlockStore store, Consumer<Chunk> change) {
        var around = new Neighbourhood(new ChunkPos(0, 0), pos -> {
            Chunk chunk = store.chunk(pos);
            change.accept(chunk);
            return new Column(chunk, LOOKS);
        });
        return new Mesher(LOOKS, 0).mesh(around, List.of());
    }

    @ParameterizedTest
    @CsvSource({"grass_block, GRASS, badlands", "oak_leaves, FOLIAGE, swamp", "water, WATER, warm_ocean"})
    void aBiomesColourBlendsIntoTheNextChunksOverFourBlocks(String block, ColorMap map, String other) {
        BlockStore store = fill(
                new BlockStore(),
                new Box(-16, 0, -16, 32, 1, 32),
                block.equals("water") ? WATER : BlockState.parse(block));
        fill(store, new Box(-16, -1, -16, 32, 0, 32), STONE);
        var meshes = mesh(
                store,
                chunk -> chunk.setBiomes(BiomeGrid.of(BiomeId.of(chunk.pos().x() > 0 ? other : "plains"))));
        List<MeshedFace> tops = MeshedFace.of(meshes.get(1).quads()).stream()
                .filter(face -> face.area().y > 0)
                .sorted(Comparator.comparing(face -> face.min().x))
                .toList();
        assertThat(tops).map(face -> face.max().x).containsExactly(14f, 15f, 16f);
        int own = LOOKS.biomes().inPlains(map);
        int next = LOOKS.biomes().in(BiomeId.of(other), map).color();
        assertThat(tops.get(0).material().tint()).isEqualTo(own);
        for (int fifths = 1; fifths <= 2; fifths++) {
            int green = ((5 - fifths) * (own >> 8 & 0xFF) + fifths * (next >> 8 & 0xFF)) / 5;
            assertThat(tops.get(fifths).material().tint() >> 8 & 0xFF).isBetween(green - 1, green + 1);
        }
    }

    @Test
    void aDecorationIsMeshedWhereThereIsOnlyAir() {
        var painting = new Decoration.Painting(new Vec3(3.5, 40.5, 0.5), Direction.SOUTH, "minecraft:sea", 2, 1);
        List<SectionMesh> meshes = mesh(new BlockStore(), chunk -> chunk.add(painting));
        assertThat(meshes).map(SectionMesh::y).containsExactly(2);
        assertThat(MeshedFace.of(meshes.get(0).quads()))
                .filteredOn(face -> face.facing() == Facing.SOUTH)
                .singleElement()
                .matches(front -> front.min().x == 3 && front.min().y == 8 && front.light(0) >>> 24 > 200);
    }

    @Test
    void aBannerTakesItsPatternsFromItsChunk() {
        var store = new BlockStore();
        store.set(1, 1, 1, BlockState.parse("white_banner"));
        var cross = new BlockEntity.Heraldry(List.of(new BlockEntity.BannerLayer("minecraft:cross", "red")));
        assertThat(mesh(store, chunk -> chunk.setBlockEntity(1, 1, 1, cross))
                        .get(0)
                        .quads()
                        .materials())
                .anyMatch(material -> material.texture().name().contains("cross"));
    }

    @Test
    void anOverhangLeavesNoBlotOnTheVoxelsBelow() {
        var voxel = BlockState.parse("edgepair:voxel[color=ffffff]");
        BlockStore store = fill(new BlockStore(), new Box(-16, 0, -16, 32, 1, 32), voxel);
        fill(store, new Box(-16, 9, -16, 32, 10, 32), voxel);
        assertThat(MeshedFace.of(store))
                .filteredOn(face -> face.facing() == Facing.UP)
                .hasSize(2)
                .allMatch(face -> face.light(0) >>> 24 == 0xFF);
    }

    @Test
    void glassVoxelsAreOneTranslucentBodyAndGlowingOnesLightThemselves() {
        var glass = BlockState.parse("edgepair:voxel[color=0000ff,opacity=40]");
        assertThat(MeshedFace.of(fill(new BlockStore(), new Box(0, 0, 0, 2, 1, 1), glass)))
                .hasSize(10)
                .allMatch(face -> face.material().layer() == Layer.TRANSLUCENT
                        && face.material().tint() == 0x660000FF);
        var lamp = BlockState.parse("edgepair:voxel[color=ff0000,glow=6]");
        assertThat(MeshedFace.of(fill(new BlockStore(), new Box(0, 0, 0, 1, 1, 1), lamp)))
                .hasSize(6)
                .allMatch(face -> face.light(0) == QuadsBuilder.SELF_LIT);
    }
}
