package dev.edgepair.internal.level;

import static dev.edgepair.internal.terrain.Noise.ramp;

import dev.edgepair.image.Image;
import dev.edgepair.internal.terrain.Noise;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Meshes the sun, the moon and the stars about the eye. */
final class Heavens {
    /** Beyond the clouds and the farthest terrain. */
    private static final double RADIUS = 2400;

    private static final int STARS = 700;
    private static final int STAR_BRIGHTNESSES = 6;
    private static final int TEXELS = 32;

    /** A unit direction at sunrise, half the angle that it spans, and a brightness from 0 to 1. */
    private record Star(Vec3 direction, double size, double brightness) {}

    private final Material sun = material("sun", Heavens::sunTexel);
    private final Material moon = material("moon", Heavens::moonTexel);
    private final Material starlight = Material.of(Texture.ofColor(0xFFFFFFFF), Layer.TRANSLUCENT);
    private final List<Star> stars = new ArrayList<>();

    Heavens() {
        var noise = new Noise(7);
        for (int i = 0; stars.size() < STARS; i++) {
            double x = 2 * noise.chance(i, 0, 0) - 1;
            double y = 2 * noise.chance(i, 1, 0) - 1;
            double z = 2 * noise.chance(i, 2, 0) - 1;
            double length = Math.sqrt(x * x + y * y + z * z);
            double rank = noise.chance(i, 3, 0);
            // None stands behind the moon.
            if (length < 1 && x / length > -0.985) {
                var direction = new Vec3(x / length, y / length, z / length);
                stars.add(new Star(direction, 0.0011 + 0.0013 * rank * rank, 0.4 + 0.6 * rank));
            }
        }
    }

    private static Material material(String name, IntBinaryOperator texel) {
        var image = new Image(TEXELS, TEXELS);
        for (int i = 0; i < TEXELS * TEXELS; i++) {
            image.pixels()[i] = texel.applyAsInt(2 * (i % TEXELS) + 1 - TEXELS, 2 * (i / TEXELS) + 1 - TEXELS);
        }
        return Material.of(Texture.of(name, image), Layer.TRANSLUCENT);
    }

    /** Coordinates are in half texels from the middle. */
    private static int sunTexel(int x, int y) {
        int ring = Math.max(Math.abs(x), Math.abs(y));
        return ring < 10 ? 0xFFFFFFF0 : ring < 12 ? 0xFFFFF3B0 : halo(0xFFF4C8, 0.6, x, y);
    }

    private static int moonTexel(int x, int y) {
        if (Math.max(Math.abs(x), Math.abs(y)) > 12) {
            return halo(0xB8C8FF, 0.22, x, y);
        }
        return Rgb.OPAQUE | Rgb.mix(0xF0F3FA, 0xA9B3CC, ramp(new Noise(3).fractal(x, y, 9, 2), 0, 0.4));
    }

    private static int halo(int rgb, double strength, int x, int y) {
        double fade = Math.max(0, 1 - Math.sqrt(x * x + y * y) / TEXELS) / 0.62;
        return Rgb.withAlpha(rgb, strength * fade * fade);
    }

    Quads mesh(TimeOfDay time) {
        // The pivot is far off, so that these blend before any water or glass.
        QuadsBuilder out = Quads.builder().pivot(0, (float) RADIUS, 0);
        Vec3 east = time.turn(1, 0, 0);
        Vec3 over = time.turn(0, 1, 0);
        Vec3 pole = time.turn(0, 0, 1);
        addSquare(out, sun, time.sunColor(), ramp(east.y(), -0.1, 0), east, pole, 0.17);
        addSquare(out, moon, 0xFFFFFF, ramp(east.y(), 0.1, -0.05), time.turn(-1, 0, 0), pole, 0.12);
        double night = ramp(east.y(), -0.03, -0.25);
        for (int i = 0; night > 0 && i < stars.size(); i++) {
            Star star = stars.get(i);
            Vec3 at = star.direction();
            Vec3 direction =
                    new Vec3(0, 0, 0).plus(east, at.x()).plus(over, at.y()).plus(pole, at.z());
            double alpha = night * star.brightness() * ramp(direction.y(), 0.03, 0.3);
            // Few steps of brightness make few materials.
            double stepped = Math.rint(alpha * STAR_BRIGHTNESSES) / STAR_BRIGHTNESSES;
            addSquare(out, starlight, 0xF0F4FF, stepped, direction, pole, star.size());
        }
        return out.build();
    }

    private static void addSquare(
            QuadsBuilder out, Material material, int rgb, double alpha, Vec3 direction, Vec3 pole, double size) {
        if (alpha == 0) {
            return;
        }
        Vec3 right = unitCross(direction, pole);
        Vec3 up = unitCross(right, direction);
        out.quad(material.tinted(Rgb.withAlpha(rgb, alpha)));
        for (int corner = 0; corner < 4; corner++) {
            int u = corner >> 1;
            int v = (corner ^ u) & 1;
            Vec3 point = direction.plus(right, size * (2 * u - 1)).plus(up, size * (1 - 2 * v));
            out.corner(
                    (float) (RADIUS * point.x()),
                    (float) (RADIUS * point.y()),
                    (float) (RADIUS * point.z()),
                    u,
                    v,
                    QuadsBuilder.SELF_LIT);
        }
    }

    private static Vec3 unitCross(Vec3 a, Vec3 b) {
        double x = a.y() * b.z() - a.z() * b.y();
        double y = a.z() * b.x() - a.x() * b.z();
        double z = a.x() * b.y() - a.y() * b.x();
        double length = Math.sqrt(x * x + y * y + z * z);
        return new Vec3(x / length, y / length, z / length);
    }
}
