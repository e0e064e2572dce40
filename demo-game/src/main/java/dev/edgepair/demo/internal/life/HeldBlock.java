package dev.edgepair.demo.internal.life;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.world.Block;
import dev.edgepair.world.BlockShape;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** The block in the player's hand: it bobs with each step, dips when it is changed, and swings when it is used. */
final class HeldBlock {
    private static final int SWING_TICKS = 6;
    private static final int RAISE_TICKS = 4;

    /** It is drawn small and near, inside the player's own body, so that no wall can cut into it. */
    private static final double SHRINK = 0.2;

    private static final double DEPTH = 0.8;
    private static final double SIZE = 0.26;
    private static final double USUAL_SLOPE = Math.tan(Math.toRadians(Camera.DEFAULT_FOV) / 2);

    private @Nullable Block shown;
    private int swingTicks;
    private int raiseTicks;
    private double walked;
    private double stride;

    void swing() {
        swingTicks = SWING_TICKS;
    }

    /** @param blocks how far the player walked in this tick */
    void tick(double blocks) {
        swingTicks = Math.max(0, swingTicks - 1);
        raiseTicks = Math.max(0, raiseTicks - 1);
        walked += stride;
        stride = (stride + blocks) / 2;
    }

    /** From the block's cell to the world, which keeps it at one place in the picture whatever the field of view. */
    Matrix4d transform(Frame frame, Block block, BlockShape shape, double tickShare) {
        raiseTicks = shown == null || shown.equals(block) ? raiseTicks : RAISE_TICKS;
        shown = block;
        double swung = 1 - Math.max(0, swingTicks - tickShare) / SWING_TICKS;
        double thrust = Math.sin(Math.PI * Math.sqrt(swung));
        double step = 2 * (walked + stride * tickShare);
        double sway = Math.min(stride, 0.25) * 0.12;
        double x = Math.min(0.66, 0.66 * USUAL_SLOPE * DEPTH * frame.width() / frame.height()) + sway * Math.sin(step);
        double y = -0.44 - sway * Math.abs(Math.cos(step)) - 0.3 * Math.max(0, raiseTicks - tickShare) / RAISE_TICKS;
        Camera eye = frame.camera();
        double widening = Math.tan(Math.toRadians(eye.fov()) / 2) / USUAL_SLOPE;
        boolean tall = block.property("half").equals("lower");
        // At a cube's size, a torch or a flower would hardly reach into the picture.
        boolean slight = shape.collision().isEmpty() && !shape.outline().isEmpty();
        double size = SIZE * (tall ? 0.7 : slight ? 1.6 : 1);
        return new Matrix4d()
                .translation(eye.x(), eye.y(), eye.z())
                .rotateY(Math.PI - Math.toRadians(eye.yaw()))
                .rotateX(-Math.toRadians(eye.pitch()))
                .scale(SHRINK * widening, SHRINK * widening, SHRINK)
                .translate(
                        x - 0.3 * thrust, y + 0.16 * Math.sin(2 * Math.PI * Math.sqrt(swung)), -DEPTH - 0.15 * thrust)
                .rotateXYZ(0.1 - 0.9 * thrust, Math.PI + 0.25 + 0.4 * thrust, 0)
                .scale(size)
                .translate(-0.5, -SIZE / 2 / size, -0.5);
    }
}
