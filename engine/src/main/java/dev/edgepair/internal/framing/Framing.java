package dev.edgepair.internal.framing;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Slides each side of the view frustum in until it touches the subject. The camera stands where the sides then meet, so
 * the fit is exact and needs no search.
 */
public final class Framing {
    /** The usual share of the picture's width or height that the subject spans. */
    public static final double FILL = 0.92;

    private static final Vec3 ZERO = new Vec3(0, 0, 0);

    /** How far the subject reaches from its middle through each side of the frustum, and toward the camera. */
    private record Reach(double left, double right, double down, double up, double front) {
        /** Room for both, with the middle kept on the picture's vertical centre line. */
        Reach centredWith(Reach other) {
            double across = Math.max(Math.max(left, right), Math.max(other.left, other.right));
            return new Reach(
                    across, across, Math.max(down, other.down), Math.max(up, other.up), Math.max(front, other.front));
        }
    }

    private final Silhouette subject;
    private final Lens lens;
    private final double fill;
    private final Vec3 middle;
    private final double slopeUp;
    private final double slopeAcross;

    public Framing(Silhouette subject, Lens lens) {
        this(subject, lens, FILL);
    }

    public Framing(Silhouette subject, Lens lens, double fill) {
        this.fill = fill;
        this.subject = subject;
        this.lens = lens;
        this.middle = subject.middle();
        this.slopeUp = lens.orthographic() ? 0 : fill * StrictMath.tan(StrictMath.toRadians(lens.fov() / 2));
        this.slopeAcross = slopeUp * lens.aspect();
    }

    /** The nearest camera that shows the whole subject. */
    public Camera camera() {
        return place(lens.yaw(), reach(lens.yaw()));
    }

    /**
     * As {@link #camera}, but slid sideways, as far as the subject has room, to keep its shadow on the floor in the picture.
     *
     * @param toward the unit vector that points at the sun
     */
    public Camera cameraWithShadow(Vec3 toward) {
        Reach reach = reach(lens.yaw());
        double spare = Math.max(0, (reach.down + reach.up) * lens.aspect() - reach.left - reach.right) / 2;
        Camera axes = Camera.at(0, 0, 0, lens.yaw(), lens.pitch());
        Vec3 across = ZERO.plus(axes.forward(), -slopeAcross);
        double cutLeft = shadowReach(toward, across.plus(axes.right(), -1)) - reach.left - spare;
        double cutRight = shadowReach(toward, across.plus(axes.right(), 1)) - reach.right - spare;
        double slide = Math.min(spare / 2, Math.max(0, cutRight)) - Math.min(spare / 2, Math.max(0, cutLeft));
        return place(lens.yaw(), new Reach(reach.left - slide, reach.right + slide, reach.down, reach.up, reach.front));
    }

    /** A shadow is the subject sheared flat, so its reach is the subject's along a direction sheared the other way. */
    private double shadowReach(Vec3 toward, Vec3 direction) {
        double down = subject.min().y() - middle.y();
        double lean = (toward.x() * direction.x() + toward.z() * direction.z()) / toward.y();
        return subject.reach(middle, new Vec3(direction.x(), -lean, direction.z())) + down * (lean + direction.y());
    }

    /** Cameras evenly about the subject, all at the one distance at which it never leaves the picture. */
    public List<Camera> turntable(int frames) {
        List<Double> yaws = IntStream.range(0, frames)
                .mapToObj(frame -> lens.yaw() + 360.0 * frame / frames)
                .toList();
        Reach widest = yaws.stream().map(this::reach).reduce(Reach::centredWith).orElseThrow();
        return yaws.stream().map(yaw -> place(yaw, widest)).toList();
    }

    private Reach reach(double yaw) {
        Camera axes = Camera.at(0, 0, 0, yaw, lens.pitch());
        Vec3 across = ZERO.plus(axes.forward(), -slopeAcross);
        Vec3 upward = ZERO.plus(axes.forward(), -slopeUp);
        return new Reach(
                subject.reach(middle, across.plus(axes.right(), -1)),
                subject.reach(middle, across.plus(axes.right(), 1)),
                subject.reach(middle, upward.plus(axes.up(), -1)),
                subject.reach(middle, upward.plus(axes.up(), 1)),
                subject.reach(middle, ZERO.plus(axes.forward(), -1)));
    }

    private Camera place(double yaw, Reach reach) {
        double width = reach.left + reach.right;
        double height = reach.down + reach.up;
        double back = reach.front + 1;
        if (!lens.orthographic()) {
            back = Math.max(back, Math.max(width / slopeAcross, height / slopeUp) / 2);
        }
        Camera axes = Camera.at(0, 0, 0, yaw, lens.pitch());
        Vec3 eye = middle.plus(axes.forward(), -back)
                .plus(axes.right(), (reach.right - reach.left) / 2)
                .plus(axes.up(), (reach.up - reach.down) / 2);
        Camera camera = Camera.at(eye.x(), eye.y(), eye.z(), yaw, lens.pitch());
        if (lens.orthographic()) {
            return camera.orthographic(Math.max(height, width / lens.aspect()) / fill);
        }
        // A near plane well out keeps a depth buffer's precision for a large build far away.
        return camera.withFov(lens.fov()).withNear((back - reach.front) / 16);
    }
}
