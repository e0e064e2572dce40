package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.Joints;
import dev.edgepair.internal.upgrade.NumericIds;
import dev.edgepair.internal.upgrade.StoredKinds;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockEntity.BannerLayer;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Chunk;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes from block entities what shows. Their ids changed often, so each is told by the block that it belongs to. */
final class BlockEntityReader {
    static final String DAMAGED = "damaged block entity record";

    /** The game draws no more than this. */
    private static final int MOST_LAYERS = 16;

    private static final String BRICK = "minecraft:brick";

    private static final List<String> STATUE_POSES = List.of("standing", "sitting", "running", "star");

    /** The ominous banner, which Bedrock stores as a type of its own. */
    private static final String OMINOUS =
            "mr:cyan bs:light_gray cs:gray bo:light_gray ms:black hh:light_gray mc:light_gray bo:black";

    /** Each pattern's code, which banners held until 1.20.5 and hold in Bedrock, and then its name. */
    private static final String PATTERNS = " b=base bl=square_bottom_left br=square_bottom_right tl=square_top_left"
            + " tr=square_top_right bs=stripe_bottom ts=stripe_top ls=stripe_left rs=stripe_right cs=stripe_center"
            + " ms=stripe_middle drs=stripe_downright dls=stripe_downleft ss=small_stripes cr=cross sc=straight_cross"
            + " bt=triangle_bottom tt=triangle_top bts=triangles_bottom tts=triangles_top ld=diagonal_left"
            + " rd=diagonal_up_right lud=diagonal_up_left rud=diagonal_right mc=circle mr=rhombus vh=half_vertical"
            + " hh=half_horizontal vhr=half_vertical_right hhb=half_horizontal_bottom bo=border cbo=curly_border"
            + " gra=gradient gru=gradient_up bri=bricks glb=globe cre=creeper sku=skull flo=flower moj=mojang"
            + " pig=piglin flw=flow gus=guster ";

    private final Upgrade from;
    private final Palettes palettes;
    private final Omissions omissions;

    BlockEntityReader(Upgrade from, Palettes palettes, Omissions omissions) {
        this.from = from;
        this.palettes = palettes;
        this.omissions = omissions;
    }

    /** One that is damaged leaves its block plain. */
    void read(Nbt data, Chunk chunk, int localX, int y, int localZ) {
        try {
            BlockState state = chunk.get(localX, y, localZ);
            if (from.isPartial()) {
                state = completed(state, data);
                chunk.set(localX, y, localZ, state);
            }
            BlockEntity shown = shown(state.path(), data);
            if (shown != null) {
                chunk.setBlockEntity(localX, y, localZ, shown);
            }
        } catch (Unreadable | IllegalArgumentException e) {
            omissions.add(DAMAGED, 1);
        }
    }

    private BlockState completed(BlockState state, Nbt data) {
        String path = state.path();
        if (!state.name().startsWith("minecraft:")) {
            return state;
        }
        if (path.endsWith("_bed") && data.has("color")) {
            return StoredKinds.bed(state, data.get("color").asInt());
        }
        if (path.endsWith("_banner") && data.has("Base")) {
            return StoredKinds.banner(state, ~data.get("Base").asInt());
        }
        if (isHead(path)) {
            Nbt degrees = data.find("Rotation");
            int rotation = degrees == null ? data.intOr("Rot", 0) : (int) Math.round(degrees.asDouble() / 22.5);
            return StoredKinds.head(state, path.startsWith("skeleton") ? data.intOr("SkullType", -1) : -1, rotation);
        }
        if (path.equals("flower_pot") || path.startsWith("potted_")) {
            return pot(state, data);
        }
        if (path.endsWith("chest") && data.has("pairx")) {
            int dx = data.intOr("pairx", 0) - data.intOr("x", 0);
            return Joints.pairedChest(state, dx, data.intOr("pairz", 0) - data.intOr("z", 0));
        }
        if (path.equals("note_block") && data.has("note")) {
            return state.with("note", Integer.toString(Math.max(0, Math.min(24, data.intOr("note", 0)))));
        }
        if (path.endsWith("copper_golem_statue")) {
            return state.with("copper_golem_pose", STATUE_POSES.get(data.intOr("Pose", 0) & 3));
        }
        if (path.endsWith("shulker_box") && from == Upgrade.BEDROCK) {
            return state.with("facing", EntityReader.sideName(data.intOr("facing", 1)));
        }
        return path.equals("lectern") && data.flag("hasBook") ? state.with("has_book", "true") : state;
    }

