package dev.edgepair.soft.internal;

import dev.edgepair.render.Backend;
import dev.edgepair.render.BackendProvider;
import dev.edgepair.render.Capability;
import java.util.Set;

/** Offers the software backend as {@code soft}. */
public final class SoftProvider implements BackendProvider {
    @Override
    public String name() {
        return "soft";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(
                Capability.TRANSFORMS,
                Capability.REPLACEMENT,
                Capability.PICKING,
                Capability.ROLL,
                Capability.SUN,
                Capability.FOG_INTO_SKY);
    }

    @Override
    public Backend open() {
        return new SoftBackend();
    }
}
