package dev.edgepair.testing;

import dev.edgepair.image.Image;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Texture;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * One case of the conformance suite.
 *
 * @param parts what the backend draws; those with the same quads share a mesh
 * @param ideal the same surfaces for the {@link RayCaster}, perhaps in fewer quads
 * @param replacements the texels to put in place before each view, for as many views as have any
 * @param picked whether the quad at each pixel is checked too
 */
record Trial(
        String name,
        Tolerance tolerance,
        List<Frame> frames,
        List<Part> parts,
        List<Part> ideal,
        List<Map<Texture, Image>> replacements,
        boolean picked) {
    /** A mesh, where it stands, and the light and tint of its draw. */
    record Part(Quads quads, Matrix4dc transform, int light, int tint, boolean backdrop) {
        Part(Quads quads, double x, double y, double z, boolean backdrop) {
            this(quads, new Matrix4d().translation(x, y, z), QuadsBuilder.SKY_LIT, DrawList.UNTINTED, backdrop);
        }

        static Part of(QuadsBuilder quads) {
            return at(quads, 0, 0, 0);
        }

        static Part at(QuadsBuilder quads, double x, double y, double z) {
            return new Part(quads.build(), x, y, z, false);
        }

        static Part under(Matrix4dc transform, Quads quads) {
            return new Part(quads, transform, QuadsBuilder.SKY_LIT, DrawList.UNTINTED, false);
        }

        Part lit(int newLight, int newTint) {
            return new Part(quads, transform, newLight, newTint, backdrop);
        }

        void addTo(DrawList list, Mesh mesh) {
            if (backdrop) {
                list.addBackdrop(mesh, transform, light, tint);
            } else {
                list.add(mesh, transform, light, tint);
            }
        }
    }

    Trial(String name, Tolerance tolerance, List<Frame> frames, List<Part> parts, List<Part> ideal) {
        this(name, tolerance, frames, parts, ideal, List.of(), false);
    }

    Trial(String name, Tolerance tolerance, List<Frame> frames, Part... parts) {
        this(name, tolerance, frames, List.of(parts), List.of(parts));
    }

    Trial replacing(List<Map<Texture, Image>> beforeEachView) {
        return new Trial(name, tolerance, frames, parts, ideal, beforeEachView, picked);
    }

    Trial withPicking() {
        return new Trial(name, tolerance, frames, parts, ideal, replacements, true);
    }
}
