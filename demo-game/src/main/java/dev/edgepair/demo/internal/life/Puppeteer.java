package dev.edgepair.demo.internal.life;

import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Vec3;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Puts the parts of figures in a frame's list, and keeps their meshes from one frame to the next. */
final class Puppeteer implements AutoCloseable {
    /** Over the last blocks of its range a figure shrinks away, which is less of a surprise than vanishing. */
    private static final double FADE = 8;

    private final Renderer renderer;
    private final Map<Quads, Mesh> parts = new IdentityHashMap<>();
    private final Map<Cloth, Mesh> cloths = new EnumMap<>(Cloth.class);
    private final Matrix4d figure = new Matrix4d();
    private final Matrix4d part = new Matrix4d();
    private DrawList list = new DrawList();
    private Frame frame = Frame.of(Camera.at(0, 0, 0, 0, 0), 1, 1);
    private Vec3 forward = frame.camera().forward();
    private double range;

    Puppeteer(Renderer renderer) {
        this.renderer = renderer;
    }

    /** @param blocks how far small figures are seen */
    void begin(DrawList newList, Frame newFrame, double blocks) {
        if (newFrame.time() != frame.time()) {
            cloths.values().forEach(Mesh::close);
            cloths.clear();
        }
        list = newList;
        frame = newFrame;
        forward = frame.camera().forward();
        range = blocks;
    }

    double seconds() {
        return frame.time();
    }

    /**
     * Stands a figure at a place, unless it is out of sight.
     *
     * @param heading in radians from +z toward +x
     * @param reach 1 for a small figure, and more for one that is seen from farther
     */
    boolean stand(double x, double y, double z, double heading, double reach) {
        Camera eye = frame.camera();
        double away = Vector3d.distance(x, y, z, eye.x(), eye.y(), eye.z());
        double size = Math.min(1, (Math.min(reach * range, frame.fog().end()) - away) / FADE);
        // One behind the camera may still cast a shadow into view.
        boolean behind = frame.sun().isEmpty() && forward.dot(x - eye.x(), y - eye.y(), z - eye.z()) < -FADE;
        if (size < 0.05 || behind) {
            return false;
        }
        figure.translation(x, y, z).rotateY(heading).scale(size);
        return true;
    }

    /** The standing figure's own transform, to be tilted or resized. */
    Matrix4d figure() {
        return figure;
    }

    /** The transform of the next part, with its origin at a place on the figure in {@link Carving#UNIT}s. */
    Matrix4d joint(double x, double y, double z) {
        return figure.translate(x * Carving.UNIT, y * Carving.UNIT, z * Carving.UNIT, part);
    }

    void show(Quads quads, Matrix4dc transform, int light) {
        list.add(parts.computeIfAbsent(quads, renderer::upload), transform, light, DrawList.UNTINTED);
    }

    void show(Cloth cloth) {
        list.add(cloths.computeIfAbsent(cloth, unused -> renderer.upload(cloth.at(seconds()))), figure);
    }

    @Override
    public void close() {
        parts.values().forEach(Mesh::close);
        cloths.values().forEach(Mesh::close);
    }
}
