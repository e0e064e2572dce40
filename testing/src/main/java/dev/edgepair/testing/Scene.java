package dev.edgepair.testing;

import dev.edgepair.render.Frame;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import java.util.List;

/**
 * One case of the conformance suite.
 *
 * @param parts what the backend draws
 * @param ideal the same surfaces for the {@link RayCaster}, perhaps in fewer quads
 */
record Scene(String name, Tolerance tolerance, List<Frame> frames, List<Part> parts, List<Part> ideal) {
    /** A mesh, and where it stands. */
    record Part(Quads quads, double x, double y, double z, boolean backdrop) {
        static Part of(QuadsBuilder quads) {
            return at(quads, 0, 0, 0);
        }

        static Part at(QuadsBuilder quads, double x, double y, double z) {
            return new Part(quads.build(), x, y, z, false);
        }
    }

    Scene(String name, Tolerance tolerance, List<Frame> frames, Part... parts) {
        this(name, tolerance, frames, List.of(parts), List.of(parts));
    }
}
