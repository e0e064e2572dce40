package dev.edgepair.internal.format;

import dev.edgepair.internal.archive.FileNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a world's folder keeps its dimensions, in the game's layouts and in those of servers and mods. */
final class WorldLayout {
    /** A namespace, and then a name that may itself have slashes. */
    private static final int DEEPEST_NAME = 4;

    private final FileNode folder;
    private final Map<String, Dimension> dimensions = new LinkedHashMap<>();
    /** Stands in if no dimension has a chunk, so that an empty world is still a world. */
    private @Nullable Dimension empty;

    private int visited;

    WorldLayout(FileNode folder) throws IOException {
        this.folder = folder;
        FileNode named = folder.child("dimensions");
        add(Dimension.OVERWORLD, named.child("minecraft/overworld/region"));
        add(Dimension.of(folder.child("region")).name(), folder.child("region"));
        add(Dimension.of(folder).name(), folder);
        add(Dimension.NETHER, named.child("minecraft/the_nether/region"));
        add(Dimension.NETHER, folder.child("DIM-1/region"));
        addServers(Dimension.NETHER, "_nether/DIM-1/region");
        add(Dimension.END, named.child("minecraft/the_end/region"));
        add(Dimension.END, folder.child("DIM1/region"));
        addServers(Dimension.END, "_the_end/DIM1/region");
        for (FileNode namespace : named.children()) {
            addNamed(namespace, namespace.name() + ":", 1);
        }
        for (FileNode child : folder.children()) {
            if (child.name().startsWith("DIM")) {
                add(Dimension.spelledOut(child.name()), child.child("region"));
            }
        }
        if (dimensions.isEmpty() && empty != null) {
            dimensions.put(empty.name(), empty);
        }
    }

    /** Bukkit and its heirs keep {@code world_nether} and {@code world_the_end} beside {@code world}. */
    private void addServers(String name, String suffix) throws IOException {
        if (dimensions.containsKey(Dimension.OVERWORLD)) {
            add(name, folder.parent().child(folder.name() + suffix));
        }
    }

    private void addNamed(FileNode parent, String prefix, int depth) throws IOException {
        for (FileNode child : parent.children()) {
            FileLimits.checkFolders(++visited);
            if (child.child("region").isFolder()) {
                add(prefix + child.name(), child.child("region"));
            } else if (depth < DEEPEST_NAME) {
                addNamed(child, prefix + child.name() + "/", depth + 1);
            }
        }
    }

    private void add(String name, FileNode regions) throws IOException {
        if (dimensions.containsKey(name)) {
            return;
        }
        for (FileNode file : regions.children()) {
            if (RegionFile.cornerByName(file.name()) != null && file.isFile()) {
                var dimension = new Dimension(name.replaceAll("\\p{Cntrl}", " "), regions);
                if (RegionFile.mayHoldChunks(file)) {
                    dimensions.put(name, dimension);
                    return;
                }
                empty = empty == null ? dimension : empty;
            }
        }
    }

    FileNode folder() {
        return folder;
    }

    /** The game's own three come first. None if the folder is no world. */
    List<Dimension> dimensions() {
        return List.copyOf(dimensions.values());
    }

    /** @param typed null for the first dimension */
    Dimension choose(@Nullable String typed, Consumer<String> warnings) {
        Dimension first = dimensions().get(0);
        if (typed == null) {
            if (dimensions.size() > 1 && !first.name().equals(Dimension.OVERWORLD)) {
                warnings.accept(Formats.warning(folder, "it has no overworld; of " + listed() + " the first is shown"));
            }
            return first;
        }
        String name = Dimension.spelledOut(typed);
        var alike = new ArrayList<Dimension>();
        for (Dimension dimension : dimensions.values()) {
            if (dimension.name().equalsIgnoreCase(name)) {
                return dimension;
            }
            if (dimension.name().endsWith(":" + name) || dimension.name().equals("DIM" + name)) {
                alike.add(dimension);
            }
        }
        if (alike.size() != 1) {
            throw new Unreadable("it has no dimension " + typed + ", only " + listed());
        }
        return alike.get(0);
    }

    /** The dimensions' names, with that of {@code first} at their head. */
    List<String> names(Dimension first) {
        var names = new ArrayList<>(List.of(first.name()));
        for (Dimension dimension : dimensions.values()) {
            if (dimension != first) {
                names.add(dimension.name());
            }
        }
        return names;
    }

    private String listed() {
        return Unreadable.listed(names(dimensions().get(0)));
    }
}
