package dev.edgepair.demo.internal.cli;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.internal.format.Formats;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Census;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code info}: counts the blocks of a build or world, and says which of them the packs cannot draw. */
@Command(
        name = "info",
        description = "Tell what a build or world holds.",
        footer = {"  edgepair info castle.litematic", "  edgepair info saves/Home --pack faithful.zip --json"})
final class InfoCommand implements Callable<Integer> {
    private static final int COMMONEST = 5;

    @Parameters(paramLabel = "FILE", description = "A .schem, .litematic, .nbt, .vox or .mca file, or a world folder.")
    private Path file = Path.of("");

    @Option(
            names = "--pack",
            paramLabel = "PATH",
            description = "A resource pack to look the blocks up in. Repeatable.")
    private List<Path> packs = new ArrayList<>();

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() throws IOException {
        BlockSource source = Formats.open(file, terminal::warn);
        BlockLooks looks = BlockLooks.open(packs, terminal::warn);
        var census = new Census();
        source.chunks().forEach(pos -> census.add(source.chunk(pos)));
        // Packs load lazily, and learn what they lack by being asked.
        census.states().forEach(looks::of);
        describe(census, looks);
        terminal.report(json(census, looks));
        return Exit.DONE;
    }

    private void describe(Census census, BlockLooks looks) {
        Box box = census.bounds();
        say(
                "Size     %d x %d x %d, from %d,%d,%d",
                box.sizeX(), box.sizeY(), box.sizeZ(), box.minX(), box.minY(), box.minZ());
        int kinds = census.byName().size();
        say("Blocks   %,d of %,d %s", census.blocks(), kinds, kinds == 1 ? "kind" : "kinds");
        for (Map.Entry<String, Long> kind : commonest(census)) {
            say("%,14d %5.1f%%  %s", kind.getValue(), 100.0 * kind.getValue() / census.blocks(), kind.getKey());
        }
        say("Unknown blocks     %s", listed(looks.unknownBlocks()));
        say("Missing textures   %s", listed(looks.missingTextures()));
    }

    private void say(String format, Object... values) {
        terminal.say(String.format(Locale.ROOT, format, values));
    }

    private static String listed(Collection<String> names) {
        return names.isEmpty() ? "none" : String.join(", ", names);
    }

    private static JsonObject json(Census census, BlockLooks looks) {
        Box box = census.bounds();
        List<List<Object>> top = commonest(census).stream()
                .map(kind -> List.<Object>of(kind.getKey(), kind.getValue()))
                .toList();
        var gson = new Gson();
        var json = new JsonObject();
        json.add("size", gson.toJsonTree(List.of(box.sizeX(), box.sizeY(), box.sizeZ())));
        json.add("min", gson.toJsonTree(List.of(box.minX(), box.minY(), box.minZ())));
        json.addProperty("blocks", census.blocks());
        json.add("top", gson.toJsonTree(top));
        json.add("unknownBlocks", gson.toJsonTree(looks.unknownBlocks()));
        json.add("missingTextures", gson.toJsonTree(looks.missingTextures()));
        return json;
    }

    private static List<Map.Entry<String, Long>> commonest(Census census) {
        return census.byName().stream().limit(COMMONEST).toList();
    }
}
