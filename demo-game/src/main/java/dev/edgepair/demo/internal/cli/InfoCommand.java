package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.PartOptions;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.syntax.Command;
import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.world.BlockBox;
import dev.edgepair.world.Contents;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import dev.edgepair.world.WorldBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** {@code info}: counts the blocks of a build or world, and says what of it cannot be drawn. */
final class InfoCommand extends Command {
    private static final int COMMONEST = 5;

    private final Option<Path> file =
            operands("FILE", PATH, SceneOptions.FILES + ".").required();

    private final Option<Path> packPaths = option(
                    "--pack", "PATH", PATH, "A resource pack to look the blocks up in. Repeatable.")
            .repeatable();

    private final Terminal terminal;

    private final PartOptions part = include(new PartOptions());

    InfoCommand(Terminal terminal) {
        super(
                "Tell what a build or world holds.",
                "  edgepair info castle.litematic",
                "  edgepair info saves/Home --pack faithful.zip --json");
        this.terminal = include(terminal);
    }

    @Override
    public int run() throws IOException {
        Packs packs = Packs.open(packPaths.values(), terminal::warn);
        WorldBuilder builder = World.builder().packs(packs).warnings(terminal::warn);
        try (World world = part.applyTo(builder).open(file.get())) {
            Contents contents = world.contents();
            if (terminal.wantsJson()) {
                terminal.report(json(contents, packs));
            } else {
                describe(contents, packs);
            }
        }
        return Exit.DONE;
    }

    private void describe(Contents contents, Packs packs) {
        List<Integer> size = size(contents);
        List<Integer> min = min(contents);
        say(
                "Size     %d x %d x %d, from %d,%d,%d",
                size.get(0), size.get(1), size.get(2), min.get(0), min.get(1), min.get(2));
        int kinds = contents.counts().size();
        say("Blocks   %,d of %,d %s", contents.blocks(), kinds, kinds == 1 ? "kind" : "kinds");
        for (Map.Entry<String, Long> kind : commonest(contents)) {
            say("%,14d %5.1f%%  %s", kind.getValue(), 100.0 * kind.getValue() / contents.blocks(), kind.getKey());
        }
        if (!contents.dimensions().isEmpty()) {
            String counted =
                    contents.dimensions().size() > 1 ? " (the first is counted; --dimension picks another)" : "";
            say("Dimensions         %s%s", listed(contents.dimensions(), ", "), counted);
        }
        say("Unknown blocks     %s", listed(packs.unknownBlocks(), ", "));
        say("Missing textures   %s", listed(packs.missingTextures(), ", "));
        say("Left out           %s", listed(leftOut(contents, packs), "; "));
    }

    private void say(String format, Object... values) {
        terminal.say(Terminal.oneLine(String.format(Locale.ROOT, format, values)));
    }

    private static String listed(Collection<String> names, String between) {
        return names.isEmpty() ? "none" : String.join(between, names);
    }

    private static JsonObject json(Contents contents, Packs packs) {
        var top = new JsonArray();
        commonest(contents).forEach(kind -> top.add(array(List.of(kind.getKey(), kind.getValue()))));
        var json = new JsonObject();
        json.add("size", array(size(contents)));
        json.add("min", array(min(contents)));
        json.addProperty("blocks", contents.blocks());
        json.add("top", top);
        json.add("unknownBlocks", array(packs.unknownBlocks()));
        json.add("missingTextures", array(packs.missingTextures()));
        json.add("dimensions", array(contents.dimensions()));
        json.add("leftOut", array(leftOut(contents, packs)));
        return json;
    }

    private static List<String> leftOut(Contents contents, Packs packs) {
        return Stream.concat(contents.leftOut().stream(), packs.leftOut().stream())
                .toList();
    }

    private static JsonArray array(Collection<?> values) {
        var array = new JsonArray();
        for (Object value : values) {
            if (value instanceof Number number) {
                array.add(number);
            } else {
                array.add(value.toString());
            }
        }
        return array;
    }

    private static List<Integer> size(Contents contents) {
        BlockBox box = contents.bounds().orElse(null);
        return box == null ? List.of(0, 0, 0) : List.of(box.sizeX(), box.sizeY(), box.sizeZ());
    }

    private static List<Integer> min(Contents contents) {
        BlockBox box = contents.bounds().orElse(null);
        return box == null ? List.of(0, 0, 0) : List.of(box.minX(), box.minY(), box.minZ());
    }

    private static List<Map.Entry<String, Long>> commonest(Contents contents) {
        return contents.counts().entrySet().stream().limit(COMMONEST).toList();
    }
}
