package dev.edgepair.internal.pack.source;

import com.google.gson.JsonParseException;
import dev.edgepair.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Packs in layers: the first that has a sound file of some name supplies it. Thread-safe. */
public final class PackStack {
    /** Reads a resource from one layer, or gives null if it is not there. */
    public interface Reader<T> {
        @Nullable
        T read(Pack pack, ResourceId id) throws BadInputException;
    }

    private final List<FilePack> files = new ArrayList<>();
    private final Pack builtIn;
    private final Consumer<String> warnings;
    private final Set<String> warnedOf = new HashSet<>();
    private final List<String> leftOut = new ArrayList<>();
    private int gameFormat;

    /** The built-in pack alone. */
    public PackStack(Pack builtIn, Consumer<String> warnings) {
        this.builtIn = builtIn;
        this.warnings = warnings;
    }

    /** Opens zips, jars and folders, above the built-in pack. */
    public static PackStack open(List<Path> paths, Pack builtIn, Consumer<String> warnings) throws BadInputException {
        var stack = new PackStack(builtIn, warnings);
        for (Path path : paths) {
            var pack = new FilePack(path, trouble -> warnings.accept(oneLine(trouble)));
            stack.files.add(pack);
            stack.gameFormat = stack.gameFormat > 0 ? stack.gameFormat : pack.gameFormat();
        }
        for (FilePack pack : stack.files) {
            List<String> unused = pack.useWith(stack.gameFormat);
            if (!unused.isEmpty()) {
                stack.leaveOut(pack.toString(), String.join(", ", unused));
            }
        }
        return stack;
    }

    /** The format of the game that a pack is played with: that of a jar in the stack, or else the pack's newest. */
    public int gameFormat(Pack pack) {
        return gameFormat > 0 ? gameFormat : pack instanceof FilePack file ? file.newestFormat() : PackFormat.NEWEST;
    }

    public <T> @Nullable T find(Kind kind, ResourceId id, Reader<T> reader) {
        T found = findInFiles(kind, id, reader);
        return found != null ? found : findBuiltIn(kind, id, reader);
    }

    public <T> @Nullable T findBuiltIn(Kind kind, ResourceId id, Reader<T> reader) {
        return read(builtIn, kind, id, Renames.of(kind, id, false), reader);
    }

    /** As {@link #find}, without the built-in pack. */
    public <T> @Nullable T findInFiles(Kind kind, ResourceId id, Reader<T> reader) {
        for (FilePack pack : files) {
            T found = read(pack, kind, id, Renames.of(kind, id, pack.hasOldNames()), reader);
            if (found != null || pack.hides(kind, id)) {
                return found;
            }
        }
        return null;
    }

    /** Every pack's copy of a file that the game merges, from the top down. */
    public <T> List<T> findAll(Kind kind, ResourceId id, Reader<T> reader) {
        List<T> all = new ArrayList<>();
        for (FilePack pack : files) {
            T found = read(pack, kind, id, List.of(id), reader);
            if (found != null) {
                all.add(found);
            }
            if (pack.hides(kind, id)) {
                break;
            }
        }
        return all;
    }

    private <T> @Nullable T read(Pack pack, Kind kind, ResourceId id, List<ResourceId> names, Reader<T> reader) {
        for (ResourceId name : names) {
            try {
                T found = reader.read(pack, name);
                if (found != null) {
                    return found;
                }
            } catch (BadInputException e) {
                warn(kind, id, e.getMessage() + "; skipped");
            } catch (JsonParseException e) {
                warn(kind, id, pack.describe(kind, name) + ": " + e.getMessage() + "; skipped");
            }
        }
        return null;
    }

    /** Reports the first trouble with a resource, in one line. What follows from it is not news. */
    public synchronized void warn(Kind kind, ResourceId id, String message) {
        if (warnedOf.add(kind.file(id))) {
            warnings.accept(oneLine(message));
        }
    }

    /** Reports that something sound is not drawn. Only the first report about each {@code where} counts. */
    public synchronized void leaveOut(String where, String what) {
        if (warnedOf.add(where)) {
            leftOut.add(oneLine(where + ": " + what));
            warnings.accept(oneLine(where + ": left out: " + what));
        }
    }

    /** All that has been left out so far. */
    public synchronized List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    private static String oneLine(String message) {
        var line = new StringBuilder(message);
        for (int i = 0; i < line.length(); i++) {
            if (Character.isISOControl(line.charAt(i))) {
                line.setCharAt(i, ' ');
            }
        }
        return line.toString();
    }
}
