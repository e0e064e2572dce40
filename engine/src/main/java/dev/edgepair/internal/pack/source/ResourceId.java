package dev.edgepair.internal.pack.source;

/** A name in a pack, such as {@code minecraft:block/stone}. */
public record ResourceId(String namespace, String path) {
    public static final String MINECRAFT = "minecraft";

    public static ResourceId parse(String text) {
        int colon = text.indexOf(':');
        return new ResourceId(colon <= 0 ? MINECRAFT : text.substring(0, colon), text.substring(colon + 1));
    }

    public ResourceId withPath(String other) {
        return new ResourceId(namespace, other);
    }

    /** The name as it is usually written, with no namespace if that is {@code minecraft}. */
    public String shortName() {
        return namespace.equals(MINECRAFT) ? path : toString();
    }

    // A record's own equals and hashCode are linked on first use, which costs a short command tens of milliseconds.
    @Override
    public boolean equals(Object other) {
        return other instanceof ResourceId id && path.equals(id.path) && namespace.equals(id.namespace);
    }

    @Override
    public int hashCode() {
        return 31 * namespace.hashCode() + path.hashCode();
    }

    @Override
    public String toString() {
        return namespace + ":" + path;
    }
}
