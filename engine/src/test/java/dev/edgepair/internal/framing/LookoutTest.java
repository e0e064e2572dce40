package dev.edgepair.internal.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.DimensionKind;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LookoutTest {
    private static BlockLooks looks;

    private final BlockStore store = new BlockStore();

    private record Saved(BlockStore store, Vec3 spawn, DimensionKind dimensionKind) implements BlockSource {
        @Override
        public Chunk chunk(ChunkPos pos) {
            return store.chunk(pos);
        }

        @Override
        public List<ChunkPos> chunks() {
            return store.chunks();
        }

        @Override
        public Optional<Box> bounds() {
            return Optional.empty();
        }
    }

    @BeforeAll
    static void openPack() throws IOException {
        looks = BlockLooks.open(List.of(), warning -> {});
    }

    /** A square from the origin to the south-east. */
    private void layer(int side, int y) {
        BlockState stone = BlockState.parse("stone");
        for (int i = 0; i < side * side; i++) {
            store.set(i % side, y, i / side, stone);
        }
    }

    private Camera from(double x, double z) {
        return Lookout.over(new Saved(store, new Vec3(x, 64, z), DimensionKind.OVERWORLD), looks);
    }

    @Test
    void aSmallWorldLiesInTheMiddleOfThePictureEvenIfItsSpawnIsInACorner() {
        layer(96, 63);
        Camera camera = from(1, 1);
        var heights = new DoubleSummaryStatistics();
        for (int corner = 0; corner < 8; corner++) {
            double x = 96 * (corner & 1) - camera.x();
            double y = 63 + (corner >> 2) - camera.y();
            double z = 96 * (corner >> 1 & 1) - camera.z();
            heights.accept(camera.up().dot(x, y, z) / camera.forward().dot(x, y, z));
        }
        assertThat(heights.getMax()).isBetween(0.5, Math.tan(Math.toRadians(camera.fov() / 2)));
        assertThat(heights.getMin()).isCloseTo(-heights.getMax(), within(0.01));
    }

    @Test
    void aLargeWorldIsSeenFromAboveItsSpawnAndTowardItsLand() {
        layer(208, 63);
        assertThat(from(150, 150)).isEqualTo(Camera.at(166, 92, 174, 145, 25));
        assertThat(from(1, 1)).isEqualTo(Camera.at(9, 92, 13, -35, 25));
    }

    @Test
    void theNetherIsSeenFromUnderItsRoofAndCutThere() {
        for (int y = 0; y < 128; y++) {
            if (y < 40 || y >= 60) {
                layer(16, y);
            }
        }
        var nether = new Saved(store, new Vec3(8, 40, 8), DimensionKind.NETHER);
        assertThat(Lookout.over(nether, looks).y()).isBetween(42.0, 58.0);
        assertThat(Lookout.levelUnderRoof(nether, looks)).hasValue(60);
        assertThat(Lookout.levelUnderRoof(store, looks)).isEmpty();
    }
}
