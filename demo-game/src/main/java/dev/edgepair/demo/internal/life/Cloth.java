package dev.edgepair.demo.internal.life;

import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;

/**
 * Cloth in the wind, cut into a few large quads that twist. The edge pair draws each as the smooth surface that it is,
 * and OpenGL as two triangles with a fold between them, so a swap of renderers shows here first.
 */
enum Cloth {
    RED_FLAG(Coats.chequered(0xD8342E, 0xFFF6E4)),
    GOLD_FLAG(Coats.chequered(0x24408E, 0xF6CC4E)),
    SAIL(Coats.sailcloth(0xD8342E));

    private static final int PANELS = 2;

    private final Material material;

    Cloth(Material material) {
        this.material = material;
    }

    Quads at(double seconds) {
        QuadsBuilder quads = Quads.builder();
        for (double panel = 0; panel < PANELS; panel++) {
            quads.quad(material);
            addCorner(quads, seconds, panel / PANELS, 0);
            addCorner(quads, seconds, panel / PANELS, 1);
            addCorner(quads, seconds, (panel + 1) / PANELS, 1);
            addCorner(quads, seconds, (panel + 1) / PANELS, 0);
        }
        return quads.build();
    }

    /** A wave runs along the cloth, and reaches one edge well after the other. */
    private void addCorner(QuadsBuilder quads, double seconds, double along, double edge) {
        double wave = 4.2 * along + 2.3 * edge - (this == SAIL ? 2.1 : 3.3) * seconds;
        double swell = Math.sqrt(along) * StrictMath.sin(wave);
        double lift = Math.sqrt(along) * StrictMath.cos(wave);
        int light = (int) (218 + 37 * lift) << 24;
        if (this == SAIL) {
            double x = (2 * edge - 1) * (0.9 + 0.5 * along) + 0.25 * lift;
            double z = 0.1 + 0.75 * Math.sqrt(along) + 0.6 * swell;
            quads.corner(
                    (float) x, (float) (4.1 - 3.2 * along), (float) z, (float) (edge * 7 / 8), (float) along, light);
        } else {
            double y = 6.1 - 2 * edge - 0.35 * along + 0.35 * lift;
            quads.corner(
                    (float) (0.06 + 3.2 * along + 0.3 * lift),
                    (float) y,
                    (float) (0.7 * swell),
                    (float) along,
                    (float) edge,
                    light);
        }
    }
}
