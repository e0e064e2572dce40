package dev.edgepair.demo.internal.life;

import dev.edgepair.world.World;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An animal whose life is a series of outings: it turns, walks to another place in its pasture, and grazes there. */
final class Grazer implements Resident {
    /**
     * @param heading in radians from +z toward +x
     * @param stride how far the legs are swung, from −1 to 1
     * @param stoop how far the head is lowered, from 0 to 1
     */
    record Bearing(Vector3dc feet, double heading, double stride, double stoop) {}

    private static final double OUTING_SECONDS = 18;
    private static final double TURN_SECONDS = 1.2;
    private static final double LONGEST_WALK_SECONDS = 14;
    private static final double LEG_SWING = 0.6;

    private final World world;
    private final Bestiary.Beast beast;
    private final Pasture pasture;
    private final Luck luck;
    private final double size;
    private long outing = Long.MIN_VALUE;
    private Stroll stroll;
    private double firstHeading;

    /** @param size 1 for one that is grown */
    Grazer(World world, Bestiary.Beast beast, Pasture pasture, Luck luck, double size) {
        this.world = world;
        this.beast = beast;
        this.pasture = pasture;
        this.luck = luck;
        this.size = size;
        stroll = new Stroll(List.of(new Vector3d()));
    }

    private Stroll strollOf(long number) {
        return new Stroll(
                pasture.way(pasture.restingPlace(luck.of(number)), pasture.restingPlace(luck.of(number + 1))));
    }

    Bearing bearingAt(double seconds) {
        double outings = seconds / OUTING_SECONDS + luck.share(-1);
        if (outing != (long) Math.floor(outings)) {
            outing = (long) Math.floor(outings);
            Stroll last = strollOf(outing - 1);
            firstHeading = last.headingAt(last.length());
            stroll = strollOf(outing);
        }
        double time = (outings - outing) * OUTING_SECONDS;
        double speed = Math.max(beast.speed(), stroll.length() / LONGEST_WALK_SECONDS);
        double arrival = TURN_SECONDS + stroll.length() / speed;
        double walked = Math.min(stroll.length(), Math.max(0, time - TURN_SECONDS) * speed);
        double turn = Math.IEEEremainder(stroll.headingAt(walked) - firstHeading, 2 * Math.PI);
        double pace = speed / (size * beast.hip().y() * Carving.UNIT * LEG_SWING);
        double stride = StrictMath.sin(Math.min(pace * 1.4, 11) * time) * eased(3 * Math.min(time, arrival - time));
        return new Bearing(
                stroll.placeAt(walked),
                firstHeading + turn * eased(time / TURN_SECONDS),
                stride,
                eased(Math.min(time - arrival - 0.5, OUTING_SECONDS - 1 - time)));
    }

    private static double eased(double share) {
        double within = Math.max(0, Math.min(1, share));
        return within * within * (3 - 2 * within);
    }

    @Override
    public void perform(Puppeteer puppeteer) {
        Bearing bearing = bearingAt(puppeteer.seconds());
        Vector3dc feet = bearing.feet();
        if (!puppeteer.stand(feet.x(), feet.y(), feet.z(), bearing.heading(), 1)) {
            return;
        }
        int light = world.light((int) Math.floor(feet.x()), (int) Math.ceil(feet.y()), (int) Math.floor(feet.z()))
                .corner();
        puppeteer.show(beast.body(), puppeteer.figure().scale(size), light);
        double nibble = 0.06 * StrictMath.sin(7 * puppeteer.seconds());
        Matrix4d neck = puppeteer.joint(0, beast.neck().y(), beast.neck().z());
        puppeteer.show(
                beast.head(),
                neck.rotateX(bearing.stoop() * (beast.stoop() + nibble) + 0.04 * bearing.stride()),
                light);
        for (int side = -1; side <= 1; side += 2) {
            for (int end = -1; end <= 1; end += 2) {
                Matrix4d hip = puppeteer.joint(
                        side * beast.hip().x(),
                        beast.hip().y(),
                        end * beast.hip().z());
                puppeteer.show(beast.leg(), hip.rotateX(side * end * LEG_SWING * bearing.stride()), light);
            }
        }
    }
}
