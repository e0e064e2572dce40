package dev.edgepair.examples.wire;

import dev.edgepair.render.Backend;
import dev.edgepair.render.BackendProvider;

/** Named in {@code META-INF/services/dev.edgepair.render.BackendProvider}. */
public final class WireProvider implements BackendProvider {
    @Override
    public String name() {
        return "wire";
    }

    @Override
    public Backend open() {
        return new WireBackend();
    }
}
