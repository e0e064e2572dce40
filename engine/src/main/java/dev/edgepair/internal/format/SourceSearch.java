package dev.edgepair.internal.format;

import dev.edgepair.internal.archive.FileNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Finds the world or the build in a folder or a zip, under whatever wrappers it came in. The least wrapped counts. */
final class SourceSearch {
    /** On disk the search stops here, since a folder might be anything. It reaches {@code .minecraft/saves/world}. */
    private static final int DEEPEST_ON_DISK = 3;

    private static final int DEEPEST_IN_ZIP = 64;
    private static final int LONGEST_PROPERTIES = 1 << 16;
    private static final String NOTHING_IN_ZIP = "a zip with no world or build in it";

    /** The formats that keep the most come first, for a build that is given in several. */
    private static final List<String> BUILDS =
            List.of("schem", "litematic", "nbt", "bp", "schematic", "mcstructure", "vox", "mca");

    private final FileNode top;
    private final List<WorldLayout> worlds = new ArrayList<>();
    private final List<FileNode> builds = new ArrayList<>();
    /** The files of a zip whose names do not say that they are builds. */
    private final List<FileNode> others = new ArrayList<>();

    private @Nullable Unreadable foreign;
    private int visited;

    SourceSearch(FileNode top) throws IOException {
        this.top = top;
        List<FileNode> level = List.of(top);
        int deepest = top.onDisk() == null ? DEEPEST_IN_ZIP : DEEPEST_ON_DISK;
        for (int depth = 0; depth <= deepest && worlds.isEmpty(); depth++) {
            var next = new ArrayList<FileNode>();
            for (FileNode folder : level) {
                FileLimits.checkFolders(++visited);
                try {
                    visit(folder, next);
                } catch (IOException e) {
                    // One folder that cannot be listed does not hide a world in another.
                    if (folder == top) {
                        throw e;
                    }
                }
            }
            level = next;
        }
    }

    private void visit(FileNode folder, List<FileNode> next) throws IOException {
        var layout = new WorldLayout(folder);
        if (!layout.dimensions().isEmpty()) {
            worlds.add(layout);
            return;
        }
        for (FileNode child : folder.children()) {
            String name = child.name();
            if (name.endsWith(".mcr")) {
                foreign = Unreadable.beforeAnvil();
            } else if (name.endsWith(".linear")) {
                foreign = new Unreadable("a world in a server's Linear format; convert its regions to .mca first");
            } else if (name.equals("db")
                    && (child.child("CURRENT").isFile()
                            || folder.child("level.dat").isFile())) {
                foreign = Unreadable.bedrockWorld();
            } else if (rank(child) >= 0 && child.isFile()) {
                builds.add(child);
            } else if (top.onDisk() == null && child.isFile()) {
                others.add(child);
            } else if (!name.equals("entities") && !name.equals("poi") && !child.isFile() && child.isFolder()) {
                next.add(child);
            }
        }
    }

    private static int rank(FileNode file) {
        int dot = file.name().lastIndexOf('.');
        return dot < 0 ? -1 : BUILDS.indexOf(file.name().substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    /** Null if there is none. Of a server's several, it is the one that the server starts in. */
    @Nullable
    WorldLayout world() throws IOException {
        var own = new ArrayList<WorldLayout>();
        var started = new ArrayList<WorldLayout>();
        for (WorldLayout world : worlds) {
            if (worlds.size() == 1 || !isPartOfAnother(world.folder())) {
                own.add(world);
            }
            if (worlds.size() > 1
                    && world.folder().name().equals(levelName(world.folder().parent()))) {
                started.add(world);
            }
        }
        if (own.size() > 1 && started.size() != 1) {
            throw several("worlds", own.stream().map(WorldLayout::folder).toList());
        }
        return own.isEmpty() ? null : (own.size() == 1 ? own : started).get(0);
    }

    private boolean isPartOfAnother(FileNode folder) {
        String main = folder.toString().replaceFirst("_(nether|the_end)$", "");
        return !main.equals(folder.toString())
                && worlds.stream().anyMatch(world -> world.folder().toString().equals(main));
    }

    private static String levelName(FileNode server) throws IOException {
        FileNode file = server.child("server.properties");
        if (!file.isFile()) {
            return "";
        }
        var properties = new Properties();
        try (InputStream in = file.open()) {
            properties.load(new StringReader(new String(in.readNBytes(LONGEST_PROPERTIES), StandardCharsets.UTF_8)));
        } catch (IllegalArgumentException malformed) {
            return "";
        }
        return properties.getProperty("level-name", "world");
    }

    /** What there is to open where there is no world. Only a zip stands for a build in it. */
    FileNode build() {
        if (foreign != null) {
            throw foreign;
        }
        if (top.onDisk() != null) {
            throw new Unreadable("a folder with no region files, so not a Minecraft world"
                    + (builds.isEmpty() ? "" : "; to open a build in it, name the file: " + builds.get(0)));
        }
        if (builds.isEmpty()) {
            return unnamedBuild();
        }
        if (builds.stream().map(SourceSearch::stem).distinct().count() > 1) {
            throw several("builds", builds);
        }
        return builds.stream().min(Comparator.comparingInt(SourceSearch::rank)).orElseThrow();
    }

    /** The one file that has no extension, for its content to tell. */
    private FileNode unnamedBuild() {
        if (top.child("pack.mcmeta").isFile()) {
            throw new Unreadable(NOTHING_IN_ZIP + "; it looks like a pack");
        }
        for (FileNode file : others) {
            if (file.name().matches("(?i).*\\.(zip|rar|7z|tar|tgz|tar\\.gz|mcworld)")) {
                throw new Unreadable("a zip that holds another archive, " + file.name() + "; unpack the outer one");
            }
        }
        List<FileNode> bare = others.stream()
                .filter(file -> file.name().matches("(?i)(?!readme|licen[cs]e)[^.]+"))
                .toList();
        if (bare.size() != 1) {
            throw new Unreadable(NOTHING_IN_ZIP);
        }
        return bare.get(0);
    }

    private static String stem(FileNode build) {
        return build.name().substring(0, build.name().lastIndexOf('.'));
    }

    private Unreadable several(String what, List<FileNode> found) {
        List<String> names = found.stream()
                .map(node -> node.toString().substring(top.toString().length()).replaceFirst("^[/\\\\]", ""))
                .toList();
        return new Unreadable("it holds " + names.size() + " " + what + " (" + Unreadable.listed(names)
                + "); name one, as in " + found.get(0));
    }
}
