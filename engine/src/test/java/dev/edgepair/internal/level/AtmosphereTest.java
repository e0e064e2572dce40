package dev.edgepair.internal.level;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Draw;
import dev.edgepair.render.Facing;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Vec3;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class AtmosphereTest {
    private final Ledger ledger = new Ledger();

    private static Frame at(double seconds, double yaw, double pitch) {
        return Atmosphere.apply(Frame.of(Camera.at(0, 80, 0, yaw, pitch), 160, 90), seconds, 12, false);
    }

    @Test
    void morningIsWhiteDuskIsRedAndNightIsDarkBlue() {
        assertThat(at(0, 0, 0).daylight()).isEqualTo(0xFFFFFF);
        assertThat(at(0, 0, 0).sky()).isEqualTo(Sky.DAY);
        int dusk = at(450, 0, 0).sky().horizon();
        assertThat(dusk >> 16 & 0xFF).isGreaterThan(2 * (dusk & 0xFF));
        int night = at(750, 0, 0).daylight();
        assertThat(night & 0xFF).isBetween(night >> 16, 0x80);
        assertThat(at(750 - 1200, 0, 0).daylight()).isEqualTo(night);
        assertThat(at(750 + 12_000, 0, 0).daylight()).isEqualTo(night);
    }

    @Test
    void fogInTheHorizonsColourIsWholeBeforeTheWorldEnds() {
        Frame dusk = at(440, 0, 0);
        assertThat(dusk.fog().rgb()).isEqualTo(dusk.sky().horizon() & 0xFFFFFF);
        List<ChunkPos> loaded = new ViewRange(new ChunkPos(0, 0), 12).nearestFirst();
        assertThat(loaded).doesNotHaveDuplicates();
        double reach = dusk.fog().end() - 0.01;
        for (int degrees = 0; degrees < 360; degrees++) {
            for (int corner = 0; corner < 4; corner++) {
                double x = 15.99 * (corner & 1) + reach * Math.cos(Math.toRadians(degrees));
                double z = 15.99 * (corner >> 1) + reach * Math.sin(Math.toRadians(degrees));
                assertThat(loaded.contains(ChunkPos.ofBlock((int) Math.floor(x), (int) Math.floor(z))))
                        .isTrue();
            }
        }
    }

    @Test
    void underWaterThereIsShortBlueFogAndNoSky() {
        Frame frame = Atmosphere.apply(at(0, 0, -60), 0, 12, true);
        assertThat(frame.fog().end()).isLessThan(50);
        assertThat(frame.fog().rgb() & 0xFF).isGreaterThan(2 * (frame.fog().rgb() >> 16));
        try (var atmosphere = new Atmosphere(ledger.renderer)) {
            assertThat(ledger.draws(frame, atmosphere::addTo)).isEmpty();
        }
    }

    @Test
    void theSunSetsInTheWestAndTheMoonAndStarsFollow() {
        try (var atmosphere = new Atmosphere(ledger.renderer)) {
            Quads evening = heavens(atmosphere, at(410, 90, 0));
            assertThat(evening.materials())
                    .singleElement()
                    .matches(m -> m.texture().name().equals("sun"));
            assertThat(evening.x(0, 0)).isLessThan(-1000);
            Quads night = heavens(atmosphere, at(750, 0, -60));
            assertThat(night.count()).isGreaterThan(200);
            assertThat(night.materials())
                    .extracting(m -> m.texture().name())
                    .contains("moon")
                    .doesNotContain("sun");
        }
        assertThat(ledger.meshes).isEmpty();
    }

    /** The one mesh that blends; all of its quads must face the eye. */
    private Quads heavens(Atmosphere atmosphere, Frame frame) {
        List<Draw> draws = ledger.draws(frame, atmosphere::addTo);
        assertThat(draws).hasSize(2).allMatch(Draw::isBackdrop);
        Draw last = draws.get(1);
        Quads quads = ledger.meshes.get(last.slot());
        assertThat(last.translucentCount()).isEqualTo(quads.count());
        for (int quad = 0; quad < quads.count(); quad++) {
            assertThat(normal(quads, quad).dot(corner(quads, quad, 0))).isNegative();
        }
        return quads;
    }

    @Test
    void aStillViewUploadsNothingMore() {
        try (var atmosphere = new Atmosphere(ledger.renderer)) {
            ledger.draws(at(1, 0, 0), atmosphere::addTo);
            ledger.draws(at(1.1, 45, 0), atmosphere::addTo);
            assertThat(ledger.uploads).isEqualTo(2);
        }
    }

    @Test
    void bannersAreTwistedQuadsThatMoveWithTheClock() {
        try (var banners = new Banners(ledger.renderer, List.of(new Vec3(0, 76, 9)))) {
            Quads quads = ledger.meshes.get(
                    ledger.draws(at(0, 0, 0), banners::addTo).get(0).slot());
            int twisted = 0;
            for (int quad = quads.start(Layer.CUTOUT, Facing.TWO_SIDED); quad < quads.count(); quad++) {
                Vector3f edge = corner(quads, quad, 1).sub(corner(quads, quad, 0));
                twisted += Math.abs(normal(quads, quad).normalize().dot(edge.normalize())) > 0.03 ? 1 : 0;
            }
            assertThat(twisted).isGreaterThanOrEqualTo(4);
            List<Object> first = ledger.contents(at(0, 0, 0), banners::addTo);
            assertThat(ledger.contents(at(0.5, 0, 0), banners::addTo)).isNotEqualTo(first);
            assertThat(ledger.contents(at(0, 0, 0), banners::addTo)).isEqualTo(first);
            assertThat(ledger.meshes).hasSize(1);
        }
    }

    private static Vector3f corner(Quads quads, int quad, int corner) {
        return new Vector3f(quads.x(quad, corner), quads.y(quad, corner), quads.z(quad, corner));
    }

    private static Vector3f normal(Quads quads, int quad) {
        return corner(quads, quad, 2)
                .sub(corner(quads, quad, 0))
                .cross(corner(quads, quad, 3).sub(corner(quads, quad, 1)));
    }
}
