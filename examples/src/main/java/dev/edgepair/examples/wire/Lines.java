package dev.edgepair.examples.wire;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Clips, projects and draws lines that are given relative to the camera. Distant ones fade into the dark. */
final class Lines {
    private static final double HALF_BRIGHT_BLOCKS = 48;

    private final List<Plane> bounds = new ArrayList<>();
    private int[] colors = new int[0];
    private float[] distances = new float[0];
    private int width;

    // A point lands at (x / w, y / w), where each of these is a linear function of it.
    private Plane x = new Plane(1, 0, 0, 0);
    private Plane y = x;
    private Plane depth = x;
    private boolean perspective;

    void begin(FramePlan plan) {
        Frame frame = plan.frame();
        Camera camera = frame.camera();
        width = frame.width();
        if (colors.length != width * frame.height()) {
            colors = new int[width * frame.height()];
            distances = new float[colors.length];
        }
        Arrays.fill(colors, 0xFF000000);
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
        Vec3 forward = camera.forward();
        perspective = !camera.isOrthographic();
        x = onScreen(camera.right(), frame.scale(), forward, frame.centerX());
        y = onScreen(camera.up(), -frame.scale(), forward, frame.centerY());
        depth = new Plane(forward.x(), forward.y(), forward.z(), 0);
        bounds.clear();
        bounds.addAll(plan.planes());
        bounds.add(new Plane(forward.x(), forward.y(), forward.z(), -camera.near()));
        bounds.add(onScreen(camera.right(), frame.scale(), forward, frame.centerX() - 0.01));
        bounds.add(onScreen(camera.up(), -frame.scale(), forward, frame.centerY() - 0.01));
        bounds.add(onScreen(camera.right(), -frame.scale(), forward, width - frame.centerX() - 0.01));
        bounds.add(onScreen(camera.up(), frame.scale(), forward, frame.height() - frame.centerY() - 0.01));
    }

    /** The function {@code scale * p·axis + offset * w}. */
    private Plane onScreen(Vec3 axis, double scale, Vec3 forward, double offset) {
        Vec3 normal = new Vec3(0, 0, 0).plus(axis, scale).plus(forward, perspective ? offset : 0);
        return new Plane(normal.x(), normal.y(), normal.z(), perspective ? 0 : offset);
    }

    void add(Vec3 from, Vec3 to, int rgb) {
        double enters = 0;
        double leaves = 1;
        for (Plane bound : bounds) {
            double start = at(bound, from);
            double end = at(bound, to);
            if (start < 0 && end < 0) {
                return;
            }
            enters = start < 0 ? Math.max(enters, start / (start - end)) : enters;
            leaves = end < 0 ? Math.min(leaves, start / (start - end)) : leaves;
        }
        if (enters < leaves) {
            Vec3 along = to.plus(from, -1);
            walk(from.plus(along, enters), from.plus(along, leaves), rgb);
        }
    }

    private void walk(Vec3 from, Vec3 to, int rgb) {
        double startDepth = at(depth, from);
        double endDepth = at(depth, to);
        double startW = perspective ? startDepth : 1;
        double endW = perspective ? endDepth : 1;
        double left = at(x, from) / startW;
        double top = at(y, from) / startW;
        double across = at(x, to) / endW - left;
        double down = at(y, to) / endW - top;
        int steps = 1 + (int) Math.max(Math.abs(across), Math.abs(down));
        int color = faded(rgb, perspective ? (startDepth + endDepth) / 2 : 0);
        for (int step = 0; step <= steps; step++) {
            double t = (double) step / steps;
            double distance =
                    perspective ? 1 / ((1 - t) / startDepth + t / endDepth) : startDepth + t * (endDepth - startDepth);
            int pixel = (int) (top + t * down) * width + (int) (left + t * across);
            if (distance < distances[pixel]) {
                distances[pixel] = (float) distance;
                colors[pixel] = color;
            }
        }
    }

    private static int faded(int rgb, double distance) {
        double share = HALF_BRIGHT_BLOCKS / (HALF_BRIGHT_BLOCKS + distance);
        int color = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            color |= (int) Math.min(0xFF, 2 * share * (rgb >> shift & 0xFF)) << shift;
        }
        return color;
    }

    private static double at(Plane plane, Vec3 point) {
        return plane.at(point.x(), point.y(), point.z());
    }

    void copyColors(int[] to) {
        System.arraycopy(colors, 0, to, 0, colors.length);
    }

    void copyDistances(float[] to) {
        System.arraycopy(distances, 0, to, 0, distances.length);
    }
}
