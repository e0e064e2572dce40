package dev.edgepair.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4BlockInputStream;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.xxhash.XXHashFactory;
import org.jspecify.annotations.Nullable;

/** The ways in which NBT is packed, in the order of their numbers in a region file, which start at 1. */
enum Compression {
    GZIP,
    ZLIB,
    NONE,
    LZ4;

    /** How a file that begins with these bytes is packed, or null if it cannot be NBT. */
    static @Nullable Compression ofSignature(String start) {
        int signature = start.length() < 2 ? 0 : start.charAt(0) << 8 | start.charAt(1);
        if (signature == 0x1F8B) {
            return GZIP;
        }
        if (signature >> 8 == 0x78 && signature % 31 == 0) {
            return ZLIB;
        }
        return signature == Nbt.COMPOUND << 8 ? NONE : null;
    }

    static Compression ofRegionNumber(int number) {
        if (number < 1 || number > values().length) {
            throw Unreadable.damaged("unknown compression " + number);
        }
        return values()[number - 1];
    }

    /** Unpacks NBT, and closes the stream. */
    Nbt unpack(InputStream packed, Allowance allowance) throws IOException {
        try (packed;
                InputStream in = open(packed)) {
            return Nbt.root(new Bytes(in, allowance));
        }
    }

    /** With its own small buffer the stream would call into zlib for every 512 bytes. */
    private static InputStream inflating(InputStream packed) {
        return new InflaterInputStream(packed, new Inflater(), 1 << 13) {
            @Override
            public void close() throws IOException {
                inf.end();
                super.close();
            }
        };
    }

    private InputStream open(InputStream packed) throws IOException {
        return switch (this) {
            case GZIP -> new GZIPInputStream(packed, 1 << 16);
            case ZLIB -> inflating(packed);
            case NONE -> packed;
            case LZ4 -> Lz4Blocks.open(packed);
        };
    }

    /** A class of its own, so that the library is loaded only for a file that needs it. */
    private static final class Lz4Blocks {
        private static final int CHECKSUM_SEED = 0x9747B28C;

        /** The pure Java codecs check their bounds and load no native library. */
        static InputStream open(InputStream packed) {
            return LZ4BlockInputStream.newBuilder()
                    .withDecompressor(LZ4Factory.safeInstance().safeDecompressor())
                    .withChecksum(XXHashFactory.safeInstance()
                            .newStreamingHash32(CHECKSUM_SEED)
                            .asChecksum())
                    .build(packed);
        }
    }
}
