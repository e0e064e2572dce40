package dev.edgepair.demo.internal.scene;

import dev.edgepair.picture.Viewfinder;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.world.Cuboid;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A scene that is modelled quad by quad, on a plain that fades into the horizon. */
final class QuadScene implements Scene {
    /** How far the plain runs from the origin. */
    static final int HORIZON = 256;

    private static final Fog HAZE = new Fog(Sky.DAY.horizon() & 0xFFFFFF, 70, HORIZON - 40);

    private final Renderer renderer;
    private final Camera view;
    private final Viewfinder viewfinder;
    private final Mesh still;
    private final DoubleFunction<Quads> movingAt;
    private @Nullable Mesh moving;
    private double movedAt;

    QuadScene(Renderer renderer, Camera view, Cuboid subject, Quads still) {
        this(renderer, view, subject, still, seconds -> Quads.builder().build());
    }

    QuadScene(Renderer renderer, Camera view, Cuboid subject, Quads still, DoubleFunction<Quads> movingAt) {
        this.renderer = renderer;
        this.view = view;
        this.viewfinder = Viewfinder.of(
                        new Vector3d(subject.minX(), subject.minY(), subject.minZ()),
                        new Vector3d(subject.maxX(), subject.maxY(), subject.maxZ()))
                .withView(view);
        this.still = renderer.upload(still);
        this.movingAt = movingAt;
    }

    @Override
    public Viewfinder viewfinder() {
        return viewfinder;
    }

    @Override
    public Optional<Camera> view() {
        return Optional.of(view);
    }

    @Override
    public Frame frame(Camera camera, int width, int height, double seconds) {
        return Frame.of(camera, width, height).withTime(seconds).withFog(camera.isOrthographic() ? Fog.NONE : HAZE);
    }

    @Override
    public DrawList draws(Frame frame) {
        Mesh now = moving;
        if (now == null || frame.time() != movedAt) {
            // Uploading before closing keeps the textures that both use.
            now = renderer.upload(movingAt.apply(frame.time()));
            closeMoving();
            moving = now;
            movedAt = frame.time();
        }
        return new DrawList().add(still, 0, 0, 0).add(now, 0, 0, 0);
    }

    private void closeMoving() {
        if (moving != null) {
            moving.close();
        }
    }

    @Override
    public void close() {
        closeMoving();
        still.close();
    }
}
