package dev.edgepair.internal.format;

import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.Decoration.HeldItem;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.internal.world.SignText;
import dev.edgepair.internal.world.TextSpan;
import dev.edgepair.render.Vec3;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Writes the {@code Id} and {@code Data} of a schematic's block entities and entities, in the game's present layout. */
final class DetailWriter {
    /** From the middle of a cell to that of a frame or painting, which lies against the wall. */
    private static final double TO_WALL = 15 / 32.0;

    private final NbtOutput nbt;

    DetailWriter(NbtOutput nbt) {
        this.nbt = nbt;
    }

    private void beginData(String id) throws IOException {
        nbt.text("Id", "minecraft:" + id);
        nbt.begin("Data");
    }

    void write(BlockEntity entity, BlockState block) throws IOException {
        if (entity instanceof BlockEntity.Writing writing) {
            beginData(block.path().endsWith("_hanging_sign") ? "hanging_sign" : "sign");
            writeSide("front_text", writing.front());
            writeSide("back_text", writing.back());
        } else if (entity instanceof BlockEntity.Heraldry heraldry) {
            beginData("banner");
            nbt.beginCompounds("patterns", heraldry.layers().size());
            for (BlockEntity.BannerLayer layer : heraldry.layers()) {
                nbt.text("pattern", layer.pattern());
                nbt.text("color", layer.dye());
                nbt.end();
            }
        } else {
            beginData("decorated_pot");
            nbt.texts("sherds", ((BlockEntity.Sherds) entity).items());
        }
        nbt.end();
    }

    private void writeSide(String name, SignText side) throws IOException {
        nbt.begin(name);
        nbt.text("color", side.dye());
        nbt.flag("has_glowing_text", side.glowing());
        nbt.beginCompounds("messages", side.lines().size());
        for (List<TextSpan> line : side.lines()) {
            nbt.text("text", "");
            if (!line.isEmpty()) {
                nbt.beginCompounds("extra", line.size());
            }
            for (TextSpan span : line) {
                writeSpan(span);
            }
            nbt.end();
        }
        nbt.end();
    }

    private void writeSpan(TextSpan span) throws IOException {
        nbt.text("text", span.text());
        if (span.color() != TextSpan.NO_COLOR) {
            nbt.text("color", "#" + HexFormat.of().toHexDigits(span.color(), 6));
        }
        nbt.flag("bold", span.bold());
        nbt.flag("italic", span.italic());
        nbt.flag("underlined", span.underlined());
        nbt.flag("strikethrough", span.struck());
        nbt.end();
    }

    /** Also writes {@code Pos}, counting from {@code origin}. */
    void write(Decoration decoration, Vec3 origin) throws IOException {
        Vec3 at = decoration.position();
        var place = new Vec3(at.x() - origin.x(), at.y() - origin.y(), at.z() - origin.z());
        if (decoration instanceof Decoration.ArmorStand stand) {
            nbt.doubles("Pos", place.x(), place.y(), place.z());
            writeStand(stand);
        } else if (decoration instanceof Decoration.ItemFrame frame) {
            hang(frame.glowing() ? "glow_item_frame" : "item_frame", place, frame.facing(), 0, 0);
            nbt.int8("Facing", EntityReader.SIX.indexOf(frame.facing()));
            nbt.flag("Invisible", frame.invisible());
            nbt.int8("ItemRotation", frame.rotation());
            if (frame.item() != null) {
                writeItem("Item", frame.item());
            }
        } else {
            var painting = (Decoration.Painting) decoration;
            hang(
                    "painting",
                    place,
                    painting.facing(),
                    (1 - painting.width() % 2) / 2.0,
                    (1 - painting.height() % 2) / 2.0);
            nbt.int8("facing", EntityReader.FOUR.indexOf(painting.facing()));
            nbt.text("variant", painting.variant());
        }
        nbt.end();
    }

    /** The game stores both the middle of what hangs and the cell that it hangs in. */
    private void hang(String id, Vec3 cell, Direction facing, double right, double up) throws IOException {
        nbt.doubles(
                "Pos",
                cell.x() - TO_WALL * facing.dx() + right * facing.dz(),
                cell.y() - TO_WALL * facing.dy() + up,
                cell.z() - TO_WALL * facing.dz() - right * facing.dx());
        beginData(id);
        nbt.floats("Rotation", 90 * Math.max(0, EntityReader.FOUR.indexOf(facing)), -90 * facing.dy());
        nbt.ints("block_pos", (int) Math.floor(cell.x()), (int) Math.floor(cell.y()), (int) Math.floor(cell.z()));
    }

    private void writeStand(Decoration.ArmorStand stand) throws IOException {
        beginData("armor_stand");
        nbt.floats("Rotation", stand.yaw(), 0);
        nbt.flag("Small", stand.small());
        nbt.flag("ShowArms", stand.arms());
        nbt.flag("NoBasePlate", !stand.basePlate());
        nbt.flag("Invisible", stand.invisible());
        nbt.begin("Pose");
        for (var limb : stand.pose().entrySet()) {
            Vec3 angles = limb.getValue();
            nbt.floats(EntityReader.LIMBS.get(limb.getKey().ordinal()), angles.x(), angles.y(), angles.z());
        }
        nbt.end();
        nbt.begin("equipment");
        for (var slot : stand.equipment().entrySet()) {
            writeItem(slot.getKey().name().toLowerCase(Locale.ROOT), slot.getValue());
        }
        nbt.end();
    }

    private void writeItem(String name, HeldItem item) throws IOException {
        nbt.begin(name);
        nbt.text("id", item.id());
        nbt.int32("count", 1);
        if (item.color() >= 0) {
            nbt.begin("components");
            nbt.int32("minecraft:dyed_color", item.color());
            nbt.end();
        }
        nbt.end();
    }
}
