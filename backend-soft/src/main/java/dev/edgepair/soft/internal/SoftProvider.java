package dev.edgepair.soft.internal;

import dev.edgepair.render.Backend;
import dev.edgepair.render.BackendProvider;

/** Offers the software backend as {@code soft}. */
public final class SoftProvider implements BackendProvider {
    @Override
    public String name() {
        return "soft";
    }

    @Override
    public Backend open() {
        return new SoftBackend();
    }
}
