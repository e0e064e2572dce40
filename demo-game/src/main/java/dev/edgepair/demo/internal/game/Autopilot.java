package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.window.Display;
import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.demo.internal.window.InputListener;
import dev.edgepair.demo.internal.window.KeyLayout;
import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.world.World;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A display that shows nothing, with a player at it who sprints due south through the air, hugging the ground. */
final class Autopilot implements Display {
    /** The ground is kept between one and two of these below the eye. */
    private static final double CLEARANCE = 12;

    /** Rays pass through water, so over a lake it is this that holds the height. */
    private static final double LOWEST = 84;

    private static final double LOOK_AHEAD = 48;
    private static final Vector3dc SOUTH = new Vector3d(0, 0, 1);

    private final PlayedWorld level;
    private final Size size;
    private final Set<InputKey> held = EnumSet.noneOf(InputKey.class);
    private boolean swapWanted;
    private long millis;

    Autopilot(PlayedWorld level, Size size) {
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
        hold(listener, InputKey.FORWARD, underWay);
        hold(listener, InputKey.CONTROL, underWay);
        hold(listener, InputKey.SPACE, underWay && isGroundAhead(eye, CLEARANCE));
        hold(listener, InputKey.SHIFT, underWay && eye.y() > LOWEST && !isGroundAhead(eye, 2 * CLEARANCE));
        hold(listener, InputKey.R, swapWanted);
        hold(listener, InputKey.R, false);
        swapWanted = false;
    }

    private boolean isGroundAhead(Camera eye, double depth) {
        World world = level.world();
        double reach = Math.min(LOOK_AHEAD, 16.0 * level.distance());
        // A ray would wait for ground that has not been made yet.
        return world.isLoaded((int) Math.floor(eye.x()), (int) Math.floor(eye.z() + reach))
                && DoubleStream.of(0, depth / 2, depth)
                        .mapToObj(below -> new Vector3d(eye.x(), eye.y() - below, eye.z()))
                        .anyMatch(from -> world.raycast(from, SOUTH, reach).isPresent());
    }

    private void hold(InputListener listener, InputKey key, boolean down) {
        if (down && held.add(key)) {
            // A second apart, so that no two presses count as a double tap.
            millis += 1000;
            listener.pressed(key, millis);
        } else if (!down && held.remove(key)) {
            listener.released(key, millis);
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
    public double scale() {
        return 1;
    }

    @Override
    public KeyLayout layout() {
        return KeyLayout.QWERTY;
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
