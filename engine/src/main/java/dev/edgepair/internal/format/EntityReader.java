package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.PaintingSizes;
import dev.edgepair.internal.upgrade.PaintingSizes.WidthAndHeight;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.Decoration.HeldItem;
import dev.edgepair.internal.world.Decoration.StandLimb;
import dev.edgepair.internal.world.Decoration.StandSlot;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Vec3;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads armour stands, item frames and paintings of every version, and counts the other entities. */
final class EntityReader {
    static final String DAMAGED = "damaged entity record";

    /** In the order of the game's numbers for the six sides, and for the four. */
    static final List<Direction> SIX =
            List.of(Direction.DOWN, Direction.UP, Direction.NORTH, Direction.SOUTH, Direction.WEST, Direction.EAST);

    static final List<Direction> FOUR = List.of(Direction.SOUTH, Direction.WEST, Direction.NORTH, Direction.EAST);
    static final List<String> LIMBS = List.of("Head", "Body", "LeftArm", "RightArm", "LeftLeg", "RightLeg");

    private static final int LARGEST_PAINTING = 16;
    private static final int LONGEST_NAME = 256;
    private static final double[][] AT_REST = {{0, 0, 0}, {0, 0, 0}, {-10, 0, -10}, {-15, 0, 10}, {-1, 0, -1}, {1, 0, 1}
    };

    private final Upgrade from;
    private final Omissions omissions;

    EntityReader(Upgrade from, Omissions omissions) {
        this.from = from;
        this.omissions = omissions;
    }

    static String namespaced(String name) {
        if (name.length() > LONGEST_NAME) {
            throw Unreadable.damaged("a name is too long");
        }
        return name.indexOf(':') < 0 ? "minecraft:" + name : name;
    }

    static String sideName(int number) {
        return SIX.get(Math.floorMod(number, SIX.size())).name().toLowerCase(Locale.ROOT);
    }

    /** Without {@code minecraft:}, and with an old name such as {@code ArmorStand} as {@code armor_stand}. */
    private static String modernName(String stored) {
        String path = stored.startsWith("minecraft:") ? stored.substring("minecraft:".length()) : stored;
        var name = new StringBuilder();
        for (int at = 0; at < path.length(); at++) {
            char letter = path.charAt(at);
            boolean startsWord = Character.isUpperCase(letter) && at > 0 && Character.isLowerCase(path.charAt(at - 1));
            name.append(startsWord ? "_" : "").append(Character.toLowerCase(letter));
        }
        return name.toString();
    }

    /**
     * Null for an entity that is not drawn.
     *
     * @param entity as its file lists it, with its position and perhaps with the rest inside
     * @param origin what is added to the stored position
     */
    @Nullable
    Decoration read(Nbt entity, Vec3 origin) {
        try {
            Nbt data = entity.unwrap("nbt").unwrap("Data").unwrap("EntityData");
            String kind = modernName(data.textOr("id", entity.textOr("Id", entity.textOr("identifier", ""))));
            switch (kind) {
                case "armor_stand":
                    return stand(data, place(entity, origin));
                case "item_frame", "glow_item_frame":
                    return frame(data, centreOf(place(entity, origin)), facing(data), kind.startsWith("glow"));
                case "painting":
                    return painting(data, place(entity, origin));
                default:
                    omissions.addEntity(kind);
                    return null;
            }
        } catch (Unreadable | IllegalArgumentException e) {
            omissions.add(DAMAGED, 1);
            return null;
        }
    }

    private static Vec3 place(Nbt entity, Vec3 origin) {
        Nbt stored = entity.find("pos", "Pos");
        double[] at = stored != null
                ? stored.asDoubles(3)
                : new double[] {
                    entity.get("x").asDouble(),
                    entity.get("y").asDouble(),
                    entity.get("z").asDouble()
                };
        var position = new Vec3(at[0] + origin.x(), at[1] + origin.y(), at[2] + origin.z());
        FileLimits.checkPosition((long) position.x(), (long) position.y(), (long) position.z());
        return position;
    }

    private static Vec3 centreOf(Vec3 point) {
        return new Vec3(Math.floor(point.x()) + 0.5, Math.floor(point.y()) + 0.5, Math.floor(point.z()) + 0.5);
    }

    /** Frames have counted six sides since 1.13. */
    private Direction facing(Nbt frame) {
        return from.isPartial() ? wallSide(frame) : SIX.get(Math.floorMod(frame.intOr("Facing", 3), SIX.size()));
    }

    private static Direction wallSide(Nbt hanging) {
        Nbt side = hanging.find("facing", "Facing", "Direction");
        // The oldest tag has north and south the other way about.
        return FOUR.get(side != null ? side.asInt() & 3 : 2 - hanging.intOr("Dir", 2) & 3);
    }

    /** A frame that is a block, as in Bedrock. If what it holds cannot be read, it is empty. */
    Decoration blockFrame(@Nullable Nbt data, Vec3 centre, Direction facing, boolean glowing) {
        try {
            if (data != null) {
                return frame(data, centre, facing, glowing);
            }
        } catch (Unreadable | IllegalArgumentException e) {
            omissions.add(BlockEntityReader.DAMAGED, 1);
        }
        return new Decoration.ItemFrame(centre, facing, glowing, false, null, 0);
    }

