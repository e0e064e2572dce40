package dev.edgepair.render;

import java.util.Set;

/**
 * The {@link java.util.ServiceLoader} entry of a backend. Loading one must not touch a driver; opening may. Any thread
 * may use it.
 */
public interface BackendProvider {
    /** The short name that people choose it by, such as {@code soft}. */
    String name();

    /** The optional parts of the contract that its backends do themselves. */
    default Set<Capability> capabilities() {
        return Set.of();
    }

    /** @throws BackendUnavailableException if it cannot run on this machine */
    Backend open();
}
