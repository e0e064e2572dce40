package dev.edgepair.render;

/** The {@link java.util.ServiceLoader} entry of a backend. Loading one must not touch a driver; opening may. */
public interface BackendProvider {
    /** The short name that people choose it by, such as {@code soft}. */
    String name();

    /** @throws BackendUnavailableException if it cannot run on this machine */
    Backend open();
}
