package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.model.FaceLight;
import dev.edgepair.internal.pack.model.Patch;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.Decoration.HeldItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Items, in frames and on armour stands: a picture from {@code textures/item}, or else the block of that name. */
final class Wares {
    static final int UNDYED_LEATHER = 0xA06540;

    /** The picture of an item that has one for each of several states. */
    private static final List<String> ENDINGS = List.of("", "_16", "_standby");

    private static final int EDGE_STRIPS = 16;

    /** Either a picture or a block's faces. */
    record Ware(@Nullable Sprite picture, int tint, List<FigureFace> block) {}

    private final PackStack packs;
    private final Sprites sprites;
    private final CodedShapes.BlockFaces blocks;

    Wares(PackStack packs, Sprites sprites, CodedShapes.BlockFaces blocks) {
        this.packs = packs;
        this.sprites = sprites;
        this.blocks = blocks;
    }

    Ware of(HeldItem item) {
        ResourceId id = ResourceId.parse(item.id());
        String name = id.path().replace("enchanted_golden", "golden");
        for (String ending : ENDINGS) {
            Sprite picture = sprites.find(id.withPath("item/" + name + ending));
            if (picture != null) {
                boolean leather = name.startsWith("leather_");
                int color = item.color() >= 0 ? item.color() : UNDYED_LEATHER;
                return new Ware(picture, leather ? 0xFF000000 | color : Argb.WHITE, List.of());
            }
        }
        List<FigureFace> block = blocks.of(item.id());
        if (block.isEmpty()) {
            packs.leaveOut("items", "those that no pack has a picture of, such as " + id + "; drawn as a parcel");
            return new Ware(sprites.get("item/parcel"), Argb.WHITE, block);
        }
        // Plants, torches and rails are not shaded, and are shown flat.
        FigureFace last = block.get(block.size() - 1);
        return last.light().isShaded() || block.get(0).light().isShaded()
                ? new Ware(null, Argb.WHITE, block)
                : new Ware(last.sprite(), last.tint(), List.of());
    }

    /** A head fills only the lower middle of its block, and is shown larger. */
    static boolean isHead(HeldItem item) {
        return item.id().endsWith("_head") || item.id().endsWith("_skull");
    }

    /** Sixteen units across, about the joint. */
    static void add(Armature rig, Joint at, Ware ware) {
        Sprite picture = ware.picture;
        if (picture == null) {
            rig.attach(at.moved(-8, -8, -8), ware.block);
            return;
        }
        addFront(rig, at.moved(0, 0, 0.5), picture, ware.tint);
        rig.picture(at.moved(8, -8, -0.5).aboutY(180), picture, ware.tint, FaceLight.USUAL, 16, 16, 1, 0, 0, 1);
        // Strips across each row and column give it thickness.
        for (int i = 0; i < EDGE_STRIPS; i++) {
            double middle = (i + 0.5) / EDGE_STRIPS;
            double along = 16 * middle;
            strip(
                    rig,
                    ware,
                    picture,
                    at.corner(-8, 8 - along, -0.5, 0, middle),
                    at.corner(-8, 8 - along, 0.5, 0, middle),
                    at.corner(8, 8 - along, -0.5, 1, middle));
            strip(
                    rig,
                    ware,
                    picture,
                    at.corner(along - 8, 8, -0.5, middle, 0),
                    at.corner(along - 8, 8, 0.5, middle, 0),
                    at.corner(along - 8, -8, -0.5, middle, 1));
        }
    }

    static void addFront(Armature rig, Joint at, Sprite picture, int tint) {
        rig.picture(at.moved(-8, -8, 0), picture, tint, FaceLight.USUAL, 16, 16, 0, 0, 1, 1);
    }

    private static void strip(
            Armature rig, Ware ware, Sprite picture, double[] first, double[] second, double[] fourth) {
        rig.add(new FigureFace(Patch.through(first, second, fourth), picture, ware.tint, FaceLight.USUAL, true));
    }
}
