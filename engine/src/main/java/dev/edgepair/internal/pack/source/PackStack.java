package dev.edgepair.internal.pack.source;

import com.google.gson.JsonParseException;
import dev.edgepair.BadInputException;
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

    private final List<Pack> layers;
    private final Consumer<String> warnings;
    private final Set<String> warnedOf = new HashSet<>();

    public PackStack(List<Pack> layers, Consumer<String> warnings) {
        this.layers = List.copyOf(layers);
        this.warnings = warnings;
    }

    public <T> @Nullable T find(Kind kind, ResourceId id, Reader<T> reader) {
        List<ResourceId> names = Renames.of(kind, id);
        for (Pack pack : layers) {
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
        }
        return null;
    }

    /** Reports the first trouble with a resource, in one line. What follows from it is not news. */
    public synchronized void warn(Kind kind, ResourceId id, String message) {
        if (warnedOf.add(kind.file(id))) {
            warnings.accept(oneLine(message));
        }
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
