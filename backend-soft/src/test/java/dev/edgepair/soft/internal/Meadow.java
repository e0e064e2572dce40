package dev.edgepair.soft.internal;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Texture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A seeded scene with a little of everything: floors, leaves, glass, twisted quads, fog and a cutting plane. */
public final class Meadow {
    public static final Frame VIEW = Frame.of(Camera.at(0.3, 2.6, 0.2, 20, 15), 200, 150)
            .withFog(new Fog(0xC0D8FF, 10, 60))
            .withPlanes(List.of(new Plane(1, 0.1, 0.2, 14)));

    private Meadow() {}

    public static QuadsBuilder quads() {
        var random = new Random(5);
        Texture noise = Easel.pattern(16, (u, v) -> random.nextInt() | Easel.BLACK);
        Texture grey = Easel.pattern(32, (u, v) -> random.nextInt(256) * 0x010101 | Easel.BLACK);
        Texture leaves = Easel.pattern(16, (u, v) -> random.nextBoolean() ? 0xFF308020 + random.nextInt(64) : 0);
        List<Material> materials = List.of(
                Material.of(noise, Layer.SOLID),
                Material.of(grey, Layer.SOLID).tinted(0xFF80C0FF),
                Material.of(leaves, Layer.CUTOUT),
                Material.of(noise, Layer.TRANSLUCENT).tinted(0x90FFFFFF));
        QuadsBuilder quads = Quads.builder().quad(materials.get(1));
        quads.corner(-60, 0, -60, 0, 0).corner(-60, 0, 60, 0, 120);
        quads.corner(60, 0, 60, 120, 120).corner(60, 0, -60, 120, 0);
        for (int i = 0; i < 300; i++) {
            float x = random.nextInt(320) / 8f - 25;
            float z = random.nextInt(320) / 8f;
            float dx = random.nextInt(17) / 4f - 2;
            float dz = random.nextInt(17) / 4f - 2;
            float twist = i % 9 == 0 ? 0.7f : 0;
            quads.quad(materials.get(i % 4).bothSides());
            quads.corner(x, 0, z, 0, 2, random.nextInt()).corner(x + dx, 0, z + dz, 2, 2);
            quads.corner(x + dx + twist, 2, z + dz, 2, 0).corner(x, 2, z - twist, 0, 0, random.nextInt());
        }
        return quads;
    }

    /** A checksum of the picture under each preset. */
    static List<Integer> checksums(String switches) {
        List<Integer> sums = new ArrayList<>();
        for (String preset : List.of("patent", "fine", "match", "1986")) {
            try (var easel = new Easel("preset=" + preset + " " + switches)) {
                sums.add(Arrays.hashCode(easel.draw(VIEW, quads()).pixels()));
            }
        }
        return sums;
    }

    public static void main(String[] args) {
        try (var easel = new Easel("threads=1")) {
            System.out.println(checksums("threads=2 simd=eager") + " simd " + easel.counter("simd"));
        }
    }
}
