package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.Decoration.ArmorStand;
import dev.edgepair.internal.world.Decoration.HeldItem;
import dev.edgepair.internal.world.Decoration.StandLimb;
import dev.edgepair.internal.world.Decoration.StandSlot;
import dev.edgepair.render.Vec3;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One armour stand, with what it wears and holds. Its axes are the game's for creatures: y runs down from the neck. */
final class Mannequin {
    private static final Map<String, Integer> OWN_COLORS = Map.of(
            "gold", 0xF5CF48,
            "diamond", 0x62E2D6,
            "netherite", 0x5A5056,
            "chainmail", 0x9EA2A8,
            "copper", 0xD9805C,
            "turtle", 0x55B050);

    /** Keeps pieces of armour that overlap out of one plane. */
    private static final double APART = 0.15;

    private static final List<String> TOOLS = List.of("sword", "axe", "shovel", "hoe", "spear", "stick", "rod", "mace");

    private final Armature rig;
    private final Sprites sprites;
    private final Wares wares;
    private final ArmorStand stand;
    private final Joint feet;
    private final Joint neck;

    Mannequin(Armature rig, Sprites sprites, Wares wares, ArmorStand stand) {
        this.rig = rig;
        this.sprites = sprites;
        this.wares = wares;
        this.stand = stand;
        Vec3 at = stand.position();
        feet = Joint.CORNER
                .moved(within(at.x()), within(at.y()), within(at.z()))
                .scaled(stand.small() ? 0.5 : 1);
        neck = feet.aboutY(180 - stand.yaw()).aboutZ(180).moved(0, -24, 0);
    }

    private static double within(double coordinate) {
        return 16 * (coordinate - Math.floor(coordinate));
    }

    void add() {
        if (!stand.invisible()) {
            addWood();
        }
        for (StandSlot slot : StandSlot.values()) {
            HeldItem item = stand.equipment().get(slot);
            if (item == null) {
                continue;
            }
            if (slot == StandSlot.MAINHAND || slot == StandSlot.OFFHAND) {
                hold(item, slot == StandSlot.MAINHAND);
            } else if (item.id().matches(".*_(helmet|chestplate|leggings|boots)")) {
                wear(item, slot);
            } else if (slot == StandSlot.HEAD) {
                carryOnHead(item);
            } else if (item.id().endsWith(":elytra")) {
                addWings();
            }
        }
    }

    private Joint limb(StandLimb limb) {
        Joint pivot =
                switch (limb) {
                    case HEAD -> neck.moved(0, 1, 0).scaled(stand.small() ? 1.5 : 1);
                    case BODY -> neck;
                    case LEFT_ARM -> neck.moved(5, 2, 0);
                    case RIGHT_ARM -> neck.moved(-5, 2, 0);
                    case LEFT_LEG -> neck.moved(1.9, 12, 0);
                    case RIGHT_LEG -> neck.moved(-1.9, 12, 0);
                };
        Vec3 pose = stand.pose().get(limb);
        return pose == null ? pivot : pivot.posed(pose.x(), pose.y(), pose.z());
    }

    private void addWood() {
        Sprite sheet = sprites.findAny("entity/armorstand/armorstand", "entity/armorstand/wood");
        Hide wood = sheet == null ? Hide.plain(sprites.get("block/stripped_oak_log")) : Hide.sheet(sheet, 64, 64);
        rig.box(limb(StandLimb.HEAD), wood, 0, 0, -1, -7, -1, 2, 7, 2);
        Joint body = limb(StandLimb.BODY);
        rig.box(body, wood, 0, 26, -6, 0, -1.5, 12, 3, 3);
        rig.box(body, wood, 16, 0, -3, 3, -1, 2, 7, 2);
        rig.box(body, wood, 48, 16, 1, 3, -1, 2, 7, 2);
        rig.box(body, wood, 0, 48, -4, 10, -1, 8, 2, 2);
        rig.box(limb(StandLimb.RIGHT_LEG), wood, 8, 0, -1, 0, -1, 2, 11, 2);
        rig.box(limb(StandLimb.LEFT_LEG), wood.mirror(), 40, 16, -1, 0, -1, 2, 11, 2);
        if (stand.arms()) {
            rig.box(limb(StandLimb.RIGHT_ARM), wood, 24, 0, -2, -2, -1, 2, 12, 2);
            rig.box(limb(StandLimb.LEFT_ARM), wood.mirror(), 32, 16, 0, -2, -1, 2, 12, 2);
        }
        if (stand.basePlate()) {
            Hide stone = sheet == null ? Hide.plain(sprites.get("block/smooth_stone")) : wood;
            rig.box(feet.aboutX(180), stone, 0, 32, -6, -1, -6, 12, 1, 12);
        }
    }

    private void wear(HeldItem item, StandSlot slot) {
        ResourceId id = ResourceId.parse(item.id());
        String material = id.path().substring(0, id.path().lastIndexOf('_')).replace("golden", "gold");
        boolean leggings = slot == StandSlot.LEGS;
        double growth = leggings ? 0.5 : 1;
        int dye = item.color() >= 0 ? item.color() : Wares.UNDYED_LEATHER;
        int tint = material.equals("leather") ? dye : 0xFFFFFF;
        Sprite sheet = armorSheet(id.withPath(material), leggings, "");
        if (sheet == null) {
            Hide plate = Hide.fitted(sprites.get("block/armor_plate"));
            wearOwn(plate.tinted(OWN_COLORS.getOrDefault(material, tint)), slot);
            return;
        }
        wearSheet(Hide.sheet(sheet, 64, 32).tinted(tint).grown(growth), slot);
        Sprite undyed = armorSheet(id.withPath(material), leggings, "_overlay");
        if (undyed != null) {
            wearSheet(Hide.sheet(undyed, 64, 32).grown(growth + APART / 2), slot);
        }
    }

