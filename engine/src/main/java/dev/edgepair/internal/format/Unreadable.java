package dev.edgepair.internal.format;

import dev.edgepair.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipException;

/** Why some data cannot be read. {@link Formats} adds the file's name and makes it a {@link BadInputException}. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_LISTED = 8;

    Unreadable(String cause) {
        super(cause);
    }

    static Unreadable cutOff() {
        return new Unreadable("cut off before its end");
    }

    static Unreadable damaged(String how) {
        return new Unreadable("damaged: " + how);
    }

    static Unreadable pastLimit(long limit, String unit) {
        return new Unreadable(String.format(Locale.ROOT, "past the limit of %,d %s", limit, unit));
    }

    static Unreadable outOfMemory() {
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        return new Unreadable("too large for the " + heap + " MiB that Java may use; raise that with -Xmx");
    }

    static Unreadable tooFewBlocks() {
        return damaged("it has fewer blocks than its size needs");
    }

    static Unreadable beforeAnvil() {
        return new Unreadable(
                "a world from before Minecraft 1.2; to convert it, open it once in any version up to 1.12");
    }

    static Unreadable bedrockWorld() {
        return new Unreadable("a Bedrock Edition world; convert it to Java Edition with Chunker or Amulet, "
                + "or export a part as a .mcstructure with a structure block");
    }

    /** For a state or a section that its own class rejects. */
    static Unreadable from(IllegalArgumentException malformed) {
        return damaged(String.valueOf(malformed.getMessage()));
    }

    static Unreadable from(IOException failure) {
        if (failure instanceof EOFException) {
            return cutOff();
        }
        if (failure instanceof ZipException) {
            return damaged("it does not unpack (" + failure.getMessage() + ")");
        }
        if (failure instanceof NoSuchFileException) {
            return new Unreadable("no such file");
        }
        if (failure instanceof AccessDeniedException) {
            return new Unreadable("permission denied");
        }
        String reason = failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
        return new Unreadable("cannot be read: " + reason);
    }

    /** For a zip that cannot be opened at all. */
    static Unreadable ofZip(ZipException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("encrypted") || message.contains("compression method")) {
            return new Unreadable("a zip with a password or a rare kind of compression; unpack it first");
        }
        return message.contains("END header not found") ? cutOff() : from(failure);
    }

    /** The first few names, for a message. */
    static String listed(List<String> names) {
        int shown = Math.min(names.size(), MOST_LISTED);
        return String.join(", ", names.subList(0, shown)) + (shown < names.size() ? " and others" : "");
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
