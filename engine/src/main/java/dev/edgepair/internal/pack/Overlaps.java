package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.model.Patch;
import dev.edgepair.internal.pack.model.Patch.Part;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.render.Layer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Leaves no two faces of a block on one spot of one plane. Which of them a depth test keeps is up to rounding, so they
 * would flicker, and differently on each backend. An opaque face is cut out of what it hides, and one with holes is
 * painted onto it.
 */
final class Overlaps {
    /** Packs raise overlays by a hundredth of a sixteenth or so, which is no distance to a depth buffer. */
    private static final double SAME_PLANE = 0.025 / 16;

    /** For faces that overlap askew, and cannot be cut into rectangles. */
    private static final double LIFT = 0.1 / 16;

    /** Bounds on the work for one block; what is left of a model beyond them stays as it was drawn. */
    private static final int MAX_FACES_IN_PLANE = 256;

    private static final int MAX_PAINTINGS = 32;

    private record Painting(Sprite base, int tint, Sprite overlay, int overlayTint, List<Long> mapping) {}

    private record Normal(long x, long y, long z) {}

    private final Map<Painting, Sprite> paintings = new HashMap<>();
    private int paintingsLeft;

    /** Later faces lie over earlier ones. */
    List<Face> resolve(List<Face> faces) {
        paintingsLeft = MAX_PAINTINGS;
        Map<Normal, List<Face>> byNormal = new LinkedHashMap<>();
        for (Face face : faces) {
            double[] normal = face.patch().normal();
            var key = new Normal(Math.round(normal[0] * 1e4), Math.round(normal[1] * 1e4), Math.round(normal[2] * 1e4));
            byNormal.computeIfAbsent(key, unused -> new ArrayList<>()).add(face);
        }
        List<Face> resolved = new ArrayList<>();
        for (List<Face> parallel : byNormal.values()) {
            parallel.sort(Comparator.comparingLong(face -> Math.round(height(face) * 1e6)));
            List<Face> plane = new ArrayList<>();
            double planeHeight = Double.NEGATIVE_INFINITY;
            for (Face face : parallel) {
                if (height(face) - planeHeight > SAME_PLANE || plane.size() > MAX_FACES_IN_PLANE) {
                    resolved.addAll(plane);
                    plane = new ArrayList<>();
                    planeHeight = height(face);
                }
                lay(face, plane, 0);
            }
            resolved.addAll(plane);
        }
        return resolved;
    }

    private static double height(Face face) {
        return Patch.dot(face.patch().normal(), face.patch().origin());
    }

    /** Adds a face to a plane whose faces do not overlap, and of which those before {@code first} miss it. */
    private void lay(Face top, List<Face> plane, int first) {
        for (int i = first; i < plane.size() && plane.size() <= MAX_FACES_IN_PLANE; i++) {
            Face base = plane.get(i);
            Part hidden = base.patch().partUnder(top.patch());
            Part hiding = top.patch().partUnder(base.patch());
            if (hidden == null || hiding == null) {
                if (boundsOverlap(base.patch(), top.patch())) {
                    double[] normal = top.patch().normal();
                    plane.add(top.on(top.patch().moved(normal[0] * LIFT, normal[1] * LIFT, normal[2] * LIFT)));
                    return;
                }
            } else if (!hidden.isEmpty() && !hiding.isEmpty()) {
                Layer layer = top.on(top.patch().cut(hiding)).layer();
                if (layer == Layer.SOLID || (layer != null && !canPaint(base))) {
                    plane.remove(i);
                    List<Face> rest = around(base, hidden);
                    plane.addAll(i, rest);
                    i += rest.size() - 1;
                    continue;
                }
                if (layer != null && !sameLook(base, top)) {
                    plane.set(i, painted(base, top, hidden));
                }
                for (Face rest : around(top, hiding)) {
                    lay(rest, plane, i + 1);
                }
                return;
            }
        }
        plane.add(top);
    }

    private static boolean boundsOverlap(Patch a, Patch b) {
        int overlapping = 0;
        for (int axis = 0; axis < 3; axis++) {
            double shared = Math.min(a.max(axis), b.max(axis)) - Math.max(a.min(axis), b.min(axis));
            overlapping += shared > SAME_PLANE ? 1 : 0;
        }
        return overlapping >= 2;
    }

    /** Up to four rectangles that make up the face without that part. */
    private static List<Face> around(Face face, Part hole) {
        List<Face> rest = new ArrayList<>();
        for (Part part : List.of(
                new Part(0, 0, hole.minS(), 1),
                new Part(hole.maxS(), 0, 1, 1),
                new Part(hole.minS(), 0, hole.maxS(), hole.minT()),
                new Part(hole.minS(), hole.maxT(), hole.maxS(), 1))) {
            if (!part.isEmpty()) {
                rest.add(face.on(face.patch().cut(part)));
            }
        }
        return rest;
    }

    private boolean canPaint(Face base) {
        return paintingsLeft > 0 && Double.isFinite(base.patch().locateTexel(0.5, 0.5)[0]);
    }

    /** Whether both show the same texels wherever they meet, as the parts of a pane do. */
    private static boolean sameLook(Face base, Face top) {
        boolean same = base.sprite() == top.sprite() && base.tint() == top.tint();
        for (int corner = 0; same && corner < 3; corner++) {
            same = Twins.sameTexel(base.patch(), top.patch().corner(corner));
        }
        return same;
    }

    private Face painted(Face base, Face top, Part hidden) {
        Patch under = base.patch();
        Patch over = top.patch();
        // The same overlay recurs on every side and in every turn of a block, and is painted once.
        List<Long> mapping = new ArrayList<>();
        for (int corner = 0; corner < 3; corner++) {
            double[] point = under.cut(hidden).corner(corner);
            double[] onTop = over.nearest(point);
            for (double value : new double[] {point[Patch.U], point[Patch.V], onTop[Patch.U], onTop[Patch.V]}) {
                mapping.add(Math.round(value * 1e5));
            }
        }
        paintingsLeft--;
        boolean oneTint = base.tint() == top.tint();
        int baseTint = oneTint ? Argb.WHITE : base.tint();
        int topTint = oneTint ? Argb.WHITE : top.tint();
        Sprite sprite = paintings.computeIfAbsent(
                new Painting(base.sprite(), baseTint, top.sprite(), topTint, mapping),
                unused -> base.sprite().under(baseTint, top.sprite(), topTint, (u, v) -> {
                    double[] at = under.locateTexel(u, v);
                    double[] onTop = over.nearest(under.at(at[0], at[1]));
                    return hidden.holds(at[0], at[1]) ? new double[] {onTop[Patch.U], onTop[Patch.V]} : null;
                }));
        return new Face(under, sprite, oneTint ? base.tint() : Argb.WHITE, base.cullFace(), base.shade(), false);
    }
}
