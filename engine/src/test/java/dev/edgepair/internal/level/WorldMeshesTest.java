package dev.edgepair.internal.level;

import static dev.edgepair.internal.level.Ledger.set;
import static dev.edgepair.support.Fixtures.STONE;
import static dev.edgepair.support.Fixtures.TORCH;
import static dev.edgepair.support.Fixtures.WATER;
import static dev.edgepair.support.Fixtures.fill;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.internal.terrain.TerrainGenerator;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class WorldMeshesTest {
    private static final Camera ABOVE = Camera.at(8, 40, 8, 0, 90);
    private static final Frame FROM_ABOVE = Frame.of(ABOVE, 100, 100);

    private final Ledger ledger = new Ledger();

    private WorldMeshes view(LoadedWorld world, int distance) {
        var view = ledger.meshesOf(world);
        view.setDistance(distance);
        return view;
    }

    private List<Object> loadedAfresh(BlockSource source, Frame frame) {
        try (WorldMeshes view = view(Ledger.world(source), 2)) {
            view.loadAround(frame.camera(), share -> {});
            return ledger.contents(frame, view::addTo);
        }
    }

    private static BlockStore roofedYard(int x) {
        BlockStore store = fill(new BlockStore(), new Box(x - 9, 0, -9, x + 25, 8, 25), STONE);
        return fill(store, new Box(x - 8, 1, -8, x + 24, 7, 24), BlockState.AIR);
    }

    @Test
    void streamingFromElsewhereEndsInTheSameDrawsAsABlockingLoad() {
        var terrain = new TerrainGenerator(3);
        Frame frame = Frame.of(terrain.view(), 160, 90);
        try (WorldMeshes view = view(Ledger.world(terrain), 2)) {
            view.loadAround(Camera.at(40, 90, 20, 0, 0), share -> {});
            assertThat(view.isReadyAround(frame.camera(), 2)).isFalse();
            while (!view.isReadyAround(frame.camera(), 9)) {
                view.update(frame.camera());
                LockSupport.parkNanos(1_000_000);
            }
            assertThat(view.progress()).isEqualTo(1);
            assertThat(ledger.contents(frame, view::addTo))
                    .hasSizeGreaterThan(8)
                    .isEqualTo(loadedAfresh(terrain, frame));
        }
    }

    @Test
    void anEditOnAChunksCornerShowsAfterOneUpdate() {
        BlockStore store = fill(new BlockStore(), new Box(0, 0, 0, 32, 4, 32), STONE);
        var world = Ledger.world(store);
        try (WorldMeshes view = view(world, 2)) {
            view.loadAround(ABOVE, share -> {});
            List<Object> before = ledger.contents(FROM_ABOVE, view::addTo);
            set(world, 15, 3, 16, BlockState.AIR);
            view.update(ABOVE);
            store.set(15, 3, 16, BlockState.AIR);
            assertThat(ledger.contents(FROM_ABOVE, view::addTo))
                    .isNotEqualTo(before)
                    .isEqualTo(loadedAfresh(store, FROM_ABOVE));
        }
    }

    @Test
    void lightAfterEditsIsThatOfAFreshLoad() {
        BlockStore store = roofedYard(0);
        store.set(2, 1, 2, TORCH);
        var world = Ledger.world(store);
        try (WorldMeshes view = view(world, 2)) {
            view.loadAround(ABOVE, share -> {});
            BlockState[] states = {BlockState.AIR, BlockState.AIR, TORCH};
            int[][] places = {{2, 1, 2}, {12, 7, 4}, {5, 1, 13}};
            for (int i = 0; i < places.length; i++) {
                set(world, places[i][0], places[i][1], places[i][2], states[i]);
                store.set(places[i][0], places[i][1], places[i][2], states[i]);
                view.update(ABOVE);
            }
            view.loadAround(ABOVE, share -> {});
            assertThat(ledger.contents(FROM_ABOVE, view::addTo)).isEqualTo(loadedAfresh(store, FROM_ABOVE));
        }
    }

    @Test
    void whatIsLeftBehindIsUnloadedAndClosingFreesTheRest() {
        BlockStore road = fill(new BlockStore(), new Box(-64, 0, 0, 1000, 1, 1), STONE);
        var world = Ledger.world(road);
        try (WorldMeshes view = view(world, 2)) {
            for (int x = 0; x < 900; x += 50) {
                view.loadAround(Camera.at(x, 5, 0, 0, 0), share -> {});
                assertThat(ledger.meshes).hasSize(5);
            }
            assertThat(world.isLoaded(0, 0)).isFalse();
            assertThat(world.isLoaded(850, 0)).isTrue();
        }
        assertThat(ledger.meshes).isEmpty();
    }

    @Test
    void thirtyMillionBlocksOutGivesTheSameDraws() {
        List<List<Object>> pictures = new ArrayList<>();
        for (int x : new int[] {0, 30_000_000, -30_000_000}) {
            BlockStore store = fill(roofedYard(x), new Box(x, 8, 0, x + 3, 9, 3), WATER);
            Frame frame = Frame.of(Camera.at(x + 8.25, 40, 8, 20, 70), 100, 100);
            pictures.add(loadedAfresh(store, frame.withPlanes(List.of(new Plane(-1, 0, 0, x + 10.5)))));
        }
        assertThat(pictures.get(0)).isNotEmpty().isEqualTo(pictures.get(1)).isEqualTo(pictures.get(2));
    }

    @Test
    void aWholeWorldTakesHutsFarApartAndReportsRisingProgress() {
        var store = new BlockStore();
        store.set(8, 0, 8, STONE);
        store.set(20_000_000, 0, 20_000_000, STONE);
        try (WorldMeshes view = ledger.meshesOf(Ledger.world(store))) {
            List<Double> shares = new ArrayList<>();
            view.loadAround(Camera.at(0, 0, 0, 0, 0), shares::add);
            assertThat(shares).isSorted().contains(0.5).endsWith(1.0);
            assertThat(ledger.meshes).hasSize(2);
            assertThat(ledger.draws(FROM_ABOVE, view::addTo)).hasSize(1);
        }
    }

    @Test
    void aSectionWithNoFacesOfItsOwnIsCappedAndTheCapIsKept() {
        BlockStore rock = fill(new BlockStore(), new Box(-1, -1, -1, 17, 17, 17), STONE);
        try (WorldMeshes view = ledger.meshesOf(Ledger.world(rock))) {
            view.loadAround(Camera.at(0, 0, 0, 0, 0), share -> {});
            Frame cut = FROM_ABOVE.withPlanes(List.of(new Plane(0, -1, 0, 7.5)));
            assertThat(ledger.draws(cut, view::addTo))
                    .filteredOn(draw -> draw.x() == -8 && draw.z() == -8 && draw.y() == -40)
                    .singleElement()
                    .satisfies(draw -> {
                        Quads cap = ledger.meshes.get(draw.slot());
                        assertThat(cap.materials()).singleElement().matches(m -> m.layer() == Layer.HATCHED);
                    });
            int uploads = ledger.uploads;
            ledger.draws(cut, view::addTo);
            assertThat(ledger.uploads).isEqualTo(uploads);
        }
    }

    @Test
    void aFrameLoadsNeitherWhatIsBehindTheEyeNorWhatIsUnderground() {
        var terrain = new TerrainGenerator(1);
        Frame frame = Frame.of(terrain.view(), 160, 90);
        LoadedWorld world = Ledger.world(terrain);
        try (WorldMeshes view = view(world, 6)) {
            view.load(frame, share -> {});
            int seen = ledger.meshes.size();
            assertThat(world.isLoaded(0, 80)).isTrue();
            assertThat(world.isLoaded(0, -80)).isFalse();
            view.loadAround(frame.camera(), share -> {});
            assertThat(seen).isPositive().isLessThan(ledger.meshes.size() / 4);
        }
    }

    @Test
    void meshesPreparedWithNoRendererAreTakenOverByTheNextView() {
        LoadedWorld world = Ledger.world(roofedYard(0));
        world.prepare(FROM_ABOVE, WorldMeshes.WHOLE);
        assertThat(ledger.uploads).isZero();
        try (WorldMeshes view = world.newMeshes()) {
            view.attach(ledger.renderer, hole -> {});
            assertThat(ledger.contents(FROM_ABOVE, view::addTo)).isEqualTo(loadedAfresh(roofedYard(0), FROM_ABOVE));
        }
    }

    @Test
    void aWorkersFailureReachesTheRenderThread() {
        BlockSource broken = new BlockSource() {
            @Override
            public Chunk chunk(ChunkPos pos) {
                throw new IllegalStateException("unreadable");
            }

            @Override
            public Optional<Box> bounds() {
                return Optional.empty();
            }

            @Override
            public Vec3 spawn() {
                return new Vec3(0, 0, 0);
            }
        };
        try (WorldMeshes view = view(Ledger.world(broken), 2)) {
            assertThatThrownBy(() -> {
                        while (view.progress() < 1) {
                            view.update(ABOVE);
                        }
                    })
                    .hasMessage("unreadable");
        }
    }
}
