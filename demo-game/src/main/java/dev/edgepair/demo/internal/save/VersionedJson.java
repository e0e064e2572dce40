package dev.edgepair.demo.internal.save;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dev.edgepair.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a JSON object whose {@code format} and {@code version} say how to read the rest. */
final class VersionedJson {
    private static final Gson GSON = new Gson();

    private record Header(@Nullable String format, long version) {}

    private VersionedJson() {}

    /** @throws BadInputException if a later release wrote it */
    static <T> T read(Path file, byte[] bytes, String format, int newestVersion, Class<T> layout)
            throws DamagedException, BadInputException {
        String json = new String(bytes, StandardCharsets.UTF_8);
        try {
            Header header = GSON.fromJson(json, Header.class);
            if (header == null || !format.equals(header.format()) || header.version() < 1) {
                throw new DamagedException("it is not an " + format + " file");
            }
            if (header.version() > newestVersion) {
                throw new BadInputException(
                        file,
                        "saved by a newer edgepair (format version " + header.version() + "; this one reads up to "
                                + newestVersion + "); update edgepair to open it");
            }
            return GSON.fromJson(json, layout);
        } catch (JsonParseException e) {
            throw new DamagedException("its JSON is malformed");
        }
    }

    static <T> T required(@Nullable T value, String field) throws DamagedException {
        if (value == null) {
            throw new DamagedException("it has no " + field);
        }
        return value;
    }
}
