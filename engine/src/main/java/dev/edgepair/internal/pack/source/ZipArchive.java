package dev.edgepair.internal.pack.source;

import dev.edgepair.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip or a jar. Nothing is extracted: a name is only a key. The file stays open until this is collected. */
final class ZipArchive implements Archive {
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    ZipArchive(Path path) throws IOException {
        // Latin-1 accepts any bytes in a name; the names that are looked up are ASCII.
        zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        try {
            index(path);
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    /** Keeps the entries of the least wrapped {@code assets} folder. */
    private void index(Path path) throws BadInputException {
        if (zip.size() > PackLimits.ZIP_ENTRIES) {
            throw new BadInputException(path, "holds more than the limit of " + PackLimits.ZIP_ENTRIES + " files");
        }
        String root = null;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = "/" + entry.getName().replace('\\', '/');
            int assets = name.indexOf("/assets/");
            if (assets < 0 || name.contains("/__MACOSX/")) {
                continue;
            }
            if (root == null || assets < root.length()) {
                root = name.substring(0, assets);
                entries.clear();
            }
            if (assets == root.length() && name.startsWith(root)) {
                entries.put(name.substring(assets + 1), entry);
                if (entry.getSize() > PackLimits.bytesOf(name) && drawsBlocks(name)) {
                    throw new BadInputException(path, entry.getName() + " " + PackLimits.tooLarge(name));
                }
            }
        }
        if (root == null) {
            throw new BadInputException(path, NO_ASSETS);
        }
    }

    private static boolean drawsBlocks(String name) {
        return name.endsWith(".png")
                ? name.contains("/textures/block")
                : name.endsWith(".json") && (name.contains("/blockstates/") || name.contains("/models/block/"));
    }

    @Override
    public @Nullable InputStream open(String name) throws IOException {
        ZipEntry entry = entries.get(name);
        return entry == null ? null : zip.getInputStream(entry);
    }
}
