package dev.edgepair.internal.mesh;

import static dev.edgepair.support.Fixtures.LOOKS;
import static dev.edgepair.support.Fixtures.around;

import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.render.Facing;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;

/** One quad of a mesh, in a form that tests can ask about. */
record MeshedFace(Quads quads, int quad, Facing facing) {
    /** The faces of the lowest section of the chunk at the origin. */
    static List<MeshedFace> of(BlockSource source) {
        return of(new Mesher(LOOKS, 0)
                .mesh(around(source, 0, 0), List.of())
                .get(0)
                .quads());
    }

    static List<MeshedFace> of(Quads quads) {
        List<MeshedFace> faces = new ArrayList<>();
        for (Layer layer : Layer.values()) {
            for (Facing facing : Facing.values()) {
                for (int quad = quads.start(layer, facing); quad < quads.end(layer, facing); quad++) {
                    faces.add(new MeshedFace(quads, quad, facing));
                }
            }
        }
        return faces;
    }

    Material material() {
        return quads.materials().get(quads.material(quad));
    }

    Vector3f corner(int corner) {
        return new Vector3f(quads.x(quad, corner), quads.y(quad, corner), quads.z(quad, corner));
    }

    List<Vector3f> corners() {
        return IntStream.range(0, 4).mapToObj(this::corner).toList();
    }

    Vector3f min() {
        return corner(0).min(corner(1)).min(corner(2)).min(corner(3));
    }

    Vector3f max() {
        return corner(0).max(corner(1)).max(corner(2)).max(corner(3));
    }

    /** The normal, as long as the area. */
    Vector3f area() {
        return corner(2).sub(corner(0)).cross(corner(3).sub(corner(1))).mul(0.5f);
    }

    int light(int corner) {
        return quads.light(quad, corner);
    }

    /** The value at a point of this rectangle of something that is known at its corners. */
    double at(Vector3f point, IntToDoubleFunction atCorner) {
        Vector3f first = corner(1).sub(corner(0));
        Vector3f last = corner(3).sub(corner(0));
        Vector3f offset = new Vector3f(point).sub(corner(0));
        double s = offset.dot(first) / first.lengthSquared();
        double t = offset.dot(last) / last.lengthSquared();
        return (1 - t) * ((1 - s) * atCorner.applyAsDouble(0) + s * atCorner.applyAsDouble(1))
                + t * ((1 - s) * atCorner.applyAsDouble(3) + s * atCorner.applyAsDouble(2));
    }
}
