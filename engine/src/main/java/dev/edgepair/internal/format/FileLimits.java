package dev.edgepair.internal.format;

/** The most that a file may ask for. Each lies far above real use; docs/formats.md lists them. */
final class FileLimits {
    /** Bytes of a build, or of all the chunks of a lone region, once unpacked. */
    static final int UNPACKED_BYTES = 512 << 20;

    static final int CHUNK_BYTES = 64 << 20;

    /** Cells, air included, of a schematic or of all the regions of a litematic. */
    static final long VOLUME = 1 << 29;

    /** Cells of a schematic that is written: at four bytes each, for block and biome, it can be read back. */
    static final long WRITTEN_VOLUME = 1 << 27;

    /** Sections that hold a block. */
    static final int SECTIONS = 1 << 17;

    /** Blocks from the origin, along x and z; the game's border is at 30,000,000. */
    static final int REACH = 1 << 25;

    /** Blocks above and below y = 0. */
    static final int HEIGHT = 1 << 13;

    static final int BLOCK_STATES = 100_000;

    /** A Sponge palette numbers its entries freely, and some writers use the ids of a modded game. */
    static final int PALETTE_INDEX = 1 << 21;

    /** Depth of NBT tags, as in the game, and of scene graphs. */
    static final int NESTING = 512;

    static final int NBT_TAGS = 1 << 25;

    /** Entries of one NBT compound that a reader looks into, and nodes of a scene graph. */
    static final int ENTRIES = 1 << 18;

    /** Voxels of a scene, counting a model each time that it is placed. */
    static final long VOXELS = 1 << 28;

    /** Armour stands, item frames and paintings of a build or a chunk. */
    static final int DECORATIONS = 1 << 17;

    /** Stored chunks that an area may take in. */
    static final int AREA_CHUNKS = 1 << 16;

    /** How many times its own size a zip's regions may unpack to, once they pass {@link #UNPACKED_BYTES}. */
    static final int ZIP_RATIO = 250;

    /** Folders that are looked through for a world or for its dimensions. */
    static final int FOLDERS = 5000;

    private FileLimits() {}

    /** The cells of a box, whose sides may be anything that a file says. */
    static long volume(long x, long y, long z) {
        if ((double) x * y * z > VOLUME) {
            throw Unreadable.pastLimit(VOLUME, "blocks of volume");
        }
        return x * y * z;
    }

    static void checkPosition(long x, long y, long z) {
        if (x < -REACH || x >= REACH || z < -REACH || z >= REACH) {
            throw Unreadable.pastLimit(REACH, "blocks from the origin");
        }
        if (y < -HEIGHT || y >= HEIGHT) {
            throw Unreadable.pastLimit(HEIGHT, "blocks above or below the origin");
        }
    }

    static void checkZipped(double regionBytes, long zipBytes) {
        if (regionBytes > UNPACKED_BYTES && regionBytes > (double) ZIP_RATIO * zipBytes) {
            throw Unreadable.pastLimit(ZIP_RATIO, "times its own size unpacked");
        }
    }

    static void checkFolders(int count) {
        if (count > FOLDERS) {
            throw Unreadable.pastLimit(FOLDERS, "folders to look through; name the world's own folder");
        }
    }

    static void checkDecorations(int count) {
        if (count > DECORATIONS) {
            throw Unreadable.pastLimit(DECORATIONS, "armour stands, item frames and paintings");
        }
    }

    static void checkSections(int count) {
        if (count > SECTIONS) {
            throw Unreadable.pastLimit(SECTIONS, "occupied sections of 16x16x16 blocks");
        }
    }
}
