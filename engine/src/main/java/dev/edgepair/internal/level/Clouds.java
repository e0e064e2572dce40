package dev.edgepair.internal.level;

import dev.edgepair.internal.terrain.Noise;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Texture;

/**
 * A drifting layer of blocky clouds. They are solid, so nothing blends, and distant corners take on the colour of the
 * sky behind them.
 */
final class Clouds implements AutoCloseable {
    private static final int CELL = 16;
    private static final int THICKNESS = 5;
    private static final int ALTITUDE = 200;
    private static final double BLOCKS_A_SECOND = 0.8;

    /** In cells. */
    private static final int RADIUS = 44;

    private static final int LONGEST_RUN = 6;

    /** The pattern is the same at the origin and 30,000,000 blocks out. */
    private static final int PERIOD = 30_000_000 / CELL / 3;

    private static final int SIDE = 2 * RADIUS + 3;
    private static final double[] SHADE = {0.95, 0.95, 0.9, 1, 0.98, 0.98};

    /** All that the mesh depends on: the cell that the eye is in or under, and the colours. */
    private record View(int cellX, int cellZ, int eyeY, Sky sky, int color) {}

    private final Material white = Material.of(Texture.ofColor(0xFFFFFFFF), Layer.SOLID);
    private final Noise noise = new Noise(11);
    private final ChangingMesh<View> mesh;

    Clouds(Renderer renderer) {
        mesh = new ChangingMesh<>(renderer, this::mesh);
    }

    void addTo(DrawList list, Frame frame) {
        Camera eye = frame.camera();
        double drift = frame.time() * BLOCKS_A_SECOND % ((double) PERIOD * CELL);
        int cellX = (int) Math.floor((eye.x() - drift) / CELL);
        int cellZ = (int) Math.floor(eye.z() / CELL);
        // Colours move on once a second, to spare the uploads.
        TimeOfDay time = TimeOfDay.at(Math.floor(frame.time()));
        var view = new View(cellX, cellZ, (int) Math.floor(eye.y() / CELL) * CELL, time.sky(), time.cloudColor());
        list.addBackdrop(mesh.at(view), (double) cellX * CELL + drift, ALTITUDE, (double) cellZ * CELL);
    }

    private Quads mesh(View view) {
        boolean[] cloudy = new boolean[SIDE * SIDE];
        for (int i = 0; i < cloudy.length; i++) {
            int x = i % SIDE - RADIUS - 1;
            int z = i / SIDE - RADIUS - 1;
            cloudy[i] = x * x + z * z < RADIUS * RADIUS && isCloudy(view.cellX() + x, view.cellZ() + z);
        }
        QuadsBuilder out = Quads.builder();
        for (Direction side : Direction.values()) {
            addFaces(out, view, cloudy, side);
        }
        return out.build();
    }

    private boolean isCloudy(int x, int z) {
        return noise.fractal(Math.floorMod(x + PERIOD / 2, PERIOD), Math.floorMod(z + PERIOD / 2, PERIOD), 5.5, 2)
                > 0.3;
    }

    /** Faces join in short runs: along z if they look along x, and otherwise along x. */
    private void addFaces(QuadsBuilder out, View view, boolean[] cloudy, Direction side) {
        int along = side.axis() == 0 ? SIDE : 1;
        int beyond = side.dx() + side.dz() * SIDE;
        for (int line = 1; line < SIDE - 1; line++) {
            int run = 0;
            for (int step = 1, cell = line * (SIDE + 1 - along) + along; step < SIDE; step++, cell += along) {
                boolean shows = cloudy[cell] && (beyond == 0 || !cloudy[cell + beyond]);
                if (run > 0 && (!shows || run == LONGEST_RUN)) {
                    addFace(out, view, side, cell - run * along, run);
                    run = 0;
                }
                run += shows ? 1 : 0;
            }
        }
    }

    private void addFace(QuadsBuilder out, View view, Direction side, int cell, int run) {
        int axis = side.axis();
        int[] size = {axis == 0 ? CELL : run * CELL, THICKNESS, axis == 0 ? run * CELL : CELL};
        int far = side.ordinal() & 1;
        int[] unit = new int[3];
        out.quad(white);
        for (int corner = 0; corner < 4; corner++) {
            unit[axis] = far;
            unit[(axis + 1 + far) % 3] = corner >> 1;
            unit[(axis + 2 - far) % 3] = (corner ^ corner >> 1) & 1;
            int x = (cell % SIDE - RADIUS - 1) * CELL + unit[0] * size[0];
            int z = (cell / SIDE - RADIUS - 1) * CELL + unit[2] * size[2];
            // The texture is plain, but a quad whose light follows its u and v is quicker to draw.
            out.corner(x, unit[1] * size[1], z, corner >> 1, (corner ^ corner >> 1) & 1, color(view, side, x, z));
        }
    }

    private static int color(View view, Direction side, double x, double z) {
        double rise = ALTITUDE - view.eyeY() - CELL / 2.0;
        double range = Math.sqrt(x * x + z * z);
        double slope = rise / Math.sqrt(range * range + rise * rise + 1);
        double toZenith = Math.max(0, Math.min(1, (slope - Sky.GRADIENT_START) * Sky.GRADIENT_RATE));
        int sky = Rgb.mix(view.sky().horizon(), view.sky().zenith(), toZenith);
        int lit = Rgb.mix(0, view.color(), SHADE[side.ordinal()]);
        return Rgb.mix(lit, sky, 0.12 + 0.88 * Noise.ramp(range, 0.35 * RADIUS * CELL, RADIUS * CELL));
    }

    @Override
    public void close() {
        mesh.close();
    }
}
