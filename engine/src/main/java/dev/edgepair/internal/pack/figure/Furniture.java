package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.model.FaceLight;
import dev.edgepair.internal.pack.source.PackFormat;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import java.util.List;

/** Blocks in a pack's entity textures. Each method adds nothing, and says so, if no pack has the texture. */
final class Furniture {
    private static final List<String> AGES = List.of("exposed", "weathered", "oxidized");

    private final Sprites sprites;

    Furniture(Sprites sprites) {
        this.sprites = sprites;
    }

    /** The ending that a copper thing's texture has at its age. */
    private static String age(BlockState state) {
        for (String age : AGES) {
            if (state.path().contains(age)) {
                return "_" + age;
            }
        }
        return "";
    }

    boolean chest(Armature rig, BlockState state) {
        String texture = "entity/chest/"
                + switch (state.path()) {
                    case "chest" -> "normal";
                    case "trapped_chest" -> "trapped";
                    case "ender_chest" -> "ender";
                    default -> "copper" + age(state);
                };
        String type = state.property("type", "single");
        boolean left = type.equals("left");
        boolean single = !left && !type.equals("right");
        Joint at = Joint.MIDDLE.aboutY(-Stance.yaw(state)).moved(-8, -8, -8);
        Sprite whole = sprites.findAny(texture);
        if (whole != null && whole.format() < PackFormat.SPLIT_CHESTS) {
            Sprite sheet = single ? whole : sprites.findAny(texture + "_double");
            if (sheet != null) {
                // The right half draws both.
                if (!left) {
                    oldChest(rig, at, Hide.sheet(sheet, single ? 64 : 128, 64), single ? 14 : 30);
                }
                return true;
            }
        }
        Sprite sheet = single ? whole : sprites.findAny(texture + "_" + type);
        if (sheet == null) {
            return false;
        }
        Hide hide = Hide.sheet(sheet, 64, 64);
        rig.box(at, hide, 0, 19, left ? 0 : 1, 0, 1, single ? 14 : 15, 10, 14);
        rig.box(at, hide, 0, 0, left ? 0 : 1, 9, 1, single ? 14 : 15, 5, 14);
        rig.box(at, hide, 0, 0, single ? 7 : left ? 0 : 15, 7, 15, single ? 2 : 1, 4, 1);
        return true;
    }

    private static void oldChest(Armature rig, Joint upright, Hide hide, int width) {
        Joint at = upright.moved(0, 16, 16).aboutX(180);
        rig.box(at, hide, 0, 19, 1, 6, 1, width, 10, 14);
        rig.box(at, hide, 0, 0, 1, 2, 1, width, 5, 14);
        rig.box(at, hide, 0, 0, width / 2.0, 5, 0, 2, 4, 1);
    }

    /** The name, and what it was before 1.13. */
    private static String[] dyed(String name) {
        return new String[] {name, name.replace("light_gray", "silver")};
    }

    boolean bed(Armature rig, BlockState state) {
        Sprite sheet = sprites.findAny(dyed("entity/bed/" + Stance.material(state)));
        if (sheet == null) {
            return false;
        }
        Hide hide = Hide.sheet(sheet, 64, 64);
        boolean head = state.property("part", "foot").equals("head");
        Joint at = Joint.CORNER
                .moved(0, 9, 0)
                .aboutX(90)
                .moved(8, 8, 8)
                .aboutZ(180 + Stance.yaw(state))
                .moved(-8, -8, -8);
        rig.box(at, hide, 0, head ? 0 : 22, 0, 0, 0, 16, 16, 6);
        rig.box(at.posed(90, 0, head ? 90 : 0), hide, 50, head ? 6 : 0, 0, 6, head ? 0 : -16, 3, 3, 3);
        rig.box(at.posed(90, 0, head ? 180 : 270), hide, 50, head ? 18 : 12, -16, 6, head ? 0 : -16, 3, 3, 3);
        return true;
    }

    boolean shulkerBox(Armature rig, BlockState state) {
        String dye = state.path().replace("shulker_box", "");
        Sprite sheet = sprites.findAny(dyed(
                "entity/shulker/shulker" + (dye.isEmpty() ? "" : "_" + dye.substring(0, dye.length() - 1))));
        if (sheet == null) {
            return false;
        }
        Direction facing = Stance.facing(state, Direction.UP);
        Joint opening = facing.axis() == 1
                ? Joint.MIDDLE.aboutX(facing == Direction.UP ? 0 : 180)
                : Joint.MIDDLE.aboutX(90).aboutZ(Joint.yawOf(facing));
        Hide hide = Hide.sheet(sheet, 64, 64);
        rig.box(opening.aboutX(180), hide, 0, 28, -8, 0, -8, 16, 8, 16);
        rig.box(opening.aboutX(180), hide, 0, 0, -8, -8, -8, 16, 12, 16);
        return true;
    }

    boolean conduit(Armature rig) {
        Sprite sheet = sprites.findAny("entity/conduit/base");
        if (sheet != null) {
            rig.box(Joint.MIDDLE, Hide.sheet(sheet, 32, 16), 0, 0, -3, -3, -3, 6, 6, 6);
        }
        return sheet != null;
    }

