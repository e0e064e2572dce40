package dev.edgepair.demo.internal.tour;

import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Packs;

/** A walk down the corridor with affine and with quadratic textures, and then how far each is from exact. */
final class PerspectiveStop extends Stop {
    private final Scene corridor;
    private Image exact = new Image(1, 1);
    private Image affine = exact;
    private Figure errors = Figure.NONE;

    PerspectiveStop(Packs packs) {
        corridor = BuiltInScene.CORRIDOR.open(renderer, packs);
    }

    private Frame frame(Image picture, double seconds) {
        double along = 4 + 0.5 * seconds - 3 * approach(seconds);
        Camera camera =
                Camera.at(0.6 * sway(seconds), 2.2, along, 8 * sway(seconds), 9).withFov(55);
        return corridor.frame(camera, picture.width(), picture.height(), 0);
    }

    @Override
    Spot contrast(Image off, Image on, double seconds) {
        Frame frame = frame(on, seconds);
        drawWith("perspective", "affine", frame, corridor.draws(frame), off);
        draw(frame, corridor.draws(frame), on);
        return Spot.of(frame, new Vec3(0, 0.25, frame.camera().z() + 6));
    }

    @Override
    Figure measure(Image off, Image on, double seconds) {
        drawExact(on, seconds);
        return figure(Comparison.of(exact, off), Comparison.of(exact, on));
    }

    private void drawExact(Image like, double seconds) {
        Frame frame = frame(like, seconds);
        exact = sized(exact, like);
        drawWith("perspective", "exact", frame, corridor.draws(frame), exact);
    }

    private static Figure figure(Comparison off, Comparison on) {
        return new Figure(
                Figure.percent(off.overShare()),
                "of pixels are wrong with even steps; with a parabola, " + Figure.percent(on.overShare()));
    }

    @Override
    boolean isStepped() {
        return false;
    }

    /** The camera has stopped, so that the figure can be read. */
    @Override
    Figure explain(Board board, double seconds) {
        hold(board.image, this::mapErrors);
        board.wipe(affine, board.image, 0.5 + 0.3 * sway(seconds));
        return errors;
    }

    private void mapErrors(Image quadratic) {
        affine = sized(affine, quadratic);
        contrast(affine, quadratic, ACT_SECONDS);
        drawExact(quadratic, ACT_SECONDS);
        var off = Comparison.of(exact, affine);
        var on = Comparison.of(exact, quadratic);
        errors = figure(off, on);
        off.differenceMap(affine);
        on.differenceMap(quadratic);
        overDimmed(affine);
        overDimmed(quadratic);
    }

    /** Lets the corridor show faintly where there is no error. */
    private void overDimmed(Image map) {
        int[] pixels = map.pixels();
        for (int i = 0; i < pixels.length; i++) {
            int dimmed = exact.pixels()[i] >> 2 & 0x3F3F3F;
            pixels[i] = (pixels[i] >> 16 & 0xFF) > 0x3F ? pixels[i] : 0xFF000000 | dimmed;
        }
    }
}
