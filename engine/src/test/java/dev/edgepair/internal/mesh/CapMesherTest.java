package dev.edgepair.internal.mesh;

import static dev.edgepair.support.Fixtures.GLASS;
import static dev.edgepair.support.Fixtures.LOOKS;
import static dev.edgepair.support.Fixtures.SLAB;
import static dev.edgepair.support.Fixtures.STONE;
import static dev.edgepair.support.Fixtures.fill;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Plane;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class CapMesherTest {
    private final BlockStore cube = fill(new BlockStore(), new Box(0, 0, 0, 4, 4, 4), STONE);

    /** The area that faces the side cut away. */
    private static double capArea(BlockStore store, Plane plane) {
        var away = new Vector3f((float) -plane.a(), (float) -plane.b(), (float) -plane.c()).normalize();
        List<MeshedFace> caps =
                MeshedFace.of(new CapMesher().mesh((x, y, z) -> LOOKS.of(store.get(x, y, z)), List.of(plane), 0, 0, 0));
        assertThat(caps).allMatch(face -> face.material().layer() == Layer.HATCHED);
        return caps.stream().mapToDouble(face -> face.area().dot(away)).sum();
    }

    @Test
    void aSlantedCutThroughACubeIsAHexagon() {
        assertThat(capArea(cube, new Plane(1, 1, 1, -6))).isCloseTo(12 * Math.sqrt(3), within(1e-4));
        assertThat(capArea(cube, new Plane(-2, 0, 2, 0))).isCloseTo(16 * Math.sqrt(2), within(1e-4));
    }

    @Test
    void aCutBetweenBlocksIsCappedOnceAndOnlyWhereNoFaceLies() {
        assertThat(capArea(cube, new Plane(0, -1, 0, 2))).isCloseTo(16, within(1e-4));
        assertThat(capArea(cube, new Plane(1, 0, 0, -2))).isCloseTo(16, within(1e-4));
        assertThat(capArea(cube, new Plane(0, -1, 0, 4))).isZero();
        cube.set(1, 2, 1, BlockState.AIR);
        assertThat(capArea(cube, new Plane(0, -1, 0, 2))).isCloseTo(15, within(1e-4));
    }

    @Test
    void aSlabIsCappedByItsShapeAndGlassIsNot() {
        cube.set(1, 1, 1, SLAB);
        cube.set(2, 1, 1, GLASS);
        assertThat(capArea(cube, new Plane(0, 0, 1, -1.5))).isCloseTo(14.5, within(1e-4));
    }
}
