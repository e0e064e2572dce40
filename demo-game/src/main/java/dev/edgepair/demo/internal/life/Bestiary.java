package dev.edgepair.demo.internal.life;

import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Our own designs. Each part turns about its origin. */
final class Bestiary {
    static final Material EYE = Coats.plain(0x16121A);

    private static final Material HOOF = Coats.plain(0x3A2E2A);
    private static final Material IVORY = Coats.plain(0xF4EBD2);
    private static final Material WOOD = Coats.plain(0x8A6238);

    /**
     * An animal with four legs. Places are in {@link Carving#UNIT}s.
     *
     * @param hip of the front left leg; the others mirror it
     * @param speed in blocks a second
     * @param stoop the radians by which it lowers its head to graze
     */
    record Beast(Quads body, Quads head, Quads leg, Vector3dc neck, Vector3dc hip, double speed, double stoop) {}

    static final Beast MOSSBACK = mossback();
    static final Beast TUFTLE = tuftle(0xB8622E, 0x6E3A22);
    static final Beast SNOW_TUFTLE = tuftle(0xB9C4D6, 0xF4F6FA);
    static final Beast STILTER = stilter();

    static final Quads BIRD = bird();
    static final Quads WING = wing();
    static final List<Quads> FISH = List.of(fish(0xFF7A1E, 0xFFF6E8), fish(0xFFD23C, 0xE8452A));
    static final Quads FIN =
            new Carving().across(Coats.plain(0xFFB070), 0.3, -2.5, -4, 2.5, 0).build();
    static final Quads HULL = hull();
    static final Quads FLAGPOLE = new Carving()
            .across(Coats.plain(0x8C8F96), 3, 0, -3, 3, 3)
            .across(WOOD, 1, 3, -1, 100, 1)
            .across(Coats.plain(0xF6CC4E), 1.6, 100, -1.6, 103, 1.6)
            .build();

    private Bestiary() {}

    /** A tortoise so slow that moss and a toadstool grow on it. */
    private static Beast mossback() {
        Material skin = Coats.patched(0xD8B46A, 0xBE9850);
        Material shell = Coats.plated(0x9A6A3A, 0x573820);
        Quads body = new Carving()
                .across(IVORY, 6.5, 3, -7.5, 4, 7.5)
                .across(shell, 6, 4, -7, 9, 7)
                .across(Coats.shaggy(0x7CB83E), 4.5, 9, -5.5, 11, 5.5)
                .box(IVORY, 1, 11, -3, 2, 14, -2)
                .box(Coats.patched(0xE03A30, 0xFFF2E0), -0.5, 14, -4.5, 3.5, 16, -0.5)
                .across(skin, 1, 4, -10, 5.5, -7)
                .build();
        Quads head = new Carving()
                .across(skin, 1.5, -1, -1, 2, 3)
                .across(skin, 2.5, -0.5, 3, 3.5, 7)
                .pair(EYE, 1.7, 1.8, 5.6, 2.7, 2.8, 7.2)
                .build();
        Quads leg = new Carving().across(skin, 1.5, -4, -1.5, 0, 1.5).build();
        return new Beast(body, head, leg, new Vector3d(0, 5.5, 7), new Vector3d(4.5, 4, 5), 0.6, 0.5);
    }

    /** A round ox with a great mane and horns that turn up. */
    private static Beast tuftle(int coat, int mane) {
        Material wool = Coats.shaggy(coat);
        Material locks = Coats.shaggy(mane);
        Quads body = new Carving()
                .across(wool, 5, 6, -9, 15, 1)
                .across(locks, 6, 5, 0, 18, 7)
                .across(locks, 1, 8, -10.5, 14, -9)
                .build();
        Quads head = new Carving()
                .across(wool, 3.5, -4, -1, 3, 6)
                .across(locks, 3, 3, -1, 4.5, 6.5)
                .across(Coats.plain(0xE8B4A0), 2.5, -4, 6, -1, 7.5)
                .pair(EYE, 1.7, 0, 5.5, 2.9, 1.2, 6.2)
                .pair(IVORY, 3.5, 1, 2, 6.5, 2.5, 3.5)
                .pair(IVORY, 5, 2.5, 2, 6.5, 6, 3.5)
                .build();
        Quads leg = new Carving()
                .across(wool, 1.5, -5.5, -1.5, 1, 1.5)
                .across(HOOF, 1.5, -7, -1.5, -5.5, 1.5)
                .build();
        return new Beast(body, head, leg, new Vector3d(0, 11, 7), new Vector3d(3.2, 7, 5.3), 1, 0.85);
    }

    /** A striped grazer that is mostly legs and neck. */
    private static Beast stilter() {
        Material cream = Coats.plain(0xF6E6BE);
        Material teal = Coats.plain(0x2A9A9A);
        Quads body = new Carving()
                .across(Coats.striped(0xF6E6BE, 0x2A9A9A), 3, 11, -7, 17, 6)
                .across(teal, 1, 15, -9, 19, -6.5)
                .build();
        Quads head = new Carving()
                .across(cream, 1.5, -1, -1.5, 11, 1.5)
                .across(teal, 0.5, 2, -2.5, 14, -1.5)
                .across(cream, 2, 10, -1.6, 14, 4)
                .across(teal, 1.5, 10, 4, 12.5, 6.5)
                .pair(EYE, 1.2, 12, 2.5, 2.2, 13.2, 4.1)
                .pair(Coats.plain(0xF2A24A), 1.5, 14, -1, 2.7, 17, 0)
                .build();
        Quads leg = new Carving()
                .across(cream, 0.9, -9, -0.9, 1, 0.9)
                .across(teal, 1, -12, -1, -9, 1)
                .build();
        return new Beast(body, head, leg, new Vector3d(0, 15, 4.5), new Vector3d(1.9, 12, 4.7), 1.5, 2);
    }

    private static Quads bird() {
        Material down = Coats.plain(0xFFFFFF);
        return new Carving()
                .across(down, 1.5, -1.5, -4, 1.5, 4)
                .across(Coats.plain(0xE8483A), 1.3, -0.5, 4, 2.2, 6.5)
                .across(Coats.plain(0xF8C030), 0.5, 0, 6.5, 1, 9)
                .across(Coats.plain(0x2C3A5A), 2, 0, -9, 0.6, -4)
                .build();
    }

    /** The left one. */
    private static Quads wing() {
        return new Carving()
                .box(Coats.plain(0xF0F4FA), 0, 0, -2.5, 8, 0.6, 3)
                .box(Coats.plain(0x2C3A5A), 8, 0, -2.5, 13, 0.6, 1.5)
                .build();
    }

    private static Quads fish(int colour, int patch) {
        Material scales = Coats.patched(colour, patch);
        return new Carving()
                .across(scales, 1.5, -2, 0, 2, 9)
                .across(scales, 0.3, 2, 2, 3.5, 6)
                .pair(EYE, 1, 0, 7, 1.7, 1, 8)
                .build();
    }

    private static Quads hull() {
        Material paint = Coats.plain(0x24508E);
        return new Carving()
                .across(paint, 8, -3, -20, 3, 16)
                .across(paint, 5, -2, 16, 4, 23)
                .across(IVORY, 2, 0, 23, 8, 27)
                .across(WOOD, 8, 3, -20, 3.5, 16)
                .pair(IVORY, 8, 2, -21, 10, 7, 17)
                .across(IVORY, 8, 2, -22, 8, -20)
                .across(WOOD, 1, 3, -1, 68, 1)
                .build();
    }
}
