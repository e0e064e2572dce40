package dev.edgepair.internal.pack.sprite;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.edgepair.BadInputException;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.Pack;
import dev.edgepair.internal.pack.source.PackLimits;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The atlas files of a stack, merged as the game merges them. Nothing is stitched: they only say what a name means. */
final class Atlases {
    /** The game's atlas for each folder that is not in {@code blocks}. */
    private static final String[][] FOLDERS = {
        {"entity/chest/", "chests"},
        {"entity/bed/", "beds"},
        {"entity/signs/", "signs"},
        {"entity/banner", "banner_patterns"},
        {"entity/shulker/", "shulker_boxes"},
        {"entity/decorated_pot/", "decorated_pot"},
    };

    private final PackStack packs;
    private final Memo<String, List<AtlasSource>> merged = new Memo<>();

    Atlases(PackStack packs) {
        this.packs = packs;
    }

    /** The sources that may give a sprite, with the one that overrules the others first. */
    List<AtlasSource> sourcesOf(ResourceId sprite) {
        String atlas = "blocks";
        for (String[] folder : FOLDERS) {
            atlas = sprite.path().startsWith(folder[0]) ? folder[1] : atlas;
        }
        List<AtlasSource> known = merged.find(atlas);
        if (known != null) {
            return known;
        }
        List<AtlasSource> sources = new ArrayList<>();
        for (List<AtlasSource> own : packs.findAll(Kind.ATLAS, ResourceId.parse(atlas), this::read)) {
            sources.addAll(own);
        }
        return merged.keep(atlas, sources);
    }

    private @Nullable List<AtlasSource> read(Pack pack, ResourceId id) throws BadInputException {
        JsonObject json = pack.json(Kind.ATLAS, id);
        if (json == null) {
            return null;
        }
        String file = pack.describe(Kind.ATLAS, id);
        List<AtlasSource> sources = new ArrayList<>();
        int searches = 0;
        for (JsonElement item : Json.list(json.get("sources"))) {
            JsonObject entry = Json.object(item, "sources");
            AtlasSource source = AtlasSource.parse(entry, file);
            if (source == null) {
                packs.leaveOut(file, "sources that need a mod, such as " + Json.text(entry.get("type"), "type"));
                continue;
            }
            sources.add(source);
            searches += source instanceof AtlasSource.Single || source instanceof AtlasSource.Unstitch ? 0 : 1;
            if (searches > PackLimits.RULES) {
                throw PackLimits.passed(
                        file, "has more than the limit of " + PackLimits.RULES + " folders, palettes and filters");
            }
        }
        Collections.reverse(sources);
        return sources;
    }
}
