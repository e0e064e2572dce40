package dev.edgepair.picture;

import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Pick;
import dev.edgepair.render.Sun;
import dev.edgepair.world.Block;
import dev.edgepair.world.WorldView;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.joml.Vector3d;

/** A view of a world, as a subject. */
record WorldSubject(WorldView view, Viewfinder viewfinder) implements Subject {
    @Override
    public Frame frame(Camera camera, int width, int height, double seconds) {
        view.setTime(seconds);
        view.setShadows(false);
        // Whether the eye is under water decides the frame, so its block is loaded first.
        view.world().get((int) Math.floor(camera.x()), 0, (int) Math.floor(camera.z()));
        return view.frame(camera, width, height);
    }

    @Override
    public Optional<Sun> sun(Camera camera, double seconds) {
        view.setTime(seconds);
        view.setShadows(true);
        return view.frame(camera, 1, 1).sun();
    }

    @Override
    public void load(Frame frame, DoubleConsumer progress) {
        view.load(frame, progress);
    }

    @Override
    public DrawList draws(Frame frame) {
        return view.draws(frame);
    }

    @Override
    public Block blockOf(Pick pick) {
        Vector3d inside = new Vector3d(pick.point()).fma(-1e-3, pick.normal()).floor();
        return view.world().get((int) inside.x, (int) inside.y, (int) inside.z);
    }
}
