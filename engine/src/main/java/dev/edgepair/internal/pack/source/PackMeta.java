package dev.edgepair.internal.pack.source;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code pack.mcmeta} says.
 *
 * @param format the oldest that its base files are written for, or 0 if it does not say
 * @param newest the newest format that it or an overlay is for, up to {@link PackFormat#NEWEST}
 * @param filters of the files that it hides in the packs below it
 */
record PackMeta(int format, int newest, List<Overlay> overlays, List<NameFilter> filters) {
    static final PackMeta NONE = new PackMeta(0, 0, List.of(), List.of());

    /** A folder whose files replace the pack's own, for games whose format lies in a range. */
    record Overlay(String folder, int from, int to) {}

    static PackMeta parse(JsonObject json, String file) {
        JsonObject pack = Json.child(json, "pack");
        int[] supported = range(pack, "supported_formats");
        int format = Json.has(pack, "pack_format") ? major(pack.get("pack_format")) : supported[0];
        int newest = Math.max(format, supported[1]);
        List<Overlay> overlays = new ArrayList<>();
        for (JsonElement item : entries(Json.child(json, "overlays"), "entries", file)) {
            JsonObject entry = Json.object(item, "entries");
            int[] formats = range(entry, "formats");
            overlays.add(new Overlay(Json.text(entry.get("directory"), "directory"), formats[0], formats[1]));
            newest = formats[0] <= PackFormat.NEWEST ? Math.max(newest, formats[1]) : newest;
        }
        List<NameFilter> filters = new ArrayList<>();
        for (JsonElement item : entries(Json.child(json, "filter"), "block", file)) {
            filters.add(new NameFilter(Json.object(item, "block"), file));
        }
        return new PackMeta(format, Math.min(newest, PackFormat.NEWEST), overlays, filters);
    }

    /** The format of the game whose jar holds this {@code version.json}, or 0. */
    static int gameFormat(JsonObject version) {
        JsonElement formats = version.get("pack_version");
        if (formats instanceof JsonObject both) {
            return major(both.get(both.has("resource") ? "resource" : "resource_major"));
        }
        return major(formats);
    }

    private static List<JsonElement> entries(JsonObject owner, String key, String file) {
        List<JsonElement> entries = Json.list(owner.get(key));
        if (entries.size() > PackLimits.RULES) {
            throw PackLimits.passed(file, "has more than the limit of " + PackLimits.RULES + " overlays or filters");
        }
        return entries;
    }

    /** The older key holds a number, a pair or an object; since 1.21.9 there is a key for each end. */
    private static int[] range(JsonObject owner, String olderKey) {
        List<JsonElement> ends = Json.list(owner.get(olderKey));
        if (owner.get(olderKey) instanceof JsonObject named) {
            ends = Json.list(named.get("min_inclusive"));
            ends.addAll(Json.list(named.get("max_inclusive")));
        }
        for (String key : List.of("min_format", "max_format")) {
            if (Json.has(owner, key)) {
                ends.add(owner.get(key));
            }
        }
        int[] range = {ends.isEmpty() ? 0 : Integer.MAX_VALUE, 0};
        for (JsonElement end : ends) {
            range[0] = Math.min(range[0], major(end));
            range[1] = Math.max(range[1], major(end));
        }
        return range;
    }

    /** Of a number or of {@code [major, minor]}. Authors write the largest int for "every later version". */
    private static int major(@Nullable JsonElement version) {
        List<JsonElement> parts = Json.list(version);
        try {
            return parts.isEmpty() ? 0 : (int) Double.parseDouble(Json.text(parts.get(0), "format"));
        } catch (NumberFormatException e) {
            throw Json.wrong("format", "a number");
        }
    }
}