    private static boolean isHead(String path) {
        return path.endsWith("_skull") || (path.endsWith("_head") && !path.equals("piston_head"));
    }

    private BlockState pot(BlockState state, Nbt data) {
        Nbt plant = data.find("PlantBlock");
        if (plant != null) {
            return StoredKinds.pot(from.block(palettes.state(plant)).name());
        }
        Nbt item = data.find("Item");
        if (item == null) {
            return state;
        }
        int kind = data.intOr("Data", 0) & 15;
        if (item.is(Nbt.STRING) && !item.asText().isEmpty()) {
            return StoredKinds.pot(
                    NumericIds.named(palettes.parse(item.asText()).name(), kind).name());
        }
        return StoredKinds.pot(item.isNumber() ? Upgrade.item(item.asInt(), kind) : "");
    }

    private @Nullable BlockEntity shown(String path, Nbt data) {
        if (path.endsWith("_sign")) {
            return SignReader.read(data, from);
        }
        if (path.endsWith("_banner")) {
            return heraldry(data);
        }
        if (path.equals("decorated_pot")) {
            return sherds(data);
        }
        if (path.startsWith("player_") && data.find("profile", "SkullOwner", "Owner") != null) {
            omissions.add("downloaded head skin", 1);
        } else if (path.endsWith("campfire") || path.endsWith("_shelf")) {
            omissions.add(
                    "displayed item", data.has("Items") ? data.get("Items").length() : 0);
        }
        return null;
    }

    private @Nullable BlockEntity heraldry(Nbt banner) {
        var layers = new ArrayList<BannerLayer>();
        if (from == Upgrade.BEDROCK && banner.flag("Type")) {
            for (String layer : OMINOUS.split(" ")) {
                layers.add(new BannerLayer(patternName(layer.split(":")[0]), layer.split(":")[1]));
            }
            return new BlockEntity.Heraldry(List.copyOf(layers));
        }
        for (Nbt layer : banner.elementsOf("patterns", "Patterns")) {
            if (layers.size() == MOST_LAYERS) {
                break;
            }
            Nbt colour = layer.get("color", "Color");
            String dye = colour.is(Nbt.STRING)
                    ? colour.asText()
                    : StoredKinds.dye(from.isPartial() ? ~colour.asInt() : colour.asInt());
            Nbt pattern = layer.get("pattern", "Pattern");
            String name = (pattern.is(Nbt.COMPOUND) ? pattern.get("asset_id") : pattern).asText();
            layers.add(new BannerLayer(patternName(name), StoredKinds.isDye(dye) ? dye : "white"));
        }
        return layers.isEmpty() ? null : new BlockEntity.Heraldry(List.copyOf(layers));
    }

    private static String patternName(String stored) {
        int at = PATTERNS.indexOf(" " + stored + "=");
        int start = at + stored.length() + 2;
        return EntityReader.namespaced(at < 0 ? stored : PATTERNS.substring(start, PATTERNS.indexOf(' ', start)));
    }

    private static @Nullable BlockEntity sherds(Nbt pot) {
        var items = new ArrayList<>(List.of(BRICK, BRICK, BRICK, BRICK));
        boolean plain = true;
        int side = 0;
        for (Nbt sherd : pot.elementsOf("sherds", "shards")) {
            if (side == items.size()) {
                break;
            }
            String name = sherd.asText();
            items.set(side, name.isEmpty() ? BRICK : EntityReader.namespaced(name));
            plain &= items.get(side++).equals(BRICK);
        }
        return plain ? null : new BlockEntity.Sherds(List.copyOf(items));
    }
}
