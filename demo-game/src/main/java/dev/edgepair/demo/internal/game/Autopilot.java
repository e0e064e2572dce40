package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.window.Display;
import dev.edgepair.demo.internal.window.InputListener;
import dev.edgepair.demo.internal.window.Key;
import dev.edgepair.image.Image;
import dev.edgepair.internal.level.World;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.DoubleStream;

/** A display that shows nothing, with a player at it who sprints due south through the air, hugging the ground. */
final class Autopilot implements Display {
    /** The ground is kept between one and two of these below the eye. */
    private static final double CLEARANCE = 12;

    /** Rays pass through water, so over a lake it is this that holds the height. */
    private static final double LOWEST = 84;

    private static final double LOOK_AHEAD = 48;
    private static final Vec3 SOUTH = new Vec3(0, 0, 1);

    private final Level level;
    private final Size size;
    private final Set<Key> held = EnumSet.noneOf(Key.class);
    private boolean swapWanted;
    private long millis;

    Autopilot(Level level, Size size) {
        this.level = level;
        this.size = size;
    }

    /** Presses R in the next frame. */
    void swap() {
        swapWanted = true;
    }

    @Override
    public void poll(InputListener listener) {
        Camera eye = level.camera();
        boolean underWay = level.isFilled();
        hold(listener, Key.W, underWay);
        hold(listener, Key.CONTROL, underWay);
        hold(listener, Key.SPACE, underWay && isGroundAhead(eye, CLEARANCE));
        hold(listener, Key.SHIFT, underWay && eye.y() > LOWEST && !isGroundAhead(eye, 2 * CLEARANCE));
        hold(listener, Key.R, swapWanted);
        hold(listener, Key.R, false);
        swapWanted = false;
    }

    private boolean isGroundAhead(Camera eye, double depth) {
        World world = level.scene().world();
        return DoubleStream.of(0, depth / 2, depth)
                .mapToObj(below -> new Vec3(eye.x(), eye.y() - below, eye.z()))
                .anyMatch(from -> world.raycast(from, SOUTH, LOOK_AHEAD).isPresent());
    }

    private void hold(InputListener listener, Key key, boolean down) {
        if (down && held.add(key)) {
            // A second apart, so that no two presses count as a double tap.
            millis += 1000;
            listener.pressed(key, millis);
        } else if (!down && held.remove(key)) {
            listener.released(key);
        }
    }

    @Override
    public int width() {
        return size.width();
    }

    @Override
    public int height() {
        return size.height();
    }

    @Override
    public void present(Image picture) {}

    @Override
    public void setTitle(String title) {}

    @Override
    public void setIcon(Image icon) {}

    @Override
    public void captureMouse(boolean captured) {}

    @Override
    public void toggleFullScreen() {}
}
