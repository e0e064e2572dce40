package dev.edgepair.internal.pack.builtin;

import com.google.gson.JsonObject;
import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.art.Recipes;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Pack;
import dev.edgepair.internal.pack.source.PackFormat;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers for the files of a pack by making them when asked. Its blocks, standard models and textures go by the game's
 * names, so a pack above it can replace any one of them and lean on the rest.
 */
public final class BuiltInPack implements Pack {
    private static final String BLOCK = "block/";
    private static final String STAND_IN = "edgepair:stand_in";

    @Override
    public @Nullable JsonObject json(Kind kind, ResourceId id) {
        return switch (kind) {
            case BLOCKSTATE -> blockState(id);
            case MODEL -> model(id);
            case ANIMATION -> animation(id);
            default -> null;
        };
    }

    @Override
    public @Nullable Image image(ResourceId id) {
        return Recipes.paint(recipeName(id));
    }

    @Override
    public String describe(Kind kind, ResourceId id) {
        return "the built-in " + id;
    }

    @Override
    public int format() {
        return PackFormat.BUILT_IN;
    }

    /** The game's blocks that have a row, in the table's order. */
    public static List<String> blocks() {
        List<String> names = new ArrayList<>();
        for (String name : Table.BLOCKS.names()) {
            if (name.indexOf(':') < 0) {
                names.add(ResourceId.parse(name).toString());
            }
        }
        return names;
    }

    /** The words that {@code blocks.txt} and {@code shapes.txt} attach to a block with a plus sign. */
    public Set<String> marks(String block) {
        BlockRule rule = BlockRule.find(ResourceId.parse(block));
        return rule == null ? Set.of() : rule.marks();
    }

    /** The plain block to show for an unknown one: a cube, unless its name ends in a shape such as {@code _stairs}. */
    public String standInFor(String path) {
        for (int at = path.indexOf('_'); at >= 0; at = path.indexOf('_', at + 1)) {
            if (Table.BLOCKS.find(STAND_IN + path.substring(at)) != null) {
                return STAND_IN + path.substring(at);
            }
        }
        return STAND_IN;
    }

    private static @Nullable JsonObject blockState(ResourceId id) {
        BlockRule rule = BlockRule.find(id);
        return rule == null ? null : rule.blockState();
    }

    /** A block's model is named after it, with an ending from its shape: {@code oak_stairs} and {@code _inner}. */
    private static @Nullable JsonObject model(ResourceId id) {
        if (!id.path().startsWith(BLOCK)) {
            return null;
        }
        String name = id.path().substring(BLOCK.length());
        for (int end = name.length(); end > 0; end = name.lastIndexOf('_', end - 1)) {
            BlockRule rule = BlockRule.find(id.withPath(name.substring(0, end)));
            JsonObject model = rule == null ? null : rule.model(name.substring(end));
            if (model != null) {
                return model;
            }
        }
        Table.Row parent = Table.MODELS.find(id.withPath(name).shortName());
        return parent == null ? null : ParentModel.toJson(parent);
    }

    private static @Nullable JsonObject animation(ResourceId id) {
        int ticks = Recipes.ticksPerFrame(recipeName(id));
        if (ticks == 0) {
            return null;
        }
        var animation = new JsonObject();
        animation.addProperty("frametime", ticks);
        var meta = new JsonObject();
        meta.add("animation", animation);
        return meta;
    }

    private static String recipeName(ResourceId id) {
        String name = id.shortName();
        return name.startsWith(BLOCK) ? name.substring(BLOCK.length()) : "/" + name;
    }
}
