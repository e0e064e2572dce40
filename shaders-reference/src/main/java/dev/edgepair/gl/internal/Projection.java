package dev.edgepair.gl.internal;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Vec3;

/**
 * Takes points relative to the camera into clip space. The picture is drawn upside down, so that its rows are read back
 * from the top. Depth is reversed, 1 at the near plane and 0 far away, where floats are densest.
 *
 * @param zeroToOne whether clip control has made depth run from 0; otherwise it runs from −1, and the shaders
 *     write it themselves
 * @param left the frame's column at the framebuffer's edge, and {@code top} its row
 */
record Projection(FramePlan plan, boolean zeroToOne, int left, int top) {
    Projection shiftedBy(int columns, int rows) {
        return new Projection(plan, zeroToOne, left + columns, top + rows);
    }

    /** The matrix, by rows. */
    float[] matrix() {
        Frame frame = plan.frame();
        Camera camera = frame.camera();
        double[] w = camera.isOrthographic() ? row(camera.forward(), 0, 1) : row(camera.forward(), 1, 0);
        double[] x = row(camera.right(), 2 * frame.scale() / frame.width(), 0);
        double[] y = row(camera.up(), -2 * frame.scale() / frame.height(), 0);
        double[] z = depthRow();
        float[] matrix = new float[16];
        for (int i = 0; i < 4; i++) {
            matrix[i] = (float) (x[i] + w[i] * (2 * frame.centerX() / frame.width() - 1));
            matrix[4 + i] = (float) (y[i] + w[i] * (2 * frame.centerY() / frame.height() - 1));
            matrix[8 + i] = (float) (zeroToOne ? z[i] : 2 * z[i] - w[i]);
            matrix[12 + i] = (float) w[i];
        }
        return matrix;
    }

    /** Gives depth from 0 to 1, times w. */
    double[] depthRow() {
        Camera camera = plan.frame().camera();
        double range = plan.far() - camera.near();
        return camera.isOrthographic()
                ? row(camera.forward(), -1 / range, plan.far() / range)
                : row(camera.forward(), 0, camera.near());
    }

    private static double[] row(Vec3 axis, double scale, double offset) {
        return new double[] {axis.x() * scale, axis.y() * scale, axis.z() * scale, offset};
    }

    /** The columns of the matrix that takes a pixel's (x, y, 1) to the direction of its view ray. */
    float[] rays() {
        Frame frame = plan.frame();
        Camera camera = frame.camera();
        double step = camera.isOrthographic() ? 0 : 1 / frame.scale();
        Vec3 across = new Vec3(0, 0, 0).plus(camera.right(), step);
        Vec3 down = new Vec3(0, 0, 0).plus(camera.up(), -step);
        Vec3 corner = camera.forward().plus(across, -frame.centerX()).plus(down, -frame.centerY());
        return floats(across, down, corner);
    }

    static float[] floats(Vec3... vectors) {
        float[] floats = new float[3 * vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            floats[3 * i] = (float) vectors[i].x();
            floats[3 * i + 1] = (float) vectors[i].y();
            floats[3 * i + 2] = (float) vectors[i].z();
        }
        return floats;
    }

    /** The distance along the view axis that a stored depth stands for. */
    float distance(float depth) {
        Camera camera = plan.frame().camera();
        if (depth == 0) {
            return Float.POSITIVE_INFINITY;
        }
        return (float)
                (camera.isOrthographic() ? plan.far() - depth * (plan.far() - camera.near()) : camera.near() / depth);
    }
}
