package dev.edgepair.internal.pack.figure;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.art.Scenery;
import dev.edgepair.internal.pack.model.FaceLight;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sheets;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.Decoration.HeldItem;
import dev.edgepair.internal.world.Decoration.ItemFrame;
import dev.edgepair.internal.world.Decoration.Painting;
import java.util.List;

/** Item frames and paintings. Thread-safe. */
final class Hangings {
    /** Before 1.14 all paintings shared one sheet of 16×16 blocks. Each row here is x and y, then names from there on. */
    private static final String[] OLD_SHEET = {
        "0 0 kebab aztec alban aztec2 bomb plant wasteland",
        "0 2 pool courbet sea sunset creebet",
        "0 4 wanderer graham",
        "0 6 fighters",
        "0 8 match bust stage void skull_and_roses wither",
        "0 12 pointer pigscene burning_skull",
        "12 4 skeleton",
        "12 7 donkey_kong"
    };

    /** A picture in the top left of a square texture, up to u and v. */
    private record Artwork(Sprite sprite, double u, double v) {}

    private final Sprites sprites;
    private final Wares wares;
    private final PaintAllowance allowance;
    private final Memo<List<Object>, Artwork> artworks = new Memo<>();

    Hangings(Sprites sprites, Wares wares, PaintAllowance allowance) {
        this.allowance = allowance;
        this.sprites = sprites;
        this.wares = wares;
    }

    void frame(Armature rig, ItemFrame frame) {
        Joint wall = Joint.MIDDLE.facing(frame.facing()).moved(0, 0, -8);
        HeldItem item = frame.item();
        if (item != null && item.id().equals("minecraft:filled_map")) {
            // What a map shows is kept apart from the frame, and is not read.
            Sprite paper = sprites.findAny("map/map_background");
            rig.box(wall, Hide.plain(sprites.get("block/birch_planks")), -8, -8, 0, 16, 16, 0.85);
            Wares.addFront(
                    rig, wall.moved(0, 0, 1), paper != null ? paper : sprites.get("block/blank_map"), Argb.WHITE);
            return;
        }
        if (!frame.invisible()) {
            Hide wood = Hide.plain(sprites.get("block/birch_planks"));
            rig.box(wall, wood, -6, -6, 0, 12, 1, 1);
            rig.box(wall, wood, -6, 5, 0, 12, 1, 1);
            rig.box(wall, wood, -6, -5, 0, 1, 10, 1);
            rig.box(wall, wood, 5, -5, 0, 1, 10, 1);
            Sprite backing = sprites.get(frame.glowing() ? "block/glow_item_frame" : "block/item_frame");
            rig.box(wall.aboutX(180), Hide.plain(backing), -5, -5, -0.5, 10, 10, 0.5);
        }
        if (item != null) {
            Joint at = wall.moved(0, 0, frame.invisible() ? 0 : 1).aboutZ(-45 * frame.rotation());
            show(rig, Wares.isHead(item) ? at.moved(0, 2, 0).scaled(2) : at, wares.of(item), frame.glowing());
        }
    }

    private static void show(Armature rig, Joint at, Wares.Ware ware, boolean glowing) {
        var shown = new Armature();
        Sprite picture = ware.picture();
        if (picture != null) {
            Wares.addFront(shown, at.moved(0, 0, 0.25).scaled(0.5), picture, ware.tint());
        } else {
            Wares.add(shown, at.aboutY(180).scaled(0.25), ware);
        }
        for (FigureFace face : shown.faces()) {
            FaceLight light = glowing ? new FaceLight(face.light().shadeAs(), 15) : face.light();
            rig.add(new FigureFace(face.patch(), face.sprite(), face.tint(), light, face.twoSided()));
        }
    }

    void painting(Armature rig, Painting painting) {
        int width = 16 * painting.width();
        int height = 16 * painting.height();
        Joint at = Joint.MIDDLE
                .facing(painting.facing())
                .moved(
                        -8 - 16 * Math.floorDiv(painting.width() - 1, 2),
                        -8 - 16 * Math.floorDiv(painting.height() - 1, 2),
                        -8);
        Sprite back = sprites.findAny("painting/back");
        rig.box(at, Hide.plain(back != null ? back : sprites.get("block/oak_planks")), 0, 0, 0, width, height, 1);
        Artwork art = artwork(painting);
        rig.picture(at.moved(0, 0, 1), art.sprite, Argb.WHITE, FaceLight.USUAL, width, height, 0, 0, art.u, art.v);
    }

    private Artwork artwork(Painting painting) {
        List<Object> key = List.of(painting.variant(), painting.width(), painting.height());
        Artwork known = artworks.find(key);
        if (known != null) {
            return known;
        }
        if (!allowance.admits(16 * Math.max(painting.width(), painting.height()))) {
            return new Artwork(sprites.get("block/blank_map"), 1, 1);
        }
        ResourceId id = ResourceId.parse(painting.variant());
        Image image = imageOf(id, painting.width(), painting.height());
        // Stretching three blocks to a power of two would make its pixels uneven.
        Image square = Sheets.squared(image);
        return artworks.keep(
                key,
                new Artwork(
                        Sprite.of("painting/" + id.path(), square),
                        (double) image.width() / square.width(),
                        (double) image.height() / square.height()));
    }

    private Image imageOf(ResourceId id, int width, int height) {
        Sprite own = sprites.find(id.withPath("painting/" + id.path()));
        if (own != null) {
            return own.image();
        }
        Sprite sheet = sprites.findAny("painting/paintings_kristoffer_zetterstrand");
        for (int row = 0; sheet != null && row < OLD_SHEET.length; row++) {
            List<String> words = List.of(OLD_SHEET[row].split(" "));
            int place = words.indexOf(id.shortName()) - 2;
            if (place >= 0) {
                int x = Integer.parseInt(words.get(0)) + place * width;
                return Sheets.part(
                        sheet.image(), x / 16.0, Integer.parseInt(words.get(1)) / 16.0, width / 16.0, height / 16.0);
            }
        }
        return Scenery.paint(id.path(), 16 * width, 16 * height);
    }
}