    private Decoration frame(Nbt data, Vec3 centre, Direction facing, boolean glowing) {
        HeldItem item = item(data.find("Item"));
        if (item != null && item.id().equals("minecraft:filled_map")) {
            omissions.add("map picture", 1);
        }
        Nbt turn = data.find("ItemRotation");
        int eighths = turn == null ? 0 : turn.is(Nbt.FLOAT) ? (int) Math.round(turn.asDouble() / 45) : turn.asInt();
        // Items turned by quarters until 1.8.
        boolean quarters = from == Upgrade.LEGACY && !data.has("Facing");
        return new Decoration.ItemFrame(
                centre, facing, glowing, data.flag("Invisible"), item, (quarters ? 2 * eighths : eighths) & 7);
    }

    /** The block that a painting hangs in is worked out from its middle, as tools that move one update only that. */
    private @Nullable Decoration painting(Nbt data, Vec3 middle) {
        Nbt stored = data.get("variant", "Motive", "Motif");
        boolean inline = stored.is(Nbt.COMPOUND);
        String variant = namespaced(modernName((inline ? stored.get("asset_id") : stored).asText()));
        WidthAndHeight size = inline
                ? new WidthAndHeight(stored.intOr("width", 1), stored.intOr("height", 1))
                : PaintingSizes.of(variant);
        if (size == null
                || Math.min(size.width(), size.height()) < 1
                || Math.max(size.width(), size.height()) > LARGEST_PAINTING) {
            omissions.add("unknown painting", 1);
            return null;
        }
        Direction facing = wallSide(data);
        // A quarter of a block finds the same one whether or not the writer allowed for an even size.
        double along = size.width() % 2 == 0 ? 0.25 : 0;
        double up = size.height() % 2 == 0 ? 0.25 : 0;
        var hook = new Vec3(middle.x() - along * facing.dz(), middle.y() - up, middle.z() + along * facing.dx());
        return new Decoration.Painting(centreOf(hook), facing, variant, size.width(), size.height());
    }

    private Decoration stand(Nbt data, Vec3 feet) {
        var pose = new EnumMap<StandLimb, Vec3>(StandLimb.class);
        Nbt posed = data.find("Pose");
        // Bedrock stores only the number of a pose, whose angles are in its assets.
        omissions.add("armour stand pose", posed != null && posed.flag("PoseIndex") ? 1 : 0);
        for (StandLimb limb : StandLimb.values()) {
            Nbt stored = posed == null ? null : posed.find(LIMBS.get(limb.ordinal()));
            double[] angles = stored == null || stored.length() == 0 ? AT_REST[limb.ordinal()] : stored.asDoubles(3);
            pose.put(limb, new Vec3(angles[0], angles[1], angles[2]));
        }
        return new Decoration.ArmorStand(
                feet,
                data.has("Rotation") ? data.get("Rotation").asDoubles(2)[0] : 0,
                data.flag("Small"),
                data.flag("ShowArms") || from == Upgrade.BEDROCK,
                !data.flag("NoBasePlate"),
                data.flag("Invisible"),
                Collections.unmodifiableMap(pose),
                equipment(data));
    }

    private Map<StandSlot, HeldItem> equipment(Nbt stand) {
        var worn = new EnumMap<StandSlot, HeldItem>(StandSlot.class);
        wear(
                stand,
                "Equipment",
                worn,
                StandSlot.MAINHAND,
                StandSlot.FEET,
                StandSlot.LEGS,
                StandSlot.CHEST,
                StandSlot.HEAD);
        wear(stand, "ArmorItems", worn, StandSlot.FEET, StandSlot.LEGS, StandSlot.CHEST, StandSlot.HEAD);
        wear(stand, "HandItems", worn, StandSlot.MAINHAND, StandSlot.OFFHAND);
        wear(stand, "Armor", worn, StandSlot.HEAD, StandSlot.CHEST, StandSlot.LEGS, StandSlot.FEET);
        wear(stand, "Mainhand", worn, StandSlot.MAINHAND);
        wear(stand, "Offhand", worn, StandSlot.OFFHAND);
        Nbt bySlot = stand.find("equipment");
        for (StandSlot slot : StandSlot.values()) {
            HeldItem item = bySlot == null ? null : item(bySlot.find(slot.name().toLowerCase(Locale.ROOT)));
            if (item != null) {
                worn.put(slot, item);
            }
        }
        return Collections.unmodifiableMap(worn);
    }

    private void wear(Nbt stand, String list, Map<StandSlot, HeldItem> worn, StandSlot... slots) {
        var stored = stand.elementsOf(list).iterator();
        for (int i = 0; i < slots.length && stored.hasNext(); i++) {
            HeldItem item = item(stored.next());
            if (item != null) {
                worn.put(slots[i], item);
            }
        }
    }

    private @Nullable HeldItem item(@Nullable Nbt stack) {
        Nbt id = stack == null ? null : stack.find("Name", "id");
        if (stack == null || id == null || (id.is(Nbt.STRING) && id.asText().isEmpty())) {
            return null;
        }
        int damage = stack.intOr("Damage", 0);
        String name = id.isNumber() ? Upgrade.item(id.asInt(), damage) : from.item(namespaced(id.asText()), damage);
        Nbt details = stack.unwrap("components").unwrap("tag").unwrap("display").unwrap("minecraft:dyed_color");
        Nbt dye = details.find("rgb", "minecraft:dyed_color", "color", "customColor");
        int color = dye != null && dye.is(Nbt.INT) ? dye.asInt() & 0xFFFFFF : -1;
        return name.equals("minecraft:air") ? null : new HeldItem(name, color);
    }
}
