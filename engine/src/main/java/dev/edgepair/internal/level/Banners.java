package dev.edgepair.internal.level;

import dev.edgepair.image.Image;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Vec3;
import java.util.List;

/** Banners on poles. A wave runs aslant through the cloth, so each of its patches is a twisted quad: a butterfly. */
public final class Banners implements AutoCloseable {
    private static final float POLE_HEIGHT = 7;
    private static final float POLE_RADIUS = 0.09f;
    private static final float LENGTH = 3.6f;
    private static final float DROP = 1.8f;
    private static final int STRIPS = 16;
    private static final int ROWS = 4;
    private static final int TEXELS = 32;
    private static final int[] FIELDS = {0xC2303A, 0x2A56B8};
    private static final int GOLD = 0xF6CC4E;

    /** Farther than this, the banners are under a pixel wide or lost in fog. */
    private static final double SIGHT = 256;

    private final List<Vec3> feet;
    private final Material wood = Material.of(Texture.ofColor(0xFF7A5832), Layer.SOLID);
    private final Material[] cloths = {cloth(FIELDS[0]), cloth(FIELDS[1])};
    private final ChangingMesh<Double> mesh;

    /** @param feet where the poles stand, near each other */
    public Banners(Renderer renderer, List<Vec3> feet) {
        this.feet = List.copyOf(feet);
        mesh = new ChangingMesh<>(renderer, this::mesh);
    }

    /** A swallowtail with gold edges and a bow tie. The picture is half as tall as the texture, so rows are doubled. */
    private static Material cloth(int field) {
        var image = new Image(TEXELS, TEXELS);
        for (int i = 0; i < TEXELS * TEXELS; i++) {
            int x = i % TEXELS;
            double fromMiddle = Math.abs(i / TEXELS / 2 - 7.5);
            double fromKnot = Math.abs(x - 12.5);
            boolean gold = fromMiddle > 7 || (fromKnot < 7 && fromMiddle < 0.6 + 0.62 * fromKnot);
            image.pixels()[i] = x - 25 > fromMiddle ? 0 : Rgb.OPAQUE | (gold ? GOLD : field);
        }
        return Material.of(Texture.of("banner", image), Layer.CUTOUT).bothSides();
    }

    public void addTo(DrawList list, Frame frame) {
        if (feet.isEmpty()) {
            return;
        }
        Vec3 origin = feet.get(0);
        double x = frame.camera().x() - origin.x();
        double z = frame.camera().z() - origin.z();
        if (Math.sqrt(x * x + z * z) < Math.min(SIGHT, frame.fog().end())) {
            list.add(mesh.at(frame.time()), origin.x(), origin.y(), origin.z());
        }
    }

    private Quads mesh(double seconds) {
        QuadsBuilder out = Quads.builder();
        for (int i = 0; i < feet.size(); i++) {
            Vec3 foot = feet.get(i).plus(feet.get(0), -1);
            addPole(out, foot);
            double phase = 3.1 * seconds + 2.3 * i;
            for (int patch = 0; patch < STRIPS * ROWS; patch++) {
                int strip = patch / ROWS;
                int row = patch % ROWS;
                out.quad(cloths[i % cloths.length]);
                addClothCorner(out, foot, phase, strip, row);
                addClothCorner(out, foot, phase, strip, row + 1);
                addClothCorner(out, foot, phase, strip + 1, row + 1);
                addClothCorner(out, foot, phase, strip + 1, row);
            }
        }
        return out.build();
    }

    private static void addClothCorner(QuadsBuilder out, Vec3 foot, double phase, int seam, int row) {
        float edge = row / (float) ROWS;
        float along = seam / (float) STRIPS;
        double wave = 7.5 * along - phase + 1.3 * edge;
        double freedom = Math.sqrt(along);
        double sag = 0.3 * along * along + 0.07 * freedom * StrictMath.sin(wave - 1);
        int light = (int) (222 + 33 * freedom * StrictMath.cos(wave)) << 24;
        out.corner(
                (float) (foot.x() + POLE_RADIUS + LENGTH * along),
                (float) (foot.y() + POLE_HEIGHT - 0.2 - DROP * edge - sag),
                (float) (foot.z() + 0.36 * freedom * StrictMath.sin(wave)),
                along,
                edge,
                light);
    }

    private void addPole(QuadsBuilder out, Vec3 foot) {
        for (int side = 0; side < 4; side++) {
            int light = (side % 2 == 0 ? 180 : 215) << 24;
            out.quad(wood);
            addPoleCorner(out, foot, side, 0, light);
            addPoleCorner(out, foot, side + 1, 0, light);
            addPoleCorner(out, foot, side + 1, POLE_HEIGHT, light);
            addPoleCorner(out, foot, side, POLE_HEIGHT, light);
        }
        out.quad(wood);
        for (int corner = 0; corner < 4; corner++) {
            addPoleCorner(out, foot, corner, POLE_HEIGHT, QuadsBuilder.SKY_LIT);
        }
    }

    /** Corners count anticlockwise as seen from above. */
    private static void addPoleCorner(QuadsBuilder out, Vec3 foot, int corner, float height, int light) {
        float x = (corner & 2) == 0 ? -POLE_RADIUS : POLE_RADIUS;
        float z = (corner + 1 & 2) == 0 ? -POLE_RADIUS : POLE_RADIUS;
        out.corner((float) foot.x() + x, (float) foot.y() + height, (float) foot.z() + z, 0, 0, light);
    }

    @Override
    public void close() {
        mesh.close();
    }
}
