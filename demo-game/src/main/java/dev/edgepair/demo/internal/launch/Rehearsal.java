package dev.edgepair.demo.internal.launch;

import dev.edgepair.demo.internal.bench.SampleBuilds;
import dev.edgepair.demo.internal.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Runs the usual commands on tiny pictures, so that a JVM that records the classes it loads meets them all. */
final class Rehearsal {
    /** The system property that asks for a rehearsal, and names a folder for its files. */
    static final String FOLDER = "edgepair.rehearsal";

    private static final String CLASS = ".class";

    private final Path folder;

    private Rehearsal(Path folder) {
        this.folder = folder;
    }

    static void perform(Path folder) throws IOException {
        var rehearsal = new Rehearsal(folder);
        String house = SampleBuilds.writeCottage(folder, 0).toString();
        String other = Files.copy(Path.of(house), folder.resolve("other.schem")).toString();
        rehearsal.run("--version");
        rehearsal.run("info", house);
        rehearsal.draw("render", "a.png", "terrain", "--distance", "2");
        String pack = rehearsal.packOf(folder.resolve("a.png")).toString();
        rehearsal.draw("render", "many", house, other, "--pack", pack, "--supersample", "2", "--json");
        rehearsal.draw("render", "a.png", house, "--turntable", "2");
        rehearsal.draw("render", "a.png", house, "--photo");
        rehearsal.draw("render", "a.png", house, "--backend", "gl");
        rehearsal.draw("diff", "diff", "bricks");
        loadTheRest();
    }

    private void draw(String command, String output, String... options) {
        List<String> words = new ArrayList<>(List.of(command, "--size", "64x64", "-o"));
        words.add(folder.resolve(output).toString());
        words.addAll(List.of(options));
        run(words.toArray(String[]::new));
    }

    /** A command that fails, as {@code diff} does without OpenGL, has still loaded what it would. */
    private void run(String... words) {
        var nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(nowhere, nowhere, words);
    }

    /** A resource pack with one file of each kind. */
    private Path packOf(Path texture) throws IOException {
        Path pack = folder.resolve("pack.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(pack))) {
            add(zip, "pack.mcmeta", "{'pack': {'pack_format': 15}}");
            add(zip, "assets/minecraft/blockstates/stone_bricks.json", "{'variants': {'': {'model': 'block/wall'}}}");
            add(zip, "assets/minecraft/models/block/wall.json", """
                    {'parent': 'block/cube_all', 'textures': {'all': 'block/wall'},
                     'elements': [{'from': [0, 0, 0], 'to': [16, 16, 16], 'faces': {'north': {'texture': '#all'}}}]}""");
            add(zip, "assets/minecraft/textures/block/wall.png.mcmeta", "{'animation': {}}");
            zip.putNextEntry(new ZipEntry("assets/minecraft/textures/block/wall.png"));
            Files.copy(texture, zip);
        }
        return pack;
    }

    private static void add(ZipOutputStream zip, String name, String json) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    /** The game, and the readers of other formats, are loaded without being run. */
    private static void loadTheRest() throws IOException {
        try (var jar = new ZipFile(System.getProperty("java.class.path"))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.startsWith("dev/edgepair/") && name.endsWith(CLASS) && !name.contains("Vector")) {
                    load(name.substring(0, name.length() - CLASS.length()).replace('/', '.'));
                }
            }
        }
    }

    private static void load(String name) throws IOException {
        try {
            Class.forName(name, false, Rehearsal.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }
}
