package dev.edgepair.internal.pack.source;

/** The kinds of file that are read from a pack. */
public enum Kind {
    BLOCKSTATE("blockstates/", ".json"),
    MODEL("models/", ".json"),
    TEXTURE("textures/", ".png"),
    ANIMATION("textures/", ".png.mcmeta"),
    ATLAS("atlases/", ".json"),
    FONT("font/", ".json"),
    /** One that another file names in full, with its folder and ending. */
    NAMED("", "");

    private final String folder;
    private final String ending;

    Kind(String folder, String ending) {
        this.folder = folder;
        this.ending = ending;
    }

    /** Where the file lies, counted from its namespace's folder. */
    String path(ResourceId id) {
        return folder + id.path() + ending;
    }

    /** Where the file lies, counted from the pack's root. */
    String file(ResourceId id) {
        return "assets/" + id.namespace() + "/" + path(id);
    }
}
