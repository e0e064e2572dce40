package dev.edgepair.internal.mesh;

import static dev.edgepair.support.Fixtures.GLASS;
import static dev.edgepair.support.Fixtures.LOOKS;
import static dev.edgepair.support.Fixtures.SLAB;
import static dev.edgepair.support.Fixtures.STONE;
import static dev.edgepair.support.Fixtures.TORCH;
import static dev.edgepair.support.Fixtures.around;
import static dev.edgepair.support.Fixtures.fill;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.internal.light.LightField;
import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Facing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class MesherTest {
    private static final BlockState BRICKS = BlockState.parse("bricks");

    @Test
    void aBoxOfOneBlockIsSixQuadsThatRepeatTheirTexture() {
        List<MeshedFace> faces = MeshedFace.of(fill(new BlockStore(), new Box(0, 0, 0, 16, 3, 5), BRICKS));
        assertThat(faces).hasSize(6);
        MeshedFace north = faces.stream()
                .filter(face -> face.facing() == Facing.NORTH)
                .findFirst()
                .orElseThrow();
        for (int corner = 0; corner < 4; corner++) {
            assertThat(north.quads().u(north.quad(), corner)).isEqualTo(16 - north.corner(corner).x);
            assertThat(north.quads().v(north.quad(), corner)).isEqualTo(3 - north.corner(corner).y);
        }
    }

    @Property(tries = 6, seed = "2")
    void mergedQuadsCoverEachOpenFaceOnceWithItsOwnTextureAndLight(@ForAll long seed) {
        var random = new Random(seed);
        BlockState[] states = {BRICKS, BlockState.parse("oak_log[axis=x]"), BlockState.AIR, BlockState.AIR};
        BlockStore store = fill(new BlockStore(), new Box(-3, 0, -3, 19, 4, 19), BRICKS);
        for (int i = 0; i < 30; i++) {
            var box = new Box(0, 0, 0, 1 + random.nextInt(7), 1 + random.nextInt(7), 1 + random.nextInt(7));
            fill(store, box.moved(random.nextInt(18) - 3, random.nextInt(10), random.nextInt(18) - 3), states[i % 4]);
        }
        Map<String, MeshedFace> covering = new HashMap<>();
        for (MeshedFace face : MeshedFace.of(store)) {
            for (String unit : units(face)) {
                assertThat(covering.put(unit, face)).as(unit).isNull();
            }
        }
        var unmerged = new Unmerged(store);
        for (int i = 0; i < 4096; i++) {
            int x = i & 15;
            int y = i >> 8;
            int z = i >> 4 & 15;
            for (ModelQuad quad : LOOKS.of(store.get(x, y, z)).quadsAt(x, y, z)) {
                Direction side = quad.face();
                if (store.get(x + side.dx(), y + side.dy(), z + side.dz()).isAir()) {
                    unmerged.assertMatches(covering.remove(side + " " + x + " " + y + " " + z), quad, x, y, z);
                }
            }
        }
        assertThat(covering).isEmpty();
    }

    /** Names each side of a block that a quad covers. */
    private static List<String> units(MeshedFace face) {
        Direction side = Direction.valueOf(face.facing().name());
        Vector3f min = face.min().sub(Math.max(0, side.dx()), Math.max(0, side.dy()), Math.max(0, side.dz()));
        Vector3f size = face.max().sub(face.min()).max(new Vector3f(1));
        List<String> units = new ArrayList<>();
        for (int i = 0; i < size.x * size.y * size.z; i++) {
            int row = i / (int) size.x;
            units.add(side + " " + (int) (min.x + i % size.x) + " " + (int) (min.y + row % size.y) + " "
                    + ((int) min.z + row / (int) size.y));
        }
        return units;
    }

    /** Lights the faces of a store's first section one by one. */
    private static final class Unmerged {
        private final PaddedSection section = new PaddedSection(new CellKinds(LOOKS));
        private final CornerLight light = new CornerLight(section, 0);

        Unmerged(BlockStore store) {
            var field = new LightField();
            var around = around(store, 0, 0);
            field.light(around, 0, 1);
            section.read(around, Objects.requireNonNull(around.column(0, 0).section(0)), 0, field);
        }

        void assertMatches(MeshedFace face, ModelQuad quad, int x, int y, int z) {
            assertThat(face.material()).isEqualTo(quad.material());
            Direction side = quad.face();
            int[] lights = new int[4];
            light.smooth(PaddedSection.cell(x, y, z) + PaddedSection.step(side), side, side.ordinal(), true, lights);
            for (int corner = 0; corner < 4; corner++) {
                float[] positions = quad.positions();
                var local = new Vector3f(positions[3 * corner], positions[3 * corner + 1], positions[3 * corner + 2]);
                int expected = lights[(int) (local.get((side.axis() + 1) % 3) + 2 * local.get((side.axis() + 2) % 3))];
                assertThat(face.at(new Vector3f(local).add(x, y, z), at -> face.light(at) >>> 24))
                        .isCloseTo(expected >>> 24, within(0.01));
                // A little way in from the corner, where the texture does not wrap.
                Vector3f inside = local.lerp(new Vector3f(0.5f), 0.5f).add(x, y, z);
                assertThat(face.at(inside, at -> face.quads().u(face.quad(), at)) % 1)
                        .isCloseTo(0.25 + quad.uvs()[2 * corner] / 2, within(1e-4));
                assertThat(face.at(inside, at -> face.quads().v(face.quad(), at)) % 1)
                        .isCloseTo(0.25 + quad.uvs()[2 * corner + 1] / 2, within(1e-4));
            }
        }
    }

    @Test
    void eachBlockAtACornerTakesFifteenPercentOfItsLight() {
        BlockStore store = fill(new BlockStore(), new Box(0, 0, 0, 16, 1, 16), STONE);
        fill(fill(store, new Box(4, 1, 4, 9, 2, 5), STONE), new Box(4, 1, 4, 5, 2, 9), STONE);
        List<MeshedFace> faces = MeshedFace.of(store);
        assertThat(floorLight(faces, 0, 0) >>> 24).isEqualTo(255);
        assertThat(floorLight(faces, 9, 5) >>> 24).isEqualTo(217);
        assertThat(floorLight(faces, 6, 5) >>> 24).isEqualTo(179);
        assertThat(floorLight(faces, 5, 5) >>> 24).isEqualTo(140);
    }

    @Test
    void aSealedCaveIsDimAndATorchMakesItWarm() {
        BlockStore store = fill(new BlockStore(), new Box(0, 0, 0, 16, 8, 16), STONE);
        fill(store, new Box(1, 1, 1, 15, 7, 15), BlockState.AIR);
        assertThat(floorLight(MeshedFace.of(store), 2, 2)).isEqualTo(0x001C1C1C);
        store.set(4, 1, 4, TORCH);
        int lit = floorLight(MeshedFace.of(store), 2, 2);
        assertThat(lit >> 16).isBetween(140, 255).isGreaterThan(lit >> 8 & 0xFF);
        assertThat(lit >> 8 & 0xFF).isGreaterThan(lit & 0xFF);
    }

    private static int floorLight(List<MeshedFace> faces, int x, int z) {
        var point = new Vector3f(x, 1, z);
        return faces.stream()
                .filter(face -> face.facing() == Facing.UP && face.corners().contains(point))
                .map(face -> face.light(face.corners().indexOf(point)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void glassHidesGlassAndASlabHidesOnlyWhatItCovers() {
        assertThat(MeshedFace.of(fill(new BlockStore(), new Box(1, 1, 1, 5, 5, 5), GLASS)))
                .hasSize(6);
        var store = new BlockStore();
        store.set(1, 1, 1, SLAB);
        store.set(1, 0, 1, STONE);
        store.set(2, 1, 1, STONE);
        assertThat(MeshedFace.of(store)).hasSize(4 + 5 + 6);
    }

    @Test
    void noFaceLiesBetweenChunksOrSectionsOfATallBuild() {
        BlockStore store = fill(new BlockStore(), new Box(15, -40, 0, 17, 600, 1), BRICKS);
        List<SectionMesh> meshes = new Mesher(LOOKS, 0).mesh(around(store, 0, 0), List.of());
        assertThat(meshes).hasSize(41);
        assertThat(meshes.stream().mapToInt(mesh -> mesh.quads().count()).sum()).isEqualTo(41 * 3 + 2);
        assertThat(MeshedFace.of(meshes.get(30).quads())).allMatch(face -> face.light(0) >>> 24 > 170);
    }

    @Test
    void anUnchangedSectionKeepsItsMesh() {
        BlockStore store = fill(new BlockStore(), new Box(0, 0, 0, 16, 48, 16), STONE);
        var mesher = new Mesher(LOOKS, 0);
        List<SectionMesh> before = mesher.mesh(around(store, 0, 0), List.of());
        store.set(8, 47, 8, BlockState.AIR);
        List<SectionMesh> after = mesher.mesh(around(store, 0, 0), before);
        assertThat(after.get(0)).isSameAs(before.get(0));
        assertThat(after.get(2).quads().count())
                .isGreaterThan(before.get(2).quads().count());
    }

    @Test
    void sightlinesJoinOnlyTheSidesThatATunnelJoins() {
        BlockStore store = fill(new BlockStore(), new Box(0, 0, 0, 16, 16, 16), STONE);
        fill(fill(store, new Box(0, 5, 5, 9, 6, 6), GLASS), new Box(8, 5, 5, 9, 16, 6), BlockState.AIR);
        fill(store, new Box(12, 2, 0, 13, 3, 16), BlockState.AIR);
        Sightlines lines =
                new Mesher(LOOKS, 0).mesh(around(store, 0, 0), List.of()).get(0).sightlines();
        assertThat(lines.exits(bit(Direction.WEST))).isEqualTo(bit(Direction.WEST) | bit(Direction.UP));
        assertThat(lines.exits(bit(Direction.SOUTH))).isEqualTo(bit(Direction.NORTH) | bit(Direction.SOUTH));
        assertThat(lines.exits(bit(Direction.EAST) | bit(Direction.DOWN))).isZero();
    }

    private static int bit(Direction side) {
        return 1 << side.ordinal();
    }
}
