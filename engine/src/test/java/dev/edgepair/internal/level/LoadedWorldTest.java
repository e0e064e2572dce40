package dev.edgepair.internal.level;

import static dev.edgepair.internal.level.Ledger.set;
import static dev.edgepair.support.Fixtures.SLAB;
import static dev.edgepair.support.Fixtures.STONE;
import static dev.edgepair.support.Fixtures.WATER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadedWorldTest {
    private static final Vec3 WEST = new Vec3(-2, 0, 0);

    private final LoadedWorld world = Ledger.world(new BlockStore());
    private final Column untouched = world.load(new ChunkPos(-1, 0));

    @Test
    void editsLeaveEarlierColumnsAlone() {
        set(world, -3, -70, 3, STONE);
        Column first = world.load(new ChunkPos(-1, 0));
        set(world, -3, -70, 3, SLAB);
        assertThat(world.get(-3, -70, 3)).isEqualTo(SLAB);
        assertThat(first.get(13, -70, 3)).isEqualTo(STONE);
        assertThat(untouched.get(13, -70, 3)).isEqualTo(BlockState.AIR);
    }

    @Test
    void aRayPassesWaterAndTheEmptyHalfOfASlab() {
        set(world, -2, 0, 0, WATER);
        set(world, -4, 0, 0, SLAB);
        set(world, -6, 0, 0, STONE);
        assertThat(world.raycast(new Vec3(0.5, 0.75, 0.5), WEST, 9))
                .contains(new RayHit(-6, 0, 0, Direction.EAST, new Vec3(-5, 0.75, 0.5), 5.5));
        assertThat(world.raycast(new Vec3(0.5, 0.25, 0.5), WEST, 9).map(RayHit::x))
                .contains(-4);
        assertThat(world.raycast(new Vec3(-3.5, 3, 0.5), new Vec3(0, -1, 0), 9))
                .contains(new RayHit(-4, 0, 0, Direction.UP, new Vec3(-3.5, 0.5, 0.5), 2.5));
    }

    @Test
    void aRayStopsAtItsReachAndOneWithNoDirectionHitsNothing() {
        set(world, -6, 0, 0, STONE);
        assertThat(world.raycast(new Vec3(0.5, 0.5, 0.5), WEST, 5.4)).isEmpty();
        assertThat(world.raycast(new Vec3(0.5, 0.5, 0.5), new Vec3(0, 0, 0), 9)).isEmpty();
        assertThat(world.raycast(new Vec3(-5.5, 0.5, 0.5), WEST, 1).map(RayHit::distance))
                .contains(0.0);
    }

    @Test
    void theEyeIsUnderWaterOnlyBelowItsSurface() {
        set(world, -2, 0, 0, WATER);
        set(world, -2, 1, 0, WATER);
        assertThat(world.isUnderWater(-1.5, 0.95, 0.5)).isTrue();
        assertThat(world.isUnderWater(-1.5, 1.85, 0.5)).isTrue();
        assertThat(world.isUnderWater(-1.5, 1.95, 0.5)).isFalse();
    }

    @Test
    void theNearPlaneStaysOnTheEyesSideOfASurface() {
        set(world, -2, 0, 0, WATER);
        for (double above : new double[] {-0.05, -0.001, 0, 0.001, 0.02, 0.06}) {
            Camera eye = Waterline.clear(world, Camera.at(-1.5, 8.0 / 9 + above, 0.5, 0, 0));
            double gap = eye.y() - 8.0 / 9;
            assertThat(gap).isCloseTo(Math.copySign(Math.max(0.004, Math.abs(above)), above), within(1e-9));
            assertThat(eye.near() / Math.cos(Math.toRadians(35))).isLessThan(Math.abs(gap));
        }
        for (Camera clear : List.of(Camera.at(-1.5, 0.96, 0.5, 0, 0), Camera.at(-2.5, 0.89, 0.5, 0, 0))) {
            assertThat(Waterline.clear(world, clear)).isSameAs(clear);
        }
    }
}
