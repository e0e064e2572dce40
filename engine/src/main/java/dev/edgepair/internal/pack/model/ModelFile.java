package dev.edgepair.internal.pack.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.pack.source.ResourceId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One model file, named {@code file} in messages. What is null is left to its parent.
 *
 * @param blended the texture variables that have {@code force_translucent}
 * @param loader the code of a mod or of the game that makes its shape
 */
record ModelFile(
        String file,
        boolean builtIn,
        @Nullable ResourceId parent,
        Map<String, String> textures,
        Set<String> blended,
        @Nullable List<Element> elements,
        @Nullable Boolean ambientOcclusion,
        @Nullable String loader) {
    private static final List<String> LOADER_KEYS = List.of("loader", "fabric:type", "porting_lib:loader");

    static ModelFile parse(JsonObject json, String file, boolean builtIn) {
        String parent = Json.has(json, "parent") ? Json.text(json.get("parent"), "parent") : "";
        String loader = parent.contains("builtin/") || isMesh(parent) ? parent : null;
        boolean inherits = !parent.isEmpty() && loader == null;
        for (String key : LOADER_KEYS) {
            JsonElement named = json.get(key) instanceof JsonObject object ? object.get("id") : json.get(key);
            loader = named == null ? loader : Json.text(named, key);
        }
        Map<String, String> textures = new HashMap<>();
        Set<String> blended = new HashSet<>();
        for (var entry : Json.child(json, "textures").entrySet()) {
            JsonElement name = entry.getValue();
            if (name instanceof JsonObject object) {
                name = object.get("sprite");
                if (Json.flag(object, "force_translucent", false)) {
                    blended.add(entry.getKey());
                }
            }
            textures.put(entry.getKey(), Json.text(name, entry.getKey()));
        }
        List<Element> elements = new ArrayList<>();
        for (JsonElement element : Json.list(json.get("elements"))) {
            elements.add(Element.parse(Json.object(element, "elements")));
        }
        return new ModelFile(
                file,
                builtIn,
                inherits ? ResourceId.parse(parent) : null,
                textures,
                blended,
                Json.has(json, "elements") ? elements : null,
                Json.has(json, "ambientocclusion") ? Json.flag(json, "ambientocclusion", true) : null,
                loader);
    }

    /** Older mods name a mesh where a model belongs. */
    static boolean isMesh(String name) {
        return name.endsWith(".obj") || name.endsWith(".b3d");
    }

    static ModelFile ofMesh(ResourceId id) {
        return new ModelFile(id.toString(), false, null, Map.of(), Set.of(), null, null, id.toString());
    }
}
