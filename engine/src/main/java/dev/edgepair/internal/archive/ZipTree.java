package dev.edgepair.internal.archive;

import dev.edgepair.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An open zip or jar. If it is never closed, the file stays open until this is collected. Thread-safe. */
public final class ZipTree implements Closeable {
    public static final int MOST_ENTRIES = 500_000;

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    /** Sorted only for those who list folders. */
    private @Nullable NavigableSet<String> paths;

    /** @throws BadInputException if it has more than {@link #MOST_ENTRIES} */
    public ZipTree(Path file) throws IOException {
        this.file = file;
        zip = openZip(file);
        try {
            index();
        } catch (IllegalArgumentException e) {
            zip.close();
            throw new ZipException("an entry has a malformed name or comment");
        } catch (IOException | OutOfMemoryError e) {
            zip.close();
            throw e;
        }
    }

    /** Windows writes names in a code page of its own, and does not say which. Latin-1 accepts any bytes. */
    private static ZipFile openZip(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException perhapsOnlyTheNames) {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        }
    }

    private void index() throws BadInputException {
        if (zip.size() > MOST_ENTRIES) {
            throw new BadInputException(
                    file, String.format(Locale.ROOT, "past the limit of %,d files in a zip", MOST_ENTRIES));
        }
        for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
            ZipEntry entry = all.nextElement();
            String name = entry.getName().replace('\\', '/');
            String path = name.startsWith("./") ? name.substring(1) : name.startsWith("/") ? name : "/".concat(name);
            if (!path.endsWith("/")) {
                entries.put(path, entry);
            }
        }
    }

    public FileNode root() {
        return new ZipNode(this, "");
    }

    /** Of the zip itself, in bytes. */
    public long size() throws IOException {
        return Files.size(file);
    }

    Path file() {
        return file;
    }

    boolean has(String path) {
        return entries.containsKey(path);
    }

    private synchronized NavigableSet<String> paths() {
        if (paths == null) {
            paths = new TreeSet<>(entries.keySet());
        }
        return paths;
    }

    boolean hasUnder(String folder) {
        String first = paths().ceiling(folder + "/");
        return first != null && first.startsWith(folder + "/");
    }

    Set<String> namesUnder(String folder) {
        var names = new LinkedHashSet<String>();
        String prefix = folder + "/";
        Iterator<String> rest = paths().tailSet(prefix).iterator();
        while (rest.hasNext()) {
            String path = rest.next();
            if (!path.startsWith(prefix)) {
                break;
            }
            int slash = path.indexOf('/', prefix.length());
            names.add(path.substring(prefix.length(), slash < 0 ? path.length() : slash));
            if (slash >= 0) {
                // The character after the slash leads past all that a subfolder holds.
                rest = paths().tailSet(path.substring(0, slash) + (char) ('/' + 1))
                        .iterator();
            }
        }
        return names;
    }

    private ZipEntry entry(String path) throws NoSuchFileException {
        ZipEntry entry = entries.get(path);
        if (entry == null) {
            throw new NoSuchFileException(file + path);
        }
        return entry;
    }

    long size(String path) throws IOException {
        return Math.max(0, entry(path).getSize());
    }

    InputStream open(String path) throws IOException {
        try {
            return new EntryStream(
                    zip.getInputStream(entry(path)), size(path), entry(path).getCrc());
        } catch (IllegalStateException e) {
            throw new IOException("its zip has been closed", e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
