package dev.edgepair.internal.pack.sprite;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.pack.source.NameFilter;
import dev.edgepair.internal.pack.source.ResourceId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One of the {@code sources} of an atlas file, which give a sprite some other picture than the file of its name. */
sealed interface AtlasSource {
    /** The files under {@code textures}. Each call gives null if there is none. */
    interface TextureFiles {
        @Nullable
        Sprite sprite(ResourceId file);

        @Nullable
        Image image(ResourceId file);
    }

    /** Null if this source has no such sprite. */
    @Nullable
    Sprite supply(ResourceId id, TextureFiles files);

    /** Null for a type that only a mod knows. */
    static @Nullable AtlasSource parse(JsonObject json, String file) {
        return switch (id(json, "type").shortName()) {
            case "directory" -> new Directory(text(json, "source", ""), text(json, "prefix", ""));
            case "single" ->
                new Single(id(json, "resource"), id(json, Json.has(json, "sprite") ? "sprite" : "resource"));
            case "filter" -> new Removal(new NameFilter(Json.child(json, "pattern"), file));
            case "unstitch" -> Unstitch.parse(json);
            case "paletted_permutations" -> Permutations.parse(json);
            default -> null;
        };
    }

    private static ResourceId id(JsonObject json, String key) {
        return ResourceId.parse(Json.text(json.get(key), key));
    }

    private static String text(JsonObject json, String key, String fallback) {
        return Json.has(json, key) ? Json.text(json.get(key), key) : fallback;
    }

    record Directory(String folder, String prefix) implements AtlasSource {
        @Override
        public @Nullable Sprite supply(ResourceId id, TextureFiles files) {
            return id.path().startsWith(prefix)
                    ? files.sprite(id.withPath(folder + "/" + id.path().substring(prefix.length())))
                    : null;
        }
    }

    record Single(ResourceId file, ResourceId sprite) implements AtlasSource {
        @Override
        public @Nullable Sprite supply(ResourceId id, TextureFiles files) {
            return id.equals(sprite) ? files.sprite(file) : null;
        }
    }

    /** Takes away what the sources before it gave. */
    record Removal(NameFilter names) implements AtlasSource {
        @Override
        public @Nullable Sprite supply(ResourceId id, TextureFiles files) {
            return null;
        }
    }

    /** Each region is x, y, width and height, as shares of the sheet. */
    record Unstitch(ResourceId sheet, Map<ResourceId, double[]> regions) implements AtlasSource {
        static Unstitch parse(JsonObject json) {
            double across = Json.number(json, "divisor_x", 1);
            double down = Json.number(json, "divisor_y", 1);
            Map<ResourceId, double[]> regions = new HashMap<>();
            for (JsonElement item : Json.list(json.get("regions"))) {
                JsonObject region = Json.object(item, "regions");
                double x = Json.number(region, "x", 0) / across;
                double y = Json.number(region, "y", 0) / down;
                double width = Json.number(region, "width", 0) / across;
                double height = Json.number(region, "height", 0) / down;
                if (!(x >= 0 && y >= 0 && width > 0 && height > 0 && x + width < 1.001 && y + height < 1.001)) {
                    throw Json.wrong("regions", "within the picture");
                }
                regions.put(id(region, "sprite"), new double[] {x, y, width, height});
            }
            return new Unstitch(id(json, "resource"), regions);
        }

        @Override
        public @Nullable Sprite supply(ResourceId id, TextureFiles files) {
            double[] at = regions.get(id);
            Image image = at == null ? null : files.image(sheet);
            return at == null || image == null
                    ? null
                    : Sprite.of(id.shortName(), Sheets.part(image, at[0], at[1], at[2], at[3]));
        }
    }

    /** Each texture in the colours of each palette, named with that palette's ending. */
    record Permutations(Set<ResourceId> textures, ResourceId key, Map<String, ResourceId> palettes)
            implements AtlasSource {
        static Permutations parse(JsonObject json) {
            Set<ResourceId> textures = new HashSet<>();
            for (JsonElement item : Json.list(json.get("textures"))) {
                textures.add(ResourceId.parse(Json.text(item, "textures")));
            }
            JsonObject listed = Json.child(json, "permutations");
            Map<String, ResourceId> palettes = new HashMap<>();
            for (String ending : listed.keySet()) {
                palettes.put(text(json, "separator", "_") + ending, id(listed, ending));
            }
            return new Permutations(textures, id(json, "palette_key"), palettes);
        }

        @Override
        public @Nullable Sprite supply(ResourceId id, TextureFiles files) {
            for (int end = id.path().length() - 1; end > 0; end--) {
                ResourceId palette = palettes.get(id.path().substring(end));
                ResourceId texture = id.withPath(id.path().substring(0, end));
                if (palette != null && textures.contains(texture)) {
                    Image image = files.image(texture);
                    Image from = files.image(key);
                    Image to = files.image(palette);
                    return image == null || from == null || to == null
                            ? null
                            : Sprite.of(id.shortName(), Sheets.recolored(image, from, to));
                }
            }
            return null;
        }
    }
}
