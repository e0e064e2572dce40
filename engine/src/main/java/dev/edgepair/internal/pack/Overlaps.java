package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.model.Patch;
import dev.edgepair.internal.pack.model.Patch.Part;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.render.Layer;
import java.util.ArrayList;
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

    /** For faces that overlap askew, and cannot be cut into rectangles, and for overlays that glow. */
    private static final double LIFT = 0.1 / 16;

    /** Bounds on the work for one block; what is left of a model beyond them stays as it was drawn. */
    private static final int MAX_FACES_IN_PLANE = 256;

    private static final int MAX_PAINTINGS = 32;

    /** A face, and how far along its normal it lies. */
    private record Level(DraftFace face, double height) implements Comparable<Level> {
        @Override
        public int compareTo(Level other) {
            return Long.compare(Math.round(height * 1e6), Math.round(other.height * 1e6));
        }
    }

    private final Memo<List<Object>, Overpainting> paintings;
    private int paintingsLeft = MAX_PAINTINGS;

    /** @param paintings the overlays painted so far, by all that they depend on */
    Overlaps(Memo<List<Object>, Overpainting> paintings) {
        this.paintings = paintings;
    }

    /** Later faces lie over earlier ones. */
    List<DraftFace> resolve(List<DraftFace> faces) {
        Map<Long, List<Level>> byNormal = new LinkedHashMap<>();
        for (DraftFace face : faces) {
            double[] normal = face.patch().normal();
            Long key = (Math.round(normal[0] * 1e4) << 40)
                    + (Math.round(normal[1] * 1e4) << 20)
                    + Math.round(normal[2] * 1e4);
            List<Level> parallel = byNormal.get(key);
            if (parallel == null) {
                parallel = new ArrayList<>();
                byNormal.put(key, parallel);
            }
            parallel.add(new Level(face, Patch.dot(normal, face.patch().origin())));
        }
        List<DraftFace> resolved = new ArrayList<>();
        for (List<Level> parallel : byNormal.values()) {
            parallel.sort(null);
            List<DraftFace> plane = new ArrayList<>();
            double planeHeight = Double.NEGATIVE_INFINITY;
            for (Level level : parallel) {
                if (level.height - planeHeight > SAME_PLANE || plane.size() > MAX_FACES_IN_PLANE) {
                    resolved.addAll(plane);
                    plane.clear();
                    planeHeight = level.height;
                }
                lay(level.face, plane, 0);
            }
            resolved.addAll(plane);
        }
        return resolved;
    }

    /** Adds a face to a plane whose faces do not overlap, and of which those before {@code first} miss it. */
    private void lay(DraftFace top, List<DraftFace> plane, int first) {
        for (int i = first; i < plane.size() && plane.size() <= MAX_FACES_IN_PLANE; i++) {
            DraftFace base = plane.get(i);
            Part hidden = base.patch().partUnder(top.patch());
            Part hiding = top.patch().partUnder(base.patch());
            if (hidden == null || hiding == null) {
                if (boundsOverlap(base.patch(), top.patch())) {
                    plane.add(lifted(top));
                    return;
                }
            } else if (!hidden.isEmpty() && !hiding.isEmpty()) {
                Layer layer = top.on(top.patch().cut(hiding)).layer();
                if (layer != null
                        && layer != Layer.SOLID
                        && top.light().emission() != base.light().emission()) {
                    plane.add(lifted(top));
                    return;
                }
                if (layer == Layer.SOLID || (layer != null && !canPaint(base))) {
                    plane.remove(i);
                    List<DraftFace> rest = around(base, hidden);
                    plane.addAll(i, rest);
                    i += rest.size() - 1;
                    continue;
                }
                if (layer != null && !sameLook(base, top)) {
                    plane.set(i, painted(base, top, hidden));
                }
                for (DraftFace rest : around(top, hiding)) {
                    lay(rest, plane, i + 1);
                }
                return;
            }
        }
        plane.add(top);
    }

    private static DraftFace lifted(DraftFace face) {
        double[] normal = face.patch().normal();
        return face.on(face.patch().moved(normal[0] * LIFT, normal[1] * LIFT, normal[2] * LIFT));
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
    private static List<DraftFace> around(DraftFace face, Part hole) {
        List<DraftFace> rest = new ArrayList<>();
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

    private boolean canPaint(DraftFace base) {
        return paintingsLeft > 0 && Double.isFinite(base.patch().locateTexel(0.5, 0.5)[0]);
    }

    /** Whether both show the same texels wherever they meet, as the parts of a pane do. */
    private static boolean sameLook(DraftFace base, DraftFace top) {
        boolean same = base.sprite() == top.sprite() && base.tint() == top.tint();
        for (int corner = 0; same && corner < 3; corner++) {
            same = Twins.sameTexel(base.patch(), top.patch().corner(corner));
        }
        return same;
    }

    private DraftFace painted(DraftFace base, DraftFace top, Part hidden) {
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
        List<Object> key = List.of(base.paint().key(), top.paint().key(), mapping);
        Overpainting painting = paintings.find(key);
        if (painting == null) {
            painting = paintings.keep(key, new Overpainting(base.paint(), top.paint(), (u, v) -> {
                double[] at = under.locateTexel(u, v);
                double[] onTop = over.nearest(under.at(at[0], at[1]));
                return hidden.holds(at[0], at[1]) ? new double[] {onTop[Patch.U], onTop[Patch.V]} : null;
            }));
        }
        return new DraftFace(under, painting.paint(), base.cullFace(), base.light(), base.twoSided());
    }
}
