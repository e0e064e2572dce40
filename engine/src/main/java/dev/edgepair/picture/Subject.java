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

/** What a {@link Studio} takes pictures of: a world, or meshes of your own. It is called on the renderer's thread. */
public interface Subject {
    /** A world as a view shows it. Taking a picture sets the view's time and shadows to the shot's. */
    static Subject of(WorldView view) {
        return of(view, Viewfinder.of(view.world()));
    }

    /** As {@link #of(WorldView)}, with a viewfinder that may have done its work already, on another thread. */
    static Subject of(WorldView view, Viewfinder viewfinder) {
        return new WorldSubject(view, viewfinder);
    }

    /** What finds its cameras. */
    Viewfinder viewfinder();

    /** A frame with its sky, fog and daylight. */
    Frame frame(Camera camera, int width, int height, double seconds);

    /** The sun for a shot with shadows that names none and is not framed whole; empty if none shines then. */
    default Optional<Sun> sun(Camera camera, double seconds) {
        return Optional.of(Staging.overShoulder(camera));
    }

    /** Waits until all that a frame can show is uploaded. {@code progress} hears shares from 0 to 1. */
    default void load(Frame frame, DoubleConsumer progress) {}

    /** The meshes of a frame, or of a crop of it. They are drawn before the next call. */
    DrawList draws(Frame frame);

    /** The block that a pixel of the last {@link #draws} shows, for {@link Passes}; air if it shows something else. */
    default Block blockOf(Pick pick) {
        return Block.AIR;
    }
}
