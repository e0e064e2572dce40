package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.font.SignFont;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockState;

/** Standing, wall and hanging signs, and where their writing goes. */
final class Signboards {
    /** Keeps writing clear of its board for a depth buffer, in sixteenths. */
    private static final double CLEARANCE = 0.15;

    private Signboards() {}

    private static boolean hangs(BlockState state) {
        return state.path().endsWith("hanging_sign");
    }

    /** The middle of the board, with z out of its front. */
    private static Joint board(BlockState state) {
        Joint turned = Joint.FLOOR.aboutY(-Stance.turn(state));
        if (hangs(state)) {
            return turned.moved(0, 5, 0);
        }
        return Stance.isOnWall(state) ? turned.moved(0, 25 / 3.0, -7) : turned.moved(0, 40 / 3.0, 0);
    }

    /** Adds nothing, and says so, if no pack has the texture. */
    static boolean add(Armature rig, BlockState state, Sprites sprites) {
        String wood = Stance.material(state);
        Sprite sheet = hangs(state)
                ? sprites.findAny("entity/signs/hanging/" + wood)
                : sprites.findAny("entity/signs/" + wood, wood.equals("oak") ? "entity/sign" : "entity/signs/" + wood);
        if (sheet == null) {
            return false;
        }
        Hide hide = Hide.sheet(sheet, 64, 32);
        Joint at = board(state).aboutX(180);
        if (hangs(state)) {
            hanging(rig, at, hide, state);
        } else {
            rig.box(at.scaled(2 / 3.0), hide, 0, 0, -12, -6, -1, 24, 12, 2);
            if (!Stance.isOnWall(state)) {
                rig.box(at.scaled(2 / 3.0), hide, 0, 14, -1, 6, -1, 2, 14, 2);
            }
        }
        return true;
    }

    private static void hanging(Armature rig, Joint at, Hide hide, BlockState state) {
        rig.box(at, hide, 0, 12, -7, -5, -1, 14, 10, 2);
        if (Stance.isOnWall(state)) {
            rig.box(at, hide, 0, 0, -8, -11, -2, 16, 2, 4);
        }
        if (state.property("attached", "").equals("true")) {
            rig.box(at, hide, 14, 6, -6, -11, 0, 12, 6, 0);
            return;
        }
        for (int x = -5; x <= 5; x += 10) {
            rig.box(at.moved(x, -11, 0).aboutY(-45), hide, 0, 6, -1.5, 0, 0, 3, 6, 0);
            rig.box(at.moved(x, -11, 0).aboutY(45), hide, 6, 6, -1.5, 0, 0, 3, 6, 0);
        }
    }

    static void write(Armature rig, BlockState state, BlockEntity.Writing writing, SignFont font) {
        boolean hangs = hangs(state);
        var lettering = new Lettering(rig, font, hangs ? 60 : 90, hangs ? 9 : 10);
        double depth = (hangs ? 1 : 0.7) + CLEARANCE;
        double scale = hangs ? 0.225 : 1 / 6.0;
        Joint middle = board(state).moved(0, hangs ? -0.12 : 0, 0);
        lettering.write(middle.moved(0, 0, depth).scaled(scale), writing.front());
        lettering.write(middle.aboutY(180).moved(0, 0, depth).scaled(scale), writing.back());
    }
}
