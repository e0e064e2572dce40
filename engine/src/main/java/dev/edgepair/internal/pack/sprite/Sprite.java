package dev.edgepair.internal.pack.sprite;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.PackFormat;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Texture;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pack's texture while its pixels can still be asked about and painted over. */
public final class Sprite {
    /** Alpha within this of clear or opaque is a slip of the brush, not translucency. */
    private static final int SLIP = 12;

    private final String name;
    private final int format;
    private final Animation drawn;
    private final Animation animation;
    private final boolean translucent;
    private final boolean opaque;
    private final Memo<Long, Material> materials = new Memo<>();
    private @Nullable Texture texture;
    private @Nullable Sprite blended;

    /** Unless the frames are translucent, each pixel is made wholly clear or opaque. */
    Sprite(String name, Animation drawn, int format) {
        this(name, drawn, format, false);
    }

    private Sprite(String name, Animation drawn, int format, boolean keepAlpha) {
        this.name = name;
        this.format = format;
        this.drawn = drawn;
        long visible = 0;
        long partial = 0;
        boolean soft = false;
        int all = -1;
        for (Image frame : drawn.frames()) {
            for (int pixel : frame.pixels()) {
                int alpha = pixel >>> 24;
                visible += alpha > SLIP ? 1 : 0;
                partial += alpha > SLIP && alpha < 0xFF - SLIP ? 1 : 0;
                soft |= alpha != 0 && alpha != 0xFF;
                all &= pixel;
            }
        }
        // A few soft edges do not justify sorting and blending every leaf.
        translucent = 4 * partial > visible || (keepAlpha && soft);
        animation = soft && !translucent ? hardened(drawn) : drawn;
        opaque = translucent ? all >>> 24 == 0xFF : all < 0;
    }

    private static Animation hardened(Animation drawn) {
        List<Image> frames = new ArrayList<>();
        for (Image frame : drawn.frames()) {
            int[] pixels = frame.pixels().clone();
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = pixels[i] & 0xFFFFFF | pixels[i] >> 31 << 24;
            }
            frames.add(new Image(frame.width(), frame.height(), pixels));
        }
        return new Animation(frames, drawn.frameAtTick());
    }

    public static Sprite of(String name, Image image) {
        return new Sprite(name, Animation.still(image, name), PackFormat.NEWEST);
    }

    /** This sprite with every partly clear pixel as it was drawn, however few there are. */
    public synchronized Sprite blended() {
        if (blended == null) {
            blended = animation == drawn ? this : new Sprite(name, drawn, format, true);
        }
        return blended;
    }

    /** The {@link PackFormat} of the pack that it is from. */
    public int format() {
        return format;
    }

    public boolean isBuiltIn() {
        return format == PackFormat.BUILT_IN;
    }

    /** The first frame as it was drawn, not to be changed. */
    public Image image() {
        return drawn.frames().get(0);
    }

    public synchronized Texture texture() {
        if (texture == null) {
            texture = Texture.animated(name, animation.frames(), animation.frameAtTick());
            texture = name.contains("leaves") ? texture.asFoliage() : texture;
        }
        return texture;
    }

    /** Equal materials of one sprite are one object, so that the mesher can compare them with {@code ==}. */
    public Material material(int tint, Layer layer, boolean twoSided) {
        Long key = (long) tint << 3 | layer.ordinal() << 1 | (twoSided ? 1 : 0);
        Material known = materials.find(key);
        return known != null ? known : materials.keep(key, new Material(texture(), tint, layer, twoSided));
    }

    /** The layer for the whole tile. */
    public Layer layer() {
        if (opaque) {
            return Layer.SOLID;
        }
        return translucent ? Layer.TRANSLUCENT : Layer.CUTOUT;
    }

    /** The cheapest layer that draws a part of the tile, or null if nothing is there to draw. */
    public @Nullable Layer layer(double minU, double minV, double maxU, double maxV) {
        if (opaque) {
            return Layer.SOLID;
        }
        int all = -1;
        int any = 0;
        for (Image frame : animation.frames()) {
            int[] columns = span(minU, maxU, frame.width());
            int[] rows = span(minV, maxV, frame.height());
            for (int y = rows[0]; y < rows[1]; y++) {
                for (int x = columns[0]; x < columns[1]; x++) {
                    int pixel = frame.get(Math.floorMod(x, frame.width()), Math.floorMod(y, frame.height()));
                    all &= pixel;
                    any |= pixel;
                }
                if (all >>> 24 != 0xFF && any >>> 24 != 0) {
                    return layer();
                }
            }
        }
        return any >>> 24 == 0 ? null : Layer.SOLID;
    }

    /** The first pixel that a range of coordinates touches, and the one after its last. */
    private static int[] span(double min, double max, int size) {
        int first = (int) Math.floor(min * size + 1e-3);
        int end = Math.max(first + 1, (int) Math.ceil(max * size - 1e-3));
        return new int[] {first, Math.min(end, first + size)};
    }

    /** Where an overlay lies: it gives the overlay's u and v under a point of the tile, or null beside it. */
    public interface Mapping {
        double @Nullable [] overlayAt(double u, double v);
    }

    /** This sprite with another painted on, each under its own tint. If both move, the overlay stands still. */
    public Sprite under(int tint, Sprite overlay, int overlayTint, Mapping mapping) {
        boolean overlayMoves = animation.frames().size() == 1;
        Animation moving = overlayMoves ? overlay.animation : animation;
        List<Image> frames = new ArrayList<>();
        for (int frame = 0; frame < moving.frames().size(); frame++) {
            Image base = animation.frames().get(overlayMoves ? 0 : frame);
            Image top = overlay.animation.frames().get(overlayMoves ? frame : 0);
            var result = new Image(Math.max(base.width(), top.width()), Math.max(base.height(), top.height()));
            for (int y = 0; y < result.height(); y++) {
                for (int x = 0; x < result.width(); x++) {
                    double u = (x + 0.5) / result.width();
                    double v = (y + 0.5) / result.height();
                    double[] at = mapping.overlayAt(u, v);
                    int paint = at == null ? 0 : Argb.multiply(Sheets.sample(top, at[0], at[1]), overlayTint);
                    result.set(x, y, Argb.over(paint, Argb.multiply(Sheets.sample(base, u, v), tint)));
                }
            }
            frames.add(result);
        }
        return new Sprite(name + "+" + overlay.name, new Animation(frames, moving.frameAtTick()), format);
    }
}