    private @Nullable Sprite armorSheet(ResourceId material, boolean leggings, String ending) {
        String namespace = material.namespace() + ":";
        String name = material.path();
        return sprites.findAny(
                namespace + "entity/equipment/humanoid" + (leggings ? "_leggings/" : "/")
                        + name.replace("turtle", "turtle_scute") + ending,
                namespace + "models/armor/" + name + "_layer_" + (leggings ? 2 : 1) + ending);
    }

    private void wearSheet(Hide hide, StandSlot slot) {
        if (slot == StandSlot.HEAD) {
            rig.box(limb(StandLimb.HEAD), hide, 0, 0, -4, -8, -4, 8, 8, 8);
            return;
        }
        if (slot != StandSlot.FEET) {
            rig.box(limb(StandLimb.BODY), hide, 16, 16, -4, 0, -2, 8, 12, 4);
        }
        if (slot == StandSlot.CHEST) {
            Hide sleeve = hide.grown(hide.growth() + APART);
            rig.box(limb(StandLimb.RIGHT_ARM), sleeve, 40, 16, -3, -2, -2, 4, 12, 4);
            rig.box(limb(StandLimb.LEFT_ARM), sleeve.mirror(), 40, 16, -1, -2, -2, 4, 12, 4);
        } else {
            Hide leg = hide.grown(hide.growth() - APART);
            rig.box(limb(StandLimb.RIGHT_LEG), leg, 0, 16, -2, -1, -2, 4, 12, 4);
            rig.box(limb(StandLimb.LEFT_LEG), leg.grown(leg.growth() - APART).mirror(), 0, 16, -2, -1, -2, 4, 12, 4);
        }
    }

    private void wearOwn(Hide plate, StandSlot slot) {
        switch (slot) {
            case HEAD -> {
                Joint head = limb(StandLimb.HEAD);
                rig.box(head, plate, -4.5, -9, -4.5, 9, 4, 9);
                rig.box(head, plate, -4.5, -5, 3.5, 9, 4, 1);
                rig.box(head, plate, -4.5, -5, -4.5, 1, 3, 8);
                rig.box(head, plate, 3.5, -5, -4.5, 1, 3, 8);
                rig.box(head, plate, -1, -5, -4.5, 2, 2, 1);
            }
            case CHEST -> {
                rig.box(limb(StandLimb.BODY), plate, -4.5, -0.5, -3, 9, 10, 6);
                rig.box(limb(StandLimb.RIGHT_ARM), plate, -3.5, -3, -2.5, 4, 5, 5);
                rig.box(limb(StandLimb.LEFT_ARM), plate, -0.5, -3, -2.5, 4, 5, 5);
            }
            case LEGS -> {
                rig.box(limb(StandLimb.BODY), plate, -4.3, 8.5, -2.5, 8.6, 4, 5);
                rig.box(limb(StandLimb.RIGHT_LEG), plate, -2, 0, -2, 3.7, 7, 4);
                rig.box(limb(StandLimb.LEFT_LEG), plate, -1.7, 0, -2, 3.7, 7, 4);
            }
            default -> {
                rig.box(limb(StandLimb.RIGHT_LEG), plate, -2.5, 7.2, -3.5, 4.3, 4, 6);
                rig.box(limb(StandLimb.LEFT_LEG), plate, -1.8, 7.2, -3.5, 4.3, 4, 6);
            }
        }
    }

    private void addWings() {
        Sprite sheet = sprites.findAny("entity/equipment/wings/elytra", "entity/elytra");
        Hide hide = sheet == null
                ? Hide.fitted(sprites.get("block/armor_plate")).tinted(0x9A96B4).grown(-0.7)
                : Hide.sheet(sheet, 64, 32).grown(1);
        rig.box(neck.moved(5, 0, 2).posed(15, 0, -15), hide, 22, 0, -10, 0, 0, 10, 20, 2);
        rig.box(neck.moved(-5, 0, 2).posed(15, 0, 15), hide.mirror(), 22, 0, 0, 0, 0, 10, 20, 2);
    }

    private void carryOnHead(HeldItem item) {
        Joint upright = limb(StandLimb.HEAD).aboutZ(180);
        Wares.Ware ware = wares.of(item);
        if (Wares.isHead(item)) {
            Wares.add(rig, upright.scaled(1.1875).moved(0, 8, 0), ware);
        } else {
            Joint at = upright.moved(0, 4, 0).scaled(0.625);
            Wares.add(rig, ware.picture() == null ? at : at.moved(0, 13, 7).aboutY(180), ware);
        }
    }

    private void hold(HeldItem item, boolean right) {
        int side = right ? 1 : -1;
        Joint hand = limb(right ? StandLimb.RIGHT_ARM : StandLimb.LEFT_ARM)
                .aboutX(-90)
                .aboutY(180)
                .moved(side, 2, -10);
        Wares.Ware ware = wares.of(item);
        if (ware.picture() == null) {
            Wares.add(rig, hand.moved(0, 2.5, 0).aboutX(75).aboutY(45 * side).scaled(0.375), ware);
        } else if (item.id().endsWith(":shield")) {
            Wares.add(rig, hand.moved(3 * side, 0, 3).aboutY(90 * side).aboutZ(90 * side), ware);
        } else if (TOOLS.stream().anyMatch(item.id()::endsWith)) {
            Wares.add(rig, hand.moved(0, 4, 0.5).aboutY(-90).aboutZ(55).scaled(0.85), ware);
        } else {
            Wares.add(rig, hand.moved(0, 3, 1).scaled(0.55), ware);
        }
    }
}
