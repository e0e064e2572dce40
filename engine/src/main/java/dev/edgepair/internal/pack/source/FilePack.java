package dev.edgepair.internal.pack.source;

import com.google.gson.JsonObject;
import dev.edgepair.BadInputException;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A pack on disk, read within the {@link PackLimits}. */
final class FilePack implements Pack {
    private static final int IHDR = 0x49484452;

    private final Path path;
    private final Archive archive;

    FilePack(Path path) throws BadInputException {
        this.path = path;
        if (!Files.isReadable(path)) {
            throw new BadInputException(path, Files.exists(path) ? "permission denied" : "no such file or folder");
        }
        try {
            archive = Files.isDirectory(path) ? new FolderArchive(path) : new ZipArchive(path);
        } catch (BadInputException e) {
            throw e;
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new BadInputException(path, "not a resource pack: neither a folder nor a whole zip or jar", e);
        } catch (IOException e) {
            throw new BadInputException(path, "cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    public @Nullable JsonObject json(Kind kind, ResourceId id) throws BadInputException {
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
        String file = kind.file(id);
        try (InputStream in = archive.open(file)) {
            if (in == null) {
                return null;
            }
            // A zip may understate a size, so the bytes are counted as they come.
            byte[] bytes = in.available() > PackLimits.bytesOf(file) ? null : readUpTo(in, PackLimits.bytesOf(file));
            if (bytes == null || in.read() >= 0) {
                throw PackLimits.passed(describe(kind, id), PackLimits.tooLarge(file));
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException(describe(kind, id), "cannot be read: " + e.getMessage(), e);
        }
    }

    /** Takes the stated size first, which is nearly always right, so that a small file needs no large buffer. */
    private static byte[] readUpTo(InputStream in, int limit) throws IOException {
        byte[] stated = new byte[Math.min(limit, in.available() + 1)];
        int length = in.readNBytes(stated, 0, stated.length);
        if (length < stated.length) {
            return Arrays.copyOf(stated, length);
        }
        byte[] rest = in.readNBytes(limit - length);
        byte[] all = Arrays.copyOf(stated, length + rest.length);
        System.arraycopy(rest, 0, all, length, rest.length);
        return all;
    }

    @Override
    public String describe(Kind kind, ResourceId id) {
        return path + ": " + kind.file(id);
    }
}
