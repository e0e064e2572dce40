package dev.edgepair.internal.pack.sprite;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.pack.source.PackLimits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The frames of a texture, and which of them shows at each tick. */
record Animation(List<Image> frames, int[] frameAtTick) {
    /** An hour; a longer loop starts again early. */
    private static final int MAX_TICKS = 72_000;

    private static final int MAX_FRAMES = 1024;

    /** Each step of a fade is a stored frame, so fades get fewer steps as the frames grow. */
    private static final int MAX_FADE_STEPS = 8;

    private static final int FADE_PIXELS = 1 << 18;

    private record Showing(int index, int ticks) {}

    static Animation still(Image image, String file) {
        requireFits(image.width(), image.height(), file);
        return new Animation(List.of(image), new int[] {0});
    }

    /** Cuts a sheet into frames, as the {@code animation} of its {@code .mcmeta} says. */
    static Animation of(Image sheet, JsonObject meta, String file) {
        int side = Math.min(sheet.width(), sheet.height());
        int width = (int) Json.number(meta, "width", Json.has(meta, "height") ? sheet.width() : side);
        int height = (int) Json.number(meta, "height", Json.has(meta, "width") ? sheet.height() : side);
        if (width < 1 || height < 1 || width > sheet.width() || height > sheet.height()) {
            throw Json.wrong("width\" and \"height", "within the picture");
        }
        requireFits(width, height, file);
        List<Showing> order = order(meta, (sheet.width() / width) * (sheet.height() / height));
        long squared = (long) Math.max(width, height) * Math.max(width, height);
        var shown = new BitSet();
        long ticks = 0;
        for (Showing showing : order) {
            shown.set(showing.index);
            ticks += showing.ticks;
        }
        if (squared * shown.cardinality() > PackLimits.TEXTURE_PIXELS) {
            throw PackLimits.passed(
                    file, "its frames, made square, pass the limit of " + PackLimits.TEXTURE_PIXELS + " pixels");
        }
        long affordable = Math.min(FADE_PIXELS / squared, MAX_FRAMES) / order.size();
        int fadeSteps = Json.flag(meta, "interpolate", false) ? (int) Math.min(MAX_FADE_STEPS, affordable) : 1;
        List<Image> frames = new ArrayList<>();
        Map<Integer, Integer> made = new HashMap<>();
        int[] frameAtTick = new int[(int) Math.min(MAX_TICKS, ticks)];
        int tick = 0;
        for (int i = 0; i < order.size(); i++) {
            Showing now = order.get(i);
            int next = order.get((i + 1) % order.size()).index;
            int steps = Math.max(1, Math.min(fadeSteps, now.ticks));
            for (int t = 0; t < now.ticks && tick < frameAtTick.length; t++) {
                int share = t * steps / now.ticks * 256 / steps;
                int key = (now.index * MAX_FRAMES + (share > 0 ? next : 0)) * 256 + share;
                if (made.putIfAbsent(key, frames.size()) == null) {
                    Image frame = cut(sheet, now.index, width, height);
                    frames.add(share > 0 ? fade(frame, cut(sheet, next, width, height), share) : frame);
                }
                frameAtTick[tick++] = Objects.requireNonNull(made.get(key));
            }
        }
        return new Animation(frames, frameAtTick);
    }

    private static void requireFits(int width, int height, String file) {
        if (Math.max(width, height) > PackLimits.FRAME_SIDE) {
            throw PackLimits.passed(
                    file, width + "x" + height + " is over the limit of " + PackLimits.FRAME_SIDE + " pixels a side");
        }
    }

    /** As in the game, a frame that the sheet lacks is dropped, and no list means every frame in turn. */
    private static List<Showing> order(JsonObject meta, int count) {
        int usual = Math.max(1, (int) Json.number(meta, "frametime", 1));
        List<Showing> order = new ArrayList<>();
        for (JsonElement item : Json.list(meta.get("frames"))) {
            Showing showing = item instanceof JsonObject timed
                    ? new Showing((int) Json.number(timed, "index", -1), (int) Json.number(timed, "time", usual))
                    : new Showing((int) Json.number(item, "frames"), usual);
            if (showing.index >= 0 && showing.index < Math.min(count, MAX_FRAMES) && showing.ticks > 0) {
                order.add(showing);
            }
        }
        if (order.isEmpty()) {
            for (int index = 0; index < Math.min(count, MAX_FRAMES); index++) {
                order.add(new Showing(index, usual));
            }
        }
        return order;
    }

    private static Image cut(Image sheet, int index, int width, int height) {
        int columns = sheet.width() / width;
        var frame = new Image(width, height);
        for (int y = 0; y < height; y++) {
            int from = (index / columns * height + y) * sheet.width() + index % columns * width;
            System.arraycopy(sheet.pixels(), from, frame.pixels(), y * width, width);
        }
        return frame;
    }

    /** Moves the colours {@code share} 256ths of the way to the next frame's, and keeps the outline. */
    private static Image fade(Image frame, Image next, int share) {
        int[] pixels = frame.pixels();
        for (int i = 0; i < pixels.length; i++) {
            int faded = Argb.over(Argb.scaleAlpha(next.pixels()[i], share), pixels[i] | 0xFF000000);
            pixels[i] = faded & (pixels[i] | 0xFFFFFF);
        }
        return frame;
    }
}
