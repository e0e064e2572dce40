package dev.edgepair.testing.promise;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A seeded scene with every kind of quad, texture and layer. It is made of bare quads, so that no change to blocks or
 * packs can reach it. Stored hashes depend on each number here.
 */
final class Jumble {
    private static final int PLOT = 16;

    private final Random random = new Random(1986);
    private final List<Material> materials = new ArrayList<>();
    private final DrawList draws = new DrawList();

    Jumble(Renderer renderer) {
        for (int i = 0; i < 15; i++) {
            materials.add(material(i));
        }
        for (int x = -3; x < 3; x++) {
            for (int z = -1; z < 6; z++) {
                draws.add(renderer.upload(plot()), x * PLOT, 0, z * PLOT);
            }
        }
        QuadsBuilder floor = Quads.builder();
        flat(floor, materials.get(1), -400, -0.5f, -400, 800, 0, 0, 0, 0, 800);
        draws.add(renderer.upload(floor.build()), 0, 0, 0);
        QuadsBuilder sun = Quads.builder();
        flat(sun, materials.get(13).bothSides(), -20, 20, 90, 30, 0, 0, 0, 25, -8);
        draws.addBackdrop(renderer.upload(sun.build()), 0, 0, 0);
    }

    DrawList draws() {
        return draws;
    }

    /** From above in fog, among the quads, cut open without perspective, and a strip of a large picture. */
    static List<Frame> frames() {
        return List.of(
                Frame.of(Camera.at(1.3, 11.7, -14.2, 8, 19), 656, 368)
                        .withFog(new Fog(0xC3DCF7, 40, 120))
                        .withTime(0.35),
                Frame.of(Camera.at(-3.4, 1.62, 7.1, -37, 6).withFov(95), 203, 131)
                        .withDaylight(0x8090C0),
                Frame.of(Camera.at(40, 50, -20, 45, 35).orthographic(40), 160, 120)
                        .withSky(Sky.TRANSPARENT)
                        .withPlanes(List.of(new Plane(0.1, -1, 0, 3.5))),
                Frame.of(Camera.at(5, 4, 3, 20, 12), 2400, 1350).crop(1001, 603, 250, 90));
    }

    private Material material(int index) {
        Layer layer =
                index < 8 ? Layer.SOLID : index < 11 ? Layer.CUTOUT : index < 12 ? Layer.HATCHED : Layer.TRANSLUCENT;
        int size = new int[] {16, 16, 32, 4, 16, 128, 1}[index % 7];
        Texture texture = index == 4
                ? Texture.animated("moving", List.of(noise(size, index), noise(size, index)), new int[] {0, 1})
                : Texture.of("noise " + index, noise(size, index));
        Material material = Material.of(
                index == 2 ? texture.withFrequencies(0.5f, 0.3f, 0.1f, 0.2f, 0.05f, 0.02f, 0, 0) : texture, layer);
        material = index % 3 == 0 ? material.tinted(0xE0000000 | random.nextInt(1 << 24) | 0x404040) : material;
        return index >= 9 && index < 14 ? material.bothSides() : material;
    }

    /** Some vary in brightness alone, one in hue alone and two slowly, so that the controller has choices to make. */
    private Image noise(int size, int index) {
        var image = new Image(size, size);
        int base = random.nextInt(1 << 24) & 0x7F7F7F;
        for (int i = 0; i < size * size; i++) {
            int rgb = index % 2 == 0 ? random.nextInt(1 << 24) : base + random.nextInt(100) * 0x010101;
            if (index == 7) {
                int hue = random.nextInt(30);
                rgb = (40 + 6 * hue) << 16 | (180 - 3 * hue) << 8 | 128;
            } else if (index == 5 || index == 0) {
                int wave = (int) (50 * StrictMath.sin(i % size * 4 * Math.PI / size));
                rgb = (128 + wave) << 16 | (128 - wave / 2) << 8 | 100 + random.nextInt(2 + 4 * index);
            }
            image.pixels()[i] = (index < 8 ? 255 : Math.min(255, random.nextInt(330))) << 24 | rgb;
        }
        return image;
    }

    private Quads plot() {
        QuadsBuilder quads = Quads.builder();
        for (int i = 0; i < 36; i++) {
            int side = i < 4 ? 5 : 2;
            box(quads, 1 + random.nextInt(side), 1 + random.nextInt(2), 1 + random.nextInt(side));
        }
        for (int i = 0; i < 9; i++) {
            loose(quads, i % 3);
        }
        return quads.build();
    }

    private void box(QuadsBuilder quads, int w, int h, int d) {
        Material material = anyMaterial();
        int x = random.nextInt(PLOT - w);
        int y = random.nextInt(3) * random.nextInt(3);
        int z = random.nextInt(PLOT - d);
        flat(quads, material, x, y + h, z, w, 0, 0, 0, 0, d);
        flat(quads, material, x, y, z, 0, 0, d, w, 0, 0);
        flat(quads, material, x, y, z, w, 0, 0, 0, h, 0);
        flat(quads, material, x, y, z + d, 0, h, 0, w, 0, 0);
        flat(quads, material, x, y, z, 0, h, 0, 0, 0, d);
        flat(quads, material, x + w, y, z, 0, 0, d, 0, h, 0);
    }

    /** A parallelogram from a corner and two sides, with its texture repeated once a unit. */
    private void flat(QuadsBuilder quads, Material material, float x, float y, float z, float... sides) {
        float u = Math.abs(sides[0] + sides[1] + sides[2]);
        float v = Math.abs(sides[3] + sides[4] + sides[5]);
        boolean even = random.nextBoolean();
        quads.quad(material);
        for (int corner = 0; corner < 4; corner++) {
            int a = corner / 2;
            int b = (corner + 1) / 2 % 2;
            quads.corner(
                    x + a * sides[0] + b * sides[3],
                    y + a * sides[1] + b * sides[4],
                    z + a * sides[2] + b * sides[5],
                    a * u,
                    b * v,
                    even ? QuadsBuilder.SKY_LIT : light());
        }
    }

    /** Kind 0 is a triangle; the others are twisted, and may be bow ties. */
    private void loose(QuadsBuilder quads, int kind) {
        float[] centre = {random.nextFloat() * PLOT, 2 + random.nextFloat() * 5, random.nextFloat() * PLOT};
        float[] at = new float[3];
        quads.quad(anyMaterial());
        for (int corner = 0; corner < 4; corner++) {
            for (int axis = 0; axis < 3 && (corner < 3 || kind > 0); axis++) {
                at[axis] = centre[axis] + (random.nextFloat() - 0.5f) * (2 + 2 * kind);
            }
            quads.corner(at[0], at[1], at[2], corner / 2 * 2.5f - 1, (corner + 1) / 2 % 2 * 1.5f, light());
        }
    }

    private Material anyMaterial() {
        return materials.get(random.nextInt(random.nextBoolean() ? 8 : materials.size()));
    }

    private int light() {
        return 0x80000000 | random.nextInt() & 0x7F7F5F3F;
    }
}
