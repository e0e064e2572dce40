package dev.edgepair.demo.internal.life;

import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.world.World;
import org.joml.Matrix4d;

/** A circle about the middle of a chunk, which birds, fish and boats go round, one way or the other by their luck. */
record Circuit(double x, double y, double z, Luck luck) {
    private static final int FLOCK = 5;
    private static final int SHOAL = 4;
    private static final double LEAP_EVERY_SECONDS = 13;
    private static final double LEAP_SECONDS = 1.3;

    private double sense() {
        return luck.share(0) < 0.5 ? 1 : -1;
    }

    /** @param speed and {@code behind} in radians, a second and from the leader */
    private boolean stand(Puppeteer puppeteer, double radius, double speed, double behind, double lift, double reach) {
        double angle = sense() * (speed * puppeteer.seconds() - behind) + 2 * Math.PI * luck.share(1);
        return puppeteer.stand(
                x + radius * StrictMath.sin(angle),
                y + lift,
                z + radius * StrictMath.cos(angle),
                angle + sense() * Math.PI / 2,
                reach);
    }

    /** Birds in a loose wedge, which flap for a while and then glide. */
    void fly(Puppeteer puppeteer) {
        double seconds = puppeteer.seconds();
        for (int i = 0; i < FLOCK; i++) {
            int rank = (i + 1) / 2;
            double radius = 5.5 + (i % 2 * 2 - 1) * rank + 0.3 * StrictMath.sin(0.9 * seconds + i);
            if (stand(puppeteer, radius, 0.55, 0.24 * rank, 0.8 * StrictMath.sin(0.6 * seconds - 0.5 * i), 1.25)) {
                puppeteer.show(Bestiary.BIRD, puppeteer.figure().rotateZ(-0.3 * sense()), QuadsBuilder.SKY_LIT);
                double effort = Math.max(0, Math.min(1, 0.6 + 2 * StrictMath.sin(0.8 * seconds + 0.7 * i)));
                double flap = 0.15 + 0.75 * effort * StrictMath.sin(10 * seconds + 1.9 * i);
                for (int side = -1; side <= 1; side += 2) {
                    Matrix4d shoulder = puppeteer.joint(1.4 * side, 0.5, 0).scale(side, 1, 1);
                    puppeteer.show(Bestiary.WING, shoulder.rotateZ(flap), QuadsBuilder.SKY_LIT);
                }
            }
        }
    }

    /** Fish just under the surface, which is at {@code y}. Now and then one leaps. */
    void swim(Puppeteer puppeteer, World world) {
        double seconds = puppeteer.seconds();
        for (int i = 0; i < SHOAL; i++) {
            double leaps = seconds / LEAP_EVERY_SECONDS + luck.share(2 + i);
            double leap = Math.min(1, (leaps - Math.floor(leaps)) * LEAP_EVERY_SECONDS / LEAP_SECONDS);
            double arc = StrictMath.sin(Math.PI * leap);
            double radius = 1.4 + 0.45 * i + 0.3 * StrictMath.sin(0.7 * seconds + 2 * i);
            if (stand(puppeteer, radius, 0.6 - 0.05 * i, 1.3 * i, 1.2 * arc * arc - 0.5, 0.75)) {
                int light = world.light((int) Math.floor(x), (int) y, (int) Math.floor(z))
                        .corner();
                double wag = StrictMath.sin(8 * seconds + i);
                Matrix4d body = puppeteer.figure().rotateY(-0.12 * wag).rotateX(-StrictMath.sin(2 * Math.PI * leap));
                puppeteer.show(Bestiary.FISH.get(i % 2), body, light);
                puppeteer.show(Bestiary.FIN, puppeteer.joint(0, 0, 0).rotateY(0.6 * wag), light);
            }
        }
    }

    /** A boat on the surface at {@code y}. */
    void sail(Puppeteer puppeteer) {
        double seconds = puppeteer.seconds();
        if (stand(puppeteer, 3.5, 0.13, 0, 0.04 * StrictMath.sin(1.7 * seconds) - 0.11, Habitat.LANDMARK_REACH)) {
            puppeteer.show(
                    Bestiary.HULL,
                    puppeteer.figure().rotateZ(0.06 * StrictMath.sin(1.1 * seconds)),
                    QuadsBuilder.SKY_LIT);
            puppeteer.show(Cloth.SAIL);
        }
    }
}
