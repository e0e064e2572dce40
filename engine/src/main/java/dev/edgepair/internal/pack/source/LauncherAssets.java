package dev.edgepair.internal.pack.source;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Files that the game's launcher keeps apart from the jar, as it does the font for most of Unicode since 1.20. Beside
 * {@code versions/V/V.jar} lies {@code V.json}, which names an index, which gives each file's hash, which is its name.
 */
final class LauncherAssets {
    private LauncherAssets() {}

    /** Null unless the jar lies where the launcher put it, and the file is there too. */
    static byte @Nullable [] read(Path jar, ResourceId id) {
        try {
            Path whole = jar.toAbsolutePath();
            JsonObject version = json(
                    whole.resolveSibling(String.valueOf(whole.getFileName()).replace(".jar", ".json")));
            String index = Json.text(Json.child(version, "assetIndex").get("id"), "id");
            if (!index.matches("[\\w.-]{1,64}")) {
                return null;
            }
            Path assets = whole.resolveSibling("../../assets").normalize();
            JsonObject objects = Json.child(json(assets.resolve("indexes").resolve(index + ".json")), "objects");
            String hash = Json.text(
                    Json.child(objects, id.namespace() + "/" + id.path()).get("hash"), "hash");
            return hash.matches("[0-9a-f]{40}")
                    ? bytes(
                            assets.resolve("objects")
                                    .resolve(hash.substring(0, 2))
                                    .resolve(hash),
                            PackLimits.FONT_BYTES)
                    : null;
        } catch (IOException | UncheckedIOException | JsonParseException e) {
            return null;
        }
    }

    private static JsonObject json(Path file) throws IOException {
        return Json.parse(bytes(file, PackLimits.JSON_BYTES), file.toString());
    }

    private static byte[] bytes(Path file, int limit) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > limit) {
            throw new IOException(file + " is not one of the launcher's");
        }
        return Files.readAllBytes(file);
    }
}