    /** Always standing. */
    boolean statue(Armature rig, BlockState state) {
        Sprite sheet = sprites.findAny(
                "entity/copper_golem/copper_golem" + age(state),
                "entity/copper_golem/" + (age(state) + "_copper_golem").substring(1));
        if (sheet == null) {
            return false;
        }
        Hide hide = Hide.sheet(sheet, 64, 64);
        Joint at = Joint.FLOOR.aboutY(180 - Stance.yaw(state)).aboutZ(180);
        rig.box(at, hide, 0, 27, -4, -5, -2, 4, 5, 4);
        rig.box(at, hide, 16, 27, 0, -5, -2, 4, 5, 4);
        rig.box(at, hide, 0, 15, -4, -11, -3, 8, 6, 6);
        rig.box(at, hide, 36, 16, -7, -12, -2, 3, 10, 4);
        rig.box(at, hide, 50, 16, 4, -12, -2, 3, 10, 4);
        rig.box(at, hide, 0, 0, -4, -16, -5, 8, 5, 10);
        rig.box(at, hide, 56, 0, -1, -13, -6, 2, 3, 2);
        rig.box(at, hide, 37, 8, -1, -20, -1, 2, 4, 2);
        rig.box(at, hide, 37, 0, -2, -24, -2, 4, 4, 4);
        return true;
    }

    /** @param sherds the items of its back, left, right and front; with none it is plain */
    boolean pot(Armature rig, BlockState state, List<String> sherds) {
        Sprite base = sprites.findAny("entity/decorated_pot/decorated_pot_base");
        if (base == null && sherds.isEmpty()) {
            return false;
        }
        Joint middle = Joint.FLOOR.aboutY(180 - Stance.yaw(state));
        Hide hide = base == null ? Hide.plain(sprites.get("block/terracotta")) : Hide.sheet(base, 32, 32);
        Joint neck = middle.moved(-8, 37, 8).aboutX(180);
        rig.box(neck, hide.grown(-0.1), 0, 0, 4, 17, 4, 8, 3, 8);
        rig.box(neck, hide, 0, 5, 4.8, 19.8, 4.8, 6.4, 1.2, 6.4);
        rig.box(middle, hide, -14, 13, -7, 16, -7, 14, 0, 14);
        rig.box(middle, hide, -14, 13, -7, 0, -7, 14, 0, 14);
        int[] turns = {180, 270, 90, 0};
        for (int side = 0; side < turns.length; side++) {
            ResourceId item = ResourceId.parse(side < sherds.size() ? sherds.get(side) : "brick");
            Sprite sprite = sprites.findAny(
                    item.withPath("entity/decorated_pot/" + item.path().replace("_sherd", "_pattern"))
                            .toString(),
                    item.path().endsWith("_sherd")
                            ? "block/decorated_pot_emblem"
                            : "entity/decorated_pot/decorated_pot_side",
                    "block/decorated_pot_side");
            Joint at = middle.aboutY(turns[side]).moved(-7, 0, 7);
            if (sprite != null) {
                rig.picture(at, sprite, Argb.WHITE, FaceLight.USUAL, 14, 16, 1 / 16.0, 0, 15 / 16.0, 1);
            }
        }
        return true;
    }

    /** @param wanted whether to draw one of gold if no pack has the texture */
    void bell(Armature rig, boolean wanted) {
        Sprite sheet = sprites.findAny("entity/bell/bell_body");
        if (sheet != null || wanted) {
            Hide hide = sheet == null ? Hide.plain(sprites.get("block/gold_block")) : Hide.sheet(sheet, 32, 32);
            rig.box(Joint.CORNER, hide, 0, 0, 5, 6, 5, 6, 7, 6);
            rig.box(Joint.CORNER, hide, 0, 13, 4, 4, 4, 8, 2, 8);
        }
    }

    /** An open book whose spine runs along y, with its pages towards x. Each half is {@code spread} degrees from shut. */
    void book(Armature rig, Joint at, double spread) {
        Sprite sheet = sprites.findAny("entity/enchantment/enchanting_table_book", "entity/enchanting_table_book");
        Hide cover = sheet == null ? Hide.plain(sprites.get("block/book_cover")) : Hide.sheet(sheet, 64, 32);
        Hide pages = sheet == null ? Hide.plain(sprites.get("block/book_pages")) : cover;
        rig.box(at.moved(0, 0, -1).aboutY(180 + spread), cover, 0, 0, -6, -5, 0, 6, 10, 0);
        rig.box(at.moved(0, 0, 1).aboutY(-spread), cover, 16, 0, 0, -5, 0, 6, 10, 0);
        rig.box(at.aboutY(90), cover, 12, 0, -1, -5, 0, 2, 10, 0);
        Joint spine = at.moved(StrictMath.sin(StrictMath.toRadians(spread)), 0, 0);
        rig.box(spine.aboutY(spread), pages, 0, 10, 0, -4, -0.85, 5, 8, 1);
        rig.box(spine.aboutY(-spread), pages, 12, 10, 0, -4, -0.15, 5, 8, 1);
        rig.box(spine.aboutY(0.8 * spread), pages, 24, 10, 0, -4, 0, 5, 8, 0);
        rig.box(spine.aboutY(-0.8 * spread), pages, 24, 10, 0, -4, 0, 5, 8, 0);
    }
}
