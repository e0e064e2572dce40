package dev.edgepair.internal.pack.source;

/** The kinds of file that are read from a pack. */
public enum Kind {
    BLOCKSTATE("blockstates", ".json"),
    MODEL("models", ".json"),
    TEXTURE("textures", ".png"),
    ANIMATION("textures", ".png.mcmeta");

    private final String folder;
    private final String ending;

    Kind(String folder, String ending) {
        this.folder = folder;
        this.ending = ending;
    }

    /** Where the file lies, counted from the pack's root. */
    String file(ResourceId id) {
        return "assets/" + id.namespace() + "/" + folder + "/" + id.path() + ending;
    }
}
