package dev.edgepair.internal.pack.source;

import com.google.gson.JsonObject;
import dev.edgepair.BadInputException;
import dev.edgepair.image.Image;
import org.jspecify.annotations.Nullable;

/** One layer of resources. A read gives null for a file that is absent, and throws for one that is damaged. */
public interface Pack {
    @Nullable
    JsonObject json(Kind kind, ResourceId id) throws BadInputException;

    @Nullable
    Image image(ResourceId id) throws BadInputException;

    /** A {@link Kind#NAMED} file. */
    default byte @Nullable [] bytes(ResourceId id) throws BadInputException {
        return null;
    }

    /** How a message names that file. */
    String describe(Kind kind, ResourceId id);

    /** The version of the pack format that its files are written in; see {@link PackFormat}. */
    int format();
}
