package dev.edgepair.internal.pack;

import static dev.edgepair.internal.pack.model.Patch.U;
import static dev.edgepair.internal.pack.model.Patch.V;

import dev.edgepair.internal.pack.model.Patch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns two faces that stand back to back into one two-sided face, which halves the quads of a meadow. */
final class Twins {
    private static final double CLOSE = 1e-5;

    private Twins() {}

    static List<DraftFace> merge(List<DraftFace> faces) {
        List<DraftFace> merged = new ArrayList<>();
        Map<List<Long>, Integer> byPlace = new HashMap<>();
        for (DraftFace face : faces) {
            Integer earlier = face.cullFace() == null ? byPlace.putIfAbsent(place(face.patch()), merged.size()) : null;
            if (earlier != null && looksTheSame(merged.get(earlier), face)) {
                merged.set(earlier, merged.get(earlier).bothSides());
            } else {
                merged.add(face);
            }
        }
        return merged;
    }

    private static List<Long> place(Patch patch) {
        List<Long> bounds = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            bounds.add(Math.round(patch.min(axis) / CLOSE));
            bounds.add(Math.round(patch.max(axis) / CLOSE));
        }
        // The two planes of a cross share their bounds, and differ in how they lean.
        double[] normal = patch.normal();
        for (int axis = 0; axis < 3; axis++) {
            bounds.add(Math.round(normal[axis] * normal[(axis + 1) % 3] * 1e3));
        }
        return bounds;
    }

    private static boolean looksTheSame(DraftFace front, DraftFace back) {
        boolean upright = front.direction().axis() != 1;
        if (front.sprite() != back.sprite()
                || front.tint() != back.tint()
                || !front.light().sameAs(back.light())
                || (front.light().shadeAs() == null && !upright)
                || Patch.dot(front.patch().normal(), back.patch().normal()) > 0) {
            return false;
        }
        boolean same = true;
        boolean mirrored = true;
        for (int corner = 0; corner < 3; corner++) {
            double[] point = back.patch().corner(corner);
            same &= sameTexel(front.patch(), point);
            point[U] = front.patch().min(U) + front.patch().max(U) - point[U];
            mirrored &= sameTexel(front.patch(), point);
        }
        // The game shows a plant unmirrored from both sides of its cross. Ours have no left or right to get wrong.
        double[] normal = front.patch().normal();
        return same
                || (mirrored
                        && front.sprite().isBuiltIn()
                        && !front.light().isShaded()
                        && Math.abs(normal[0] * normal[2]) > CLOSE);
    }

    /** Whether the patch has, at that point's place, that point's u and v. */
    static boolean sameTexel(Patch patch, double[] point) {
        double[] there = patch.nearest(point);
        return Math.abs(there[U] - point[U]) < CLOSE && Math.abs(there[V] - point[V]) < CLOSE;
    }
}
