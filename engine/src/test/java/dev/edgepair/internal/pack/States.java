package dev.edgepair.internal.pack;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.edgepair.internal.world.BlockState;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The states that a blockstate file tells apart. */
final class States {
    /** Walls, wire and bookshelves have hundreds of states, of which an even sample is taken. */
    private static final int MOST = 97;

    private static final Pattern BLOCKSTATE = Pattern.compile(".*assets/(\\w+)/blockstates/(\\w+)\\.json");

    private States() {}

    /** Those of every blockstate file in a zip. */
    static List<BlockState> inPack(Path pack) throws IOException {
        List<BlockState> states = new ArrayList<>();
        try (var zip = new ZipFile(pack.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Matcher name = BLOCKSTATE.matcher(entry.getName());
                if (name.matches()) {
                    String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    states.addAll(of(
                            name.group(1) + ":" + name.group(2),
                            JsonParser.parseString(text).getAsJsonObject()));
                }
            }
        }
        return states;
    }

    private static List<BlockState> of(String block, JsonObject file) {
        Map<String, SortedSet<String>> values = new TreeMap<>();
        if (file.has("variants")) {
            for (String key : file.getAsJsonObject("variants").keySet()) {
                for (String pair : key.split(",")) {
                    if (pair.contains("=")) {
                        note(values, pair.split("=")[0], pair.split("=")[1]);
                    }
                }
            }
        } else {
            file.getAsJsonArray("multipart")
                    .forEach(part -> noteAll(values, part.getAsJsonObject().get("when")));
        }
        int count = values.values().stream().mapToInt(SortedSet::size).reduce(1, Math::multiplyExact);
        List<BlockState> states = new ArrayList<>();
        for (int i = 0; i < Math.min(count, MOST); i++) {
            long digits = count <= MOST ? i : (long) i * count / MOST;
            Map<String, String> properties = new TreeMap<>();
            for (var entry : values.entrySet()) {
                List<String> options = List.copyOf(entry.getValue());
                properties.put(entry.getKey(), options.get((int) (digits % options.size())));
                digits /= options.size();
            }
            states.add(BlockState.of(block, properties));
        }
        return states;
    }

    private static void noteAll(Map<String, SortedSet<String>> values, JsonElement when) {
        if (when instanceof JsonObject tests) {
            tests.asMap().forEach((key, value) -> {
                if (value.isJsonArray()) {
                    value.getAsJsonArray().forEach(term -> noteAll(values, term));
                } else {
                    note(values, key, value.getAsString());
                }
            });
        }
    }

    private static void note(Map<String, SortedSet<String>> values, String key, String text) {
        SortedSet<String> known = values.computeIfAbsent(key, unused -> new TreeSet<>());
        known.addAll(List.of(text.replace("!", "").split("\\|")));
        if (known.contains("true")) {
            known.add("false");
        }
        if (known.contains("low")) {
            known.add("none");
        }
    }
}
