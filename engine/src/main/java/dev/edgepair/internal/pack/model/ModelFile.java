package dev.edgepair.internal.pack.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.pack.source.ResourceId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One model file, named {@code file} in messages. What is null is left to its parent. */
record ModelFile(
        String file,
        @Nullable ResourceId parent,
        Map<String, String> textures,
        @Nullable List<Element> elements,
        @Nullable Boolean ambientOcclusion) {

    static ModelFile parse(JsonObject json, String file) {
        String parent = Json.has(json, "parent") ? Json.text(json.get("parent"), "parent") : "";
        Map<String, String> textures = new HashMap<>();
        for (var entry : Json.child(json, "textures").entrySet()) {
            JsonElement name = entry.getValue() instanceof JsonObject object ? object.get("sprite") : entry.getValue();
            textures.put(entry.getKey(), Json.text(name, entry.getKey()));
        }
        List<Element> elements = new ArrayList<>();
        for (JsonElement element : Json.list(json.get("elements"))) {
            elements.add(Element.parse(Json.object(element, "elements")));
        }
        return new ModelFile(
                file,
                // The game draws the "builtin" parents in code; as files they add nothing.
                parent.isEmpty() || parent.contains("builtin/") ? null : ResourceId.parse(parent),
                textures,
                elements.isEmpty() ? null : elements,
                Json.has(json, "ambientocclusion") ? Json.flag(json, "ambientocclusion", true) : null);
    }
}
