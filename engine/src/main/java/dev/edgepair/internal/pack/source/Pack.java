package dev.edgepair.internal.pack.source;

import com.google.gson.JsonObject;
import dev.edgepair.BadInputException;
import dev.edgepair.image.Image;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One layer of resources. A read gives null for a file that is absent, and throws for one that is damaged. */
public interface Pack {
    /** Opens a zip, a jar or a folder. */
    static Pack open(Path path) throws BadInputException {
        return new FilePack(path);
    }

    @Nullable
    JsonObject json(Kind kind, ResourceId id) throws BadInputException;

    @Nullable
    Image image(ResourceId id) throws BadInputException;

    /** How a message names that file. */
    String describe(Kind kind, ResourceId id);
}
