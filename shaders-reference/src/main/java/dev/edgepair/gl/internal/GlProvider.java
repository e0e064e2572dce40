package dev.edgepair.gl.internal;

import dev.edgepair.gl.internal.context.GlThread;
import dev.edgepair.render.Backend;
import dev.edgepair.render.BackendProvider;
import dev.edgepair.render.Capability;
import java.util.EnumSet;
import java.util.Set;

/** The service entry of the backend {@code gl}. */
public final class GlProvider implements BackendProvider {
    @Override
    public String name() {
        return "gl";
    }

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.allOf(Capability.class);
    }

    @Override
    public Backend open() {
        var thread = new GlThread();
        try {
            return thread.call(() -> new GlBackend(thread));
        } catch (RuntimeException e) {
            thread.close();
            throw e;
        }
    }
}
