package dev.edgepair.internal.light;

import static dev.edgepair.support.Fixtures.GLASS;
import static dev.edgepair.support.Fixtures.LOOKS;
import static dev.edgepair.support.Fixtures.SLAB;
import static dev.edgepair.support.Fixtures.STONE;
import static dev.edgepair.support.Fixtures.TORCH;
import static dev.edgepair.support.Fixtures.WATER;
import static dev.edgepair.support.Fixtures.around;
import static dev.edgepair.support.Fixtures.fill;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Direction;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LightFieldTest {
    private static final Box ROCK = new Box(-16, -16, -16, 32, 32, 32);

    private final LightField field = new LightField();

    @Test
    void torchLightCrossesIntoTheNextChunkAndFadesByOneABlock() {
        BlockStore store = fill(fill(new BlockStore(), ROCK, STONE), new Box(-10, 5, 5, 16, 6, 6), BlockState.AIR);
        store.set(-4, 5, 5, TORCH);
        field.light(around(store, 0, 0), 0, 1);
        assertThat(new int[] {field.at(-1, 5, 5), field.at(0, 5, 5), field.at(9, 5, 5), field.at(10, 5, 5)})
                .containsExactly(11, 10, 1, 0);
    }

    @Test
    void skyFallsUndimmedDownAShaftAndThroughGlassButFadesInWater() {
        BlockStore store = fill(fill(new BlockStore(), ROCK, STONE), new Box(2, 0, 2, 3, 32, 3), BlockState.AIR);
        store.set(2, 31, 2, GLASS);
        store.set(3, 0, 2, BlockState.AIR);
        fill(store, new Box(9, 0, 9, 10, 32, 10), WATER);
        field.light(around(store, 0, 0), 0, 2);
        assertThat(new int[] {sky(2, 0, 2), sky(3, 0, 2), sky(9, 31, 9), sky(9, 26, 9), sky(9, 10, 9)})
                .containsExactly(15, 14, 15, 10, 0);
    }

    @Test
    void aRoofOfSlabsIsLitAndShadesTheRoom() {
        BlockStore store = fill(new BlockStore(), new Box(0, 0, 0, 9, 5, 9), STONE);
        fill(fill(store, new Box(1, 1, 1, 8, 4, 8), BlockState.AIR), new Box(1, 4, 1, 8, 5, 8), SLAB);
        field.light(around(store, 0, 0), 0, 1);
        assertThat(sky(4, 4, 4)).isEqualTo(15);
        assertThat(sky(4, 2, 4)).isZero();
    }

    @Test
    void theUndersideOfAFloatingBuildIsLit() {
        field.light(around(fill(new BlockStore(), new Box(-16, 4, -16, 32, 6, 32), STONE), 0, 0), 0, 1);
        assertThat(sky(8, 3, 8)).isEqualTo(15);
    }

    @Property(tries = 4, seed = "5")
    void agreesWithRelaxingEveryCellUntilNothingChanges(@ForAll long seed) {
        var random = new Random(seed);
        BlockState[] common = {STONE, STONE, STONE, WATER, GLASS, BlockState.AIR, BlockState.AIR, BlockState.AIR};
        var store = new BlockStore();
        fill(store, new Box(-16, 0, -16, 32, 22, 32), () -> {
            int dice = random.nextInt(2000);
            return dice == 0 ? TORCH : dice == 1 ? BlockState.parse("glowstone") : common[dice % common.length];
        });
        fill(store, new Box(3, 0, -16, 5, 22, 2), BlockState.AIR);
        var oracle = new Oracle(store);
        field.light(around(store, 0, 0), 1, 2);
        int wrong = 0;
        for (int i = 0; i < 18 * 18 * 8; i++) {
            int x = i % 18 - 1;
            int z = i / 18 % 18 - 1;
            int y = 15 + i / (18 * 18);
            wrong += field.at(x, y, z) == oracle.at(x, y, z) ? 0 : 1;
        }
        assertThat(wrong).isZero();
    }

    private int sky(int x, int y, int z) {
        return field.at(x, y, z) >> 4;
    }

    /** The rules, applied to a whole volume with no queue, margin or pruning. */
    private static final class Oracle {
        private static final int HEIGHT = 24;

        private final BlockLook[][][] looks = new BlockLook[48][HEIGHT][48];
        private final int[][][] sky = new int[48][HEIGHT][48];
        private final int[][][] glow = new int[48][HEIGHT][48];

        Oracle(BlockStore store) {
            for (int i = 0; i < 48 * 48; i++) {
                int x = i % 48;
                int z = i / 48;
                for (int y = 0; y < HEIGHT; y++) {
                    looks[x][y][z] = LOOKS.of(store.get(x - 16, y - 1, z - 16));
                    glow[x][y][z] = looks[x][y][z].emission();
                }
                shine(x, z, 0, 1);
                shine(x, z, HEIGHT - 1, -1);
            }
            for (int round = 0; round < 15; round++) {
                for (int i = 0; i < 48 * 48 * HEIGHT; i++) {
                    relax(sky, i % 48, i / (48 * 48), i / 48 % 48);
                    relax(glow, i % 48, i / (48 * 48), i / 48 % 48);
                }
            }
        }

        private void shine(int x, int z, int fromY, int step) {
            for (int y = fromY; y >= 0 && y < HEIGHT && !looks[x][y][z].isOpaqueCube(); y += step) {
                sky[x][y][z] = 15;
                if (looks[x][y][z].lightOpacity() > 0) {
                    break;
                }
            }
        }

        private void relax(int[][][] light, int x, int y, int z) {
            for (Direction side : Direction.values()) {
                int toX = x + side.dx();
                int toY = y + side.dy();
                int toZ = z + side.dz();
                if (Math.min(toX, Math.min(toY, toZ)) >= 0
                        && Math.max(toX, toZ) < 48
                        && toY < HEIGHT
                        && !looks[toX][toY][toZ].isOpaqueCube()) {
                    light[toX][toY][toZ] = Math.max(light[toX][toY][toZ], light[x][y][z] - 1);
                }
            }
        }

        int at(int x, int y, int z) {
            return sky[x + 16][y + 1][z + 16] << 4 | glow[x + 16][y + 1][z + 16];
        }
    }
}
