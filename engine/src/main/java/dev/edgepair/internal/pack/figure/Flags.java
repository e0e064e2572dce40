package dev.edgepair.internal.pack.figure;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sheets;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.BlockEntity.BannerLayer;
import dev.edgepair.internal.world.BlockState;
import java.util.Arrays;
import java.util.List;

/** Banners. The layers of each design are painted once into one cloth. Thread-safe. */
final class Flags {
    /** The sheet's side, in the units of its boxes. */
    private static final int SHEET = 64;

    /** How far the unfolded cloth reaches on it, with a margin for filters. */
    private static final int CLOTH = 44;

    /** However sharp a pack is, so that a hall of banners stays small. */
    private static final int MAX_SIDE = 128;

    /** The game draws no more. */
    private static final int MAX_LAYERS = 16;

    private final PackStack packs;
    private final Sprites sprites;
    private final PaintAllowance allowance;
    private final Memo<String, Sprite> cloths = new Memo<>();

    Flags(PackStack packs, Sprites sprites, PaintAllowance allowance) {
        this.allowance = allowance;
        this.packs = packs;
        this.sprites = sprites;
    }

    /** Adds nothing, and says so, for a plain banner whose texture no pack has. */
    boolean add(Armature rig, BlockState state, List<BannerLayer> layers) {
        Sprite sheet = sprites.findAny("entity/banner/banner_base", "entity/banner_base");
        if (sheet == null && layers.isEmpty()) {
            return false;
        }
        boolean onWall = Stance.isOnWall(state);
        Joint middle = Joint.MIDDLE.aboutY(-Stance.turn(state));
        Joint at =
                (onWall ? middle.moved(0, -47 / 3.0, -7) : middle).aboutX(180).scaled(2 / 3.0);
        Hide wood = sheet == null ? Hide.plain(sprites.get("block/oak_planks")) : Hide.sheet(sheet, SHEET, SHEET);
        rig.box(at, wood, 0, 42, -10, -32, -1, 20, 2, 2);
        if (!onWall) {
            rig.box(at, wood, 44, 0, -1, -30, -1, 2, 42, 2);
        }
        Sprite cloth =
                cloth(DyeColor.named(Stance.material(state)), layers.subList(0, Math.min(MAX_LAYERS, layers.size())));
        rig.box(at, Hide.sheet(cloth, SHEET, SHEET), 0, 0, -10, -32, -2, 20, 40, 1);
        return true;
    }

    private Sprite cloth(DyeColor field, List<BannerLayer> layers) {
        var design = new StringBuilder("banner/").append(field.word());
        for (BannerLayer layer : layers) {
            design.append('+').append(layer.dye()).append(' ').append(layer.pattern());
        }
        Sprite known = cloths.find(design.toString());
        if (known != null) {
            return known;
        }
        Sprite base = sprites.findAny("entity/banner/base");
        int side = base == null
                ? SHEET
                : Math.max(SHEET, Math.min(MAX_SIDE, base.image().width()));
        if (!layers.isEmpty() && !allowance.admits(side)) {
            return cloth(field, List.of());
        }
        var cloth = new Image(side, side);
        Arrays.fill(cloth.pixels(), field.cloth);
        paint(cloth, ResourceId.parse("base"), field);
        for (BannerLayer layer : layers) {
            paint(cloth, ResourceId.parse(layer.pattern()), DyeColor.named(layer.dye()));
        }
        return cloths.keep(design.toString(), Sprite.of(design.toString(), cloth));
    }

    private void paint(Image cloth, ResourceId pattern, DyeColor dye) {
        Sprite drawn = sprites.find(pattern.withPath("entity/banner/" + pattern.path()));
        if (drawn == null && !Blazons.has(pattern.shortName())) {
            packs.leaveOut("banners", "patterns that no pack has, such as " + pattern);
            return;
        }
        Image wool = sprites.get("block/" + dye.word() + "_wool").image();
        int side = cloth.width();
        for (int y = 0; y < side * CLOTH / SHEET; y++) {
            for (int x = 0; x < side * CLOTH / SHEET; x++) {
                double u = (x + 0.5) / side;
                double v = (y + 0.5) / side;
                int paint = drawn != null
                        ? Argb.multiply(Sheets.sample(drawn.image(), u, v), dye.cloth)
                        : Argb.scaleAlpha(Sheets.sample(wool, 4 * u, 4 * v), coverage(pattern.path(), u, v));
                if (paint >>> 24 != 0) {
                    cloth.set(x, y, Argb.over(paint, cloth.get(x, y)));
                }
            }
        }
    }

    /** The front lies from x = 1 on the sheet, and the back, which is its mirror image, from x = 22. */
    private static int coverage(String pattern, double u, double v) {
        int across = (int) (u * SHEET);
        int x = across <= Blazons.WIDTH + 1 ? across - 1 : 2 * Blazons.WIDTH + 1 - across;
        int y = (int) (v * SHEET) - 1;
        return Blazons.coverage(
                pattern, Math.max(0, Math.min(Blazons.WIDTH - 1, x)), Math.max(0, Math.min(Blazons.HEIGHT - 1, y)));
    }
}
