package dev.edgepair.demo.internal.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.image.Png;
import dev.edgepair.picture.Passes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The files that each of {@code --passes} writes beside a picture. */
enum PassFiles {
    DEPTH(".depth.npy", ".depth.tiff"),
    NORMAL(".normal.png"),
    BLOCK(".block.png", ".block.json");

    private static final int LEGEND_VERSION = 1;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> endings;

    PassFiles(String... endings) {
        this.endings = List.of(endings);
    }

    List<Path> beside(Path picture) {
        String stem = picture.toString().replaceFirst("(?i)\\.png$", "");
        List<Path> files = new ArrayList<>();
        endings.forEach(ending -> files.add(Path.of(stem + ending)));
        return files;
    }

    void write(Passes passes, Path picture) throws IOException {
        List<Path> files = beside(picture);
        switch (this) {
            case DEPTH -> {
                for (Path file : files) {
                    passes.writeDepth(file);
                }
            }
            case NORMAL -> Png.write(passes.normals(), files.get(0));
            case BLOCK -> {
                Png.write(passes.blocks(), files.get(0));
                Files.writeString(files.get(1), legend(passes));
            }
        }
    }

    private static String legend(Passes passes) {
        var blocks = new JsonArray();
        passes.legend().forEach((id, block) -> {
            var entry = new JsonObject();
            entry.addProperty("id", id);
            entry.addProperty("color", String.format("#%06x", id));
            entry.addProperty("name", block.name());
            entry.addProperty("state", block.toString());
            blocks.add(entry);
        });
        var legend = new JsonObject();
        legend.addProperty("version", LEGEND_VERSION);
        legend.add("blocks", blocks);
        return new GsonBuilder()
                        .disableHtmlEscaping()
                        .setPrettyPrinting()
                        .create()
                        .toJson(legend) + "\n";
    }

    static PassFiles parse(String text) {
        for (PassFiles pass : values()) {
            if (pass.name().toLowerCase(Locale.ROOT).equals(text.strip())) {
                return pass;
            }
        }
        throw Numbers.expected("depth, normal or block", text);
    }
}
