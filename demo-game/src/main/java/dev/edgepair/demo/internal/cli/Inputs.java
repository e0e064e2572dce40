package dev.edgepair.demo.internal.cli;

import dev.edgepair.BadInputException;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The files and folders that a command reads, and so must never write to. */
final class Inputs {
    private static final String NOT_PNG = " jpg jpeg gif webp bmp tif tiff svg pdf"
            + " schem schematic litematic nbt mcstructure vox mca mcr dat zip mcworld jar ";

    private final List<Path> inputs = new ArrayList<>();

    Inputs(List<String> sources, List<Path> packs) throws IOException {
        for (String source : sources) {
            if (!source.isEmpty() && BuiltInScene.named(source).isEmpty()) {
                add(Path.of(source));
            }
        }
        for (Path pack : packs) {
            // A preview may go beside a pack's assets, but not among them.
            add(Files.isDirectory(pack) ? pack.resolve("assets") : pack);
        }
    }

    void add(Path input) throws IOException {
        if (Files.isRegularFile(input) || Files.isDirectory(input)) {
            inputs.add(input.toRealPath());
        }
    }

    /** Refuses an output that is an input or lies in one, under whatever name or link. */
    void requireApart(Path output) throws IOException {
        Path whole = output.toAbsolutePath();
        Path existing = whole;
        while (existing.getParent() != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        if (!Files.isRegularFile(existing) && !Files.isDirectory(existing)) {
            return;
        }
        Path real = existing.toRealPath();
        for (int i = existing.getNameCount(); i < whole.getNameCount(); i++) {
            real = real.resolve(whole.getName(i));
        }
        for (Path input : inputs) {
            if (real.normalize().startsWith(input)) {
                throw new BadInputException(
                        output, "would write to " + input + ", which is an input; choose another -o");
            }
        }
    }

    /** As {@link #requireApart}; also refuses a name that a PNG would belie, which is how a slip destroys a build. */
    void requirePngApart(Path output) throws IOException {
        requireApart(output);
        String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
        if (name.contains(".") && NOT_PNG.contains(" " + name.substring(name.lastIndexOf('.') + 1) + " ")) {
            throw new BadInputException(output, "the picture is a PNG; give it a name that ends in .png");
        }
    }

    /** Makes the folders above a file. Java 17's own method refuses a link to a folder. */
    static void createFolderOf(Path file) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }
}
