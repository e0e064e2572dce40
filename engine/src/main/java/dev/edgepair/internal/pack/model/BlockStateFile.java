package dev.edgepair.internal.pack.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.world.BlockState;
import java.util.ArrayList;
import java.util.List;

/** Says which models a block shows in each of its states. */
public final class BlockStateFile {
    private record Case(Condition when, List<ModelPlacement> choices) {}

    private final String file;
    private final int gameFormat;
    private final List<Case> variants = new ArrayList<>();
    private final List<Case> multipart = new ArrayList<>();

    BlockStateFile(JsonObject json, String file, int gameFormat) {
        this.file = file;
        this.gameFormat = gameFormat;
        if (json.has("forge_marker")) {
            throw new JsonParseException("is in Forge's own format, which needs its loader");
        }
        for (var variant : Json.child(json, "variants").entrySet()) {
            variants.add(new Case(Condition.ofKey(variant.getKey()), choices(variant.getValue())));
        }
        for (JsonElement item : Json.list(json.get("multipart"))) {
            JsonObject part = Json.object(item, "multipart");
            multipart.add(new Case(Condition.ofWhen(Json.child(part, "when")), choices(part.get("apply"))));
        }
        if (variants.isEmpty() && multipart.isEmpty()) {
            throw new JsonParseException("has neither \"variants\" nor \"multipart\"");
        }
    }

    private static List<ModelPlacement> choices(JsonElement json) {
        List<ModelPlacement> choices = new ArrayList<>();
        for (JsonElement item : Json.list(json)) {
            ModelPlacement choice = ModelPlacement.parse(Json.object(item, "variant"));
            if (choice.weight() > 0) {
                choices.add(choice);
            }
        }
        return choices;
    }

    /** How a message names it. */
    public String file() {
        return file;
    }

    /** The pack format of the game whose way of drawing lots applies. */
    public int gameFormat() {
        return gameFormat;
    }

    public boolean isMultipart() {
        return !multipart.isEmpty();
    }

    /**
     * The parts of a state, each a list of which one is chosen by weight. A state that fits no variant, as one from
     * another version may, takes the nearest.
     */
    public List<List<ModelPlacement>> partsOf(BlockState state) {
        List<List<ModelPlacement>> parts = new ArrayList<>();
        Case nearest = null;
        int fewest = Integer.MAX_VALUE;
        for (Case variant : variants) {
            int misses = variant.when.misses(state);
            if (misses < fewest) {
                nearest = variant;
                fewest = misses;
            }
            if (fewest == 0) {
                break;
            }
        }
        if (nearest != null && (fewest == 0 || multipart.isEmpty())) {
            return List.of(nearest.choices);
        }
        for (Case part : multipart) {
            if (part.when.misses(state) == 0) {
                parts.add(part.choices);
            }
        }
        return parts;
    }
}
