package dev.edgepair.demo.internal.hud;

import dev.edgepair.image.Image;
import dev.edgepair.internal.level.Hit;
import dev.edgepair.internal.level.World;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;

/** The crosshair, and the outline of the block under it. */
public final class Aim {
    private static final int ARM = 4;
    private static final int OUTLINE = 0xFF14161C;

    /** An edge is drawn in pieces, each left out if a block hides its middle. */
    private static final int PIECES = 16;

    /** An edge lies on its neighbours' faces, which must not count as hiding it. */
    private static final double CLEARANCE = 0.02;

    private Aim() {}

    /** Dark on a bright picture and bright on a dark one. */
    public static void drawCrosshair(Ui ui, int x, int y) {
        Image picture = ui.picture();
        int size = ui.scale();
        for (int row = -ARM * size; row < (ARM + 1) * size; row++) {
            int reach = row >= 0 && row < size ? ARM * size : 0;
            for (int column = -reach; column < reach + size; column++) {
                int atX = x + column - size / 2;
                int atY = y + row - size / 2;
                if (atX >= 0 && atY >= 0 && atX < picture.width() && atY < picture.height()) {
                    picture.set(atX, atY, (picture.get(atX, atY) >> 8 & 0xFF) > 0xC0 ? Theme.NIGHT : Theme.INK);
                }
            }
        }
    }

    /** @param pane the frame as it is shown, in the columns from {@code left} on */
    public static void drawOutline(Ui ui, int left, Frame pane, World world, Hit target) {
        Camera camera = pane.camera();
        var origin = new Vec3(target.x() - camera.x(), target.y() - camera.y(), target.z() - camera.z());
        var pen = new Pen(ui, left, pane, world);
        float[] box = world.look(target.x(), target.y(), target.z()).boxes().stream()
                .reduce(Aim::union)
                .orElse(new float[6]);
        for (int corner = 0; corner < 8; corner++) {
            for (int axisBit = 1; axisBit < 8; axisBit <<= 1) {
                if ((corner & axisBit) == 0) {
                    pen.edge(origin.plus(cornerOf(box, corner), 1), origin.plus(cornerOf(box, corner | axisBit), 1));
                }
            }
        }
    }

    private static float[] union(float[] a, float[] b) {
        float[] both = new float[6];
        for (int axis = 0; axis < 3; axis++) {
            both[axis] = Math.min(a[axis], b[axis]);
            both[axis + 3] = Math.max(a[axis + 3], b[axis + 3]);
        }
        return both;
    }

    private static Vec3 cornerOf(float[] box, int bits) {
        return new Vec3(box[3 * (bits & 1)], box[1 + 3 * (bits >> 1 & 1)], box[2 + 3 * (bits >> 2)]);
    }

    /** Draws lines between points that are given relative to the camera. */
    private static final class Pen {
        private final Ui ui;
        private final int left;
        private final Frame pane;
        private final World world;
        private final Vec3 eye;
        private final Vec3 forward;
        private final Vec3 right;
        private final Vec3 up;
        private final double focalLength;

        Pen(Ui ui, int left, Frame pane, World world) {
            this.ui = ui;
            this.left = left;
            this.pane = pane;
            this.world = world;
            Camera camera = pane.camera();
            eye = new Vec3(camera.x(), camera.y(), camera.z());
            forward = camera.forward();
            right = camera.right();
            up = camera.up();
            focalLength = pane.scale();
        }

        void edge(Vec3 from, Vec3 to) {
            Vec3 along = to.plus(from, -1);
            for (int piece = 0; piece < PIECES; piece++) {
                Vec3 start = from.plus(along, (double) piece / PIECES);
                if (isSeen(start.plus(along, 0.5 / PIECES))) {
                    line(start, start.plus(along, 1.0 / PIECES));
                }
            }
        }

        private boolean isSeen(Vec3 point) {
            double distance = Math.sqrt(dot(point, point));
            return distance > CLEARANCE
                    && world.raycast(eye, new Vec3(0, 0, 0).plus(point, 1 / distance), distance - CLEARANCE)
                            .filter(hit -> world.look(hit.x(), hit.y(), hit.z()).collides())
                            .isEmpty();
        }

        private void line(Vec3 from, Vec3 to) {
            if (Math.min(dot(from, forward), dot(to, forward)) < pane.camera().near()) {
                return;
            }
            double x = pane.centerX() + project(from, right);
            double y = pane.centerY() - project(from, up);
            double across = pane.centerX() + project(to, right) - x;
            double down = pane.centerY() - project(to, up) - y;
            int steps = 1 + (int) Math.max(Math.abs(across), Math.abs(down));
            int size = ui.scale();
            for (int step = 0; step < steps; step++) {
                int atX = (int) Math.round(x + across * step / steps - size / 2.0);
                int atY = (int) Math.round(y + down * step / steps - size / 2.0);
                if (atX >= 0 && atX + size <= pane.width()) {
                    ui.canvas().fill(left + atX, atY, size, size, OUTLINE);
                }
            }
        }

        private double project(Vec3 point, Vec3 axis) {
            return focalLength * dot(point, axis) / dot(point, forward);
        }

        private static double dot(Vec3 a, Vec3 b) {
            return a.dot(b.x(), b.y(), b.z());
        }
    }
}
