package dev.edgepair.internal.pack.source;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.edgepair.BadInputException;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A pack on disk, read within the {@link PackLimits}. */
final class FilePack implements Pack {
    private static final int IHDR = 0x49484452;

    private final Path path;
    private final PackFolder folder;
    private final Inventory inventory;
    private final PackMeta meta;
    private final int gameFormat;

    /** Where a file may lie: the overlays in use, with the one that overrules the others first, and then the root. */
    private final List<String> roots = new ArrayList<>(List.of(""));

    /** @param warnings hears of a damaged {@code pack.mcmeta} */
    FilePack(Path path, Consumer<String> warnings) throws BadInputException {
        this.path = path;
        folder = new PackFolder(path);
        inventory = Inventory.of(folder);
        String file = PackFolder.META;
        meta = readAtRoot(file, json -> PackMeta.parse(json, folder.describe(file)), PackMeta.NONE, warnings);
        gameFormat = readAtRoot("version.json", PackMeta::gameFormat, 0, trouble -> {});
    }

    private <T> T readAtRoot(String file, Function<JsonObject, T> parser, T fallback, Consumer<String> warnings)
            throws BadInputException {
        try {
            byte[] bytes = folder.read(file);
            return bytes == null ? fallback : parser.apply(Json.parse(bytes, folder.describe(file)));
        } catch (BadInputException e) {
            warnings.accept(e.getMessage() + "; skipped");
        } catch (JsonParseException e) {
            warnings.accept(folder.describe(file) + ": " + e.getMessage() + "; skipped");
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof BadInputException limit
                    ? limit
                    : new BadInputException(folder, "unreadable", e);
        }
        return fallback;
    }

    /** The format of the game whose jar this is, or 0. */
    int gameFormat() {
        return gameFormat;
    }

    int newestFormat() {
        return Math.max(format(), meta.newest());
    }

    @Override
    public int format() {
        if (meta.format() > 0 || gameFormat > 0) {
            return gameFormat > 0 ? gameFormat : meta.format();
        }
        return inventory.oldNames() && !inventory.newNames() ? PackFormat.FLAT_NAMES - 1 : PackFormat.NEWEST;
    }

    boolean hasOldNames() {
        return inventory.oldNames();
    }

    /**
     * Chooses the overlays, before any file is read, and says what in the pack goes unused.
     *
     * @param playedFormat that of the game's jar, or 0 if there is none
     */
    List<String> useWith(int playedFormat) {
        int format = playedFormat > 0 ? playedFormat : newestFormat();
        List<String> unused = new ArrayList<>(inventory.unused());
        for (PackMeta.Overlay overlay : meta.overlays()) {
            if (overlay.from() <= format && format <= overlay.to()) {
                roots.add(0, overlay.folder() + "/");
            }
        }
        if (roots.size() <= meta.overlays().size()) {
            unused.add("overlays for formats other than " + format);
        }
        return unused;
    }

    /** Whether its filter hides a file in the packs below. */
    boolean hides(Kind kind, ResourceId id) {
        for (NameFilter filter : meta.filters()) {
            if (filter.matches(id.namespace(), kind.path(id))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public byte @Nullable [] bytes(ResourceId id) throws BadInputException {
        byte[] bytes = read(Kind.NAMED, id);
        return bytes == null && gameFormat > 0 ? LauncherAssets.read(path, id) : bytes;
    }

    @Override
    public @Nullable JsonObject json(Kind kind, ResourceId id) throws BadInputException {
        if (format() < PackFormat.FLAT_NAMES && !inventory.newNames() && Renames.changedMeaning(kind, id)) {
            return null;
        }
        byte[] bytes = read(kind, id);
        return bytes == null ? null : Json.parse(bytes, describe(kind, id));
    }

    @Override
    public @Nullable Image image(ResourceId id) throws BadInputException {
        byte[] bytes = read(Kind.TEXTURE, id);
        if (bytes == null) {
            return null;
        }
        String name = describe(Kind.TEXTURE, id);
        var header = ByteBuffer.wrap(bytes);
        if (bytes.length >= 24 && header.getInt(12) == IHDR) {
            long width = header.getInt(16);
            long height = header.getInt(20);
            if (width * height > PackLimits.TEXTURE_PIXELS) {
                throw PackLimits.passed(
                        name, width + "x" + height + " is over the limit of " + PackLimits.TEXTURE_PIXELS + " pixels");
            }
        }
        return Png.decode(bytes, name);
    }

    private byte @Nullable [] read(Kind kind, ResourceId id) throws BadInputException {
        byte[] bytes = null;
        for (int i = 0; i < roots.size() && bytes == null; i++) {
            bytes = folder.read(roots.get(i).concat(kind.file(id)));
        }
        return bytes;
    }

    @Override
    public String describe(Kind kind, ResourceId id) {
        return folder.describe(kind.file(id));
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
