package dev.edgepair.gl.internal;

import dev.edgepair.gl.internal.context.GlThread;
import dev.edgepair.render.Backend;
import dev.edgepair.render.BackendProvider;

/** The service entry of the backend {@code gl}. */
public final class GlProvider implements BackendProvider {
    @Override
    public String name() {
        return "gl";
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
