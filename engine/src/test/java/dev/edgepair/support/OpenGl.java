package dev.edgepair.support;

import dev.edgepair.render.BackendUnavailableException;
import dev.edgepair.render.Renderer;

/** The backend {@code gl}, for a test that {@link Needs} it. */
public final class OpenGl {
    private OpenGl() {}

    public static Renderer open() {
        try {
            return Renderer.open("gl");
        } catch (BackendUnavailableException e) {
            Needs.that(false, "OpenGL: " + e.getMessage());
            throw e;
        }
    }
}
