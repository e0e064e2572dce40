package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.BlockState;
import org.jspecify.annotations.Nullable;

/** Heads, cut from the textures of the creatures that they belong to. */
final class Skulls {
    private Skulls() {}

    /** Adds nothing, and says so, if no pack has the texture. */
    static boolean add(Armature rig, BlockState state, Sprites sprites) {
        String kind = Stance.material(state);
        Sprite sheet = sheetOf(kind, sprites);
        if (sheet == null) {
            return false;
        }
        Joint stand = Stance.isOnWall(state)
                ? Joint.FLOOR.aboutY(-Stance.turn(state)).moved(0, 4, -4).aboutY(180)
                : Joint.FLOOR.aboutY(-Stance.turn(state));
        Joint at = stand.aboutZ(180);
        if (kind.equals("dragon")) {
            dragon(rig, at.moved(0, -6, 0).scaled(0.75), Hide.sheet(sheet, 256, 256));
        } else if (kind.equals("piglin")) {
            piglin(rig, at, Hide.sheet(sheet, 64, 64));
        } else {
            // Skins were half as tall before 1.8.
            Hide hide = Hide.sheet(
                    sheet, 64, 64.0 * sheet.image().height() / sheet.image().width());
            rig.box(at, hide, 0, 0, -4, -8, -4, 8, 8, 8);
            if (kind.equals("player") || kind.equals("zombie")) {
                rig.box(at, hide.grown(0.25), 32, 0, -4, -8, -4, 8, 8, 8);
            }
        }
        return true;
    }

    private static @Nullable Sprite sheetOf(String kind, Sprites sprites) {
        return switch (kind) {
            case "player" -> sprites.findAny("entity/player/wide/steve", "entity/steve");
            case "dragon" -> sprites.findAny("entity/enderdragon/dragon");
            case "wither_skeleton" -> sprites.findAny("entity/skeleton/wither_skeleton");
            default -> sprites.findAny("entity/" + kind + "/" + kind);
        };
    }

    private static void dragon(Armature rig, Joint at, Hide hide) {
        rig.box(at, hide, 112, 30, -8, -8, -10, 16, 16, 16);
        rig.box(at, hide, 176, 44, -6, -1, -24, 12, 5, 16);
        rig.box(at.moved(0, 4, -8).aboutX(11.5), hide, 176, 65, -6, 0, -16, 12, 4, 16);
        rig.box(at, hide.mirror(), 0, 0, -5, -12, -4, 2, 4, 6);
        rig.box(at, hide, 0, 0, 3, -12, -4, 2, 4, 6);
        rig.box(at, hide.mirror(), 112, 0, -5, -3, -22, 2, 2, 4);
        rig.box(at, hide, 112, 0, 3, -3, -22, 2, 2, 4);
    }

    private static void piglin(Armature rig, Joint at, Hide hide) {
        rig.box(at, hide, 0, 0, -5, -8, -4, 10, 8, 8);
        rig.box(at, hide, 31, 1, -2, -4, -5, 4, 4, 1);
        rig.box(at, hide, 2, 4, 2, -2, -5, 1, 2, 1);
        rig.box(at, hide, 2, 0, -3, -2, -5, 1, 2, 1);
        rig.box(at.moved(4.5, -6, 0).aboutZ(-40), hide, 51, 6, 0, 0, -2, 1, 5, 4);
        rig.box(at.moved(-4.5, -6, 0).aboutZ(40), hide, 39, 6, -1, 0, -2, 1, 5, 4);
    }
}
