package dev.edgepair.internal.pack.builtin;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row of {@code blocks.txt} with its row of {@code shapes.txt}. Those files explain their words. */
final class BlockRule {
    private static final List<String> COMPASS = List.of("north", "east", "south", "west");

    /** What the standard models call a block's main texture. */
    private static final List<String> MAIN = List.of(
            "all", "texture", "cross", "crop", "plant", "wall", "pane", "edge", "wool", "rail", "torch", "pattern",
            "fan", "fire", "lantern", "end", "front", "back");

    private final ResourceId id;
    private final List<String> words;
    private final Table.Row shape;
    private final String ownParent;

    private BlockRule(ResourceId id, List<String> words) {
        this.id = id;
        this.words = words;
        String[] shapeAndParent = words.get(0).split(":", -1);
        shape = Table.SHAPES.get(shapeAndParent[0]);
        ownParent = shapeAndParent.length > 1 ? shapeAndParent[1] : "cube_all";
    }

    static @Nullable BlockRule find(ResourceId id) {
        Table.Row row = Table.BLOCKS.find(id.shortName());
        return row == null ? null : new BlockRule(id, row.words());
    }

    Set<String> marks() {
        List<String> all = new ArrayList<>(words);
        all.addAll(shape.words());
        Set<String> marks = new HashSet<>();
        for (String word : all) {
            if (word.startsWith("+")) {
                marks.add(word.substring(1));
            }
        }
        return marks;
    }

    JsonObject blockState() {
        var multipart = new JsonArray();
        for (List<String> line : shape.lines()) {
            int arrow = line.indexOf("->");
            var when = new JsonObject();
            for (String test : line.subList(0, arrow)) {
                String[] keyAndValue = test.split("=", 2);
                when.addProperty(keyAndValue[0], keyAndValue[1]);
            }
            var apply = new JsonObject();
            apply.addProperty(
                    "model",
                    id.namespace() + ":block/" + id.path() + ending(line).replace("|", ""));
            for (String option : line.subList(arrow + 2, line.size())) {
                if (option.equals("uvlock")) {
                    apply.addProperty(option, true);
                } else {
                    apply.addProperty(option.substring(0, 1), degrees(option.substring(2)));
                }
            }
            var part = new JsonObject();
            part.add("when", when);
            part.add("apply", apply);
            multipart.add(part);
        }
        var file = new JsonObject();
        file.add("multipart", multipart);
        return file;
    }

    /** Null if the block's shape has no model with that ending. */
    @Nullable
    JsonObject model(String wanted) {
        for (List<String> line : shape.lines()) {
            if (ending(line).replace("|", "").equals(wanted)) {
                String parent =
                        line.get(line.indexOf("->") + 1).split(":", -1)[1].replace("@", ownParent);
                String textureEnding = ending(line).split("\\|", -1)[0];
                var textures = new JsonObject();
                for (var texture : textures().entrySet()) {
                    String name = texture.getValue().replace("%", textureEnding);
                    textures.addProperty(texture.getKey(), name.startsWith("#") ? name : "block/" + name);
                }
                var model = new JsonObject();
                model.addProperty("parent", "block/" + parent);
                model.add("textures", textures);
                return model;
            }
        }
        return null;
    }

    private static String ending(List<String> line) {
        return line.get(line.indexOf("->") + 1).split(":", -1)[0];
    }

    /** A sum of angles, compass points, and sixteenths of a turn such as {@code 3n}. */
    private static double degrees(String sum) {
        double degrees = 0;
        for (String term : sum.split("\\+", -1)) {
            if (COMPASS.contains(term)) {
                degrees += 90 * COMPASS.indexOf(term);
            } else {
                degrees += Integer.parseInt(term.replace("n", "")) * (term.endsWith("n") ? 22.5 : 1);
            }
        }
        return degrees % 360;
    }

    private Map<String, String> textures() {
        Map<String, String> textures = new LinkedHashMap<>(Map.of("side", id.path()));
        for (String variable : MAIN) {
            textures.put(variable, "#side");
        }
        textures.put("top", "#end");
        textures.put("bottom", "#top");
        for (String word : words.subList(1, words.size())) {
            int equals = word.indexOf('=');
            if (word.startsWith("~")) {
                textures.putAll(material(word.substring(1)).textures());
            } else if (!word.startsWith("+")) {
                textures.put(equals < 0 ? "side" : word.substring(0, equals), word.substring(equals + 1));
            }
        }
        return textures;
    }

    /** The block that a name like {@code brick_stairs} or {@code quartz_slab} is made of. */
    private BlockRule material(String stem) {
        BlockRule found = null;
        for (String ending : List.of("_block", "s", "")) {
            found = found != null ? found : find(id.withPath(stem + ending));
        }
        return Objects.requireNonNull(found, stem);
    }
}
