package dev.edgepair.testing;

import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Fog;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Sky;
import dev.edgepair.render.Sun;
import dev.edgepair.render.Sunlight;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Vec3;
import dev.edgepair.testing.Triangle.Hit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * The backend contract, spelled out one ray at a time in doubles. It shares no code with any backend, nor with the
 * engine's culling and sorting, and reads only level 0 of a texture.
 */
final class RayCaster {
    /**
     * @param color premultiplied blue, green, red and alpha, from 0 to 1
     * @param nearest the surface that depth read-back and picking should give
     */
    record Sample(double[] color, @Nullable Hit nearest) {
        double depth() {
            return nearest == null ? Double.POSITIVE_INFINITY : nearest.distance();
        }
    }

    private static final int ALPHA = 3;

    /** Depths within this share of each other tie, and the later quad wins. */
    private static final double TIE = 1e-9;

    /** A point within this many blocks of a plane lies in it. */
    private static final double OWN_PLANE = 1e-4;

    // Moving a point right, and by much less down, is the top-left rule.
    private static final double NUDGE_RIGHT = 1e-6;
    private static final double NUDGE_DOWN = 1e-8;

    private final Frame frame;
    private final Camera camera;
    private final Vector3d forward;
    private final Vector3d right;
    private final Vector3d up;
    private final List<Triangle> triangles = new ArrayList<>();
    private final Map<Texture, int[]> texels = new IdentityHashMap<>();

    RayCaster(Frame frame, List<Trial.Part> parts, Map<Texture, Image> replaced) {
        replaced.forEach((texture, picture) ->
                texels.put(texture, Texture.of("replaced", picture).texels(0, 0)));
        this.frame = frame;
        camera = frame.camera();
        forward = vector(camera.forward());
        right = vector(camera.right()).div(frame.scale());
        up = vector(camera.up()).div(frame.scale());
        for (int index = 0; index < parts.size(); index++) {
            Trial.Part part = parts.get(index);
            for (int quad = 0; quad < part.quads().count(); quad++) {
                triangles.add(new Triangle(frame, part, index, quad, 1));
                triangles.add(new Triangle(frame, part, index, quad, 2));
            }
        }
    }

    private static Vector3d vector(Vec3 v) {
        return new Vector3d(v.x(), v.y(), v.z());
    }

    /** What lies at an offset, in pixels, from the centre of pixel (x, y). */
    Sample sample(int x, int y, double offsetX, double offsetY) {
        Vector3d aside = new Vector3d()
                .fma(x + 0.5 + offsetX + NUDGE_RIGHT - frame.centerX(), right)
                .fma(frame.centerY() - (y + 0.5 + offsetY + NUDGE_DOWN), up);
        Vector3d from = camera.isOrthographic() ? aside : new Vector3d();
        Vector3d direction = camera.isOrthographic() ? forward : aside.add(forward);
        double[] color = sky(zenithShare(direction));
        double depth = Double.POSITIVE_INFINITY;
        Hit nearest = null;
        List<Hit> translucent = new ArrayList<>();
        for (Triangle triangle : triangles) {
            Hit hit = triangle.hit(from, direction);
            if (hit == null || hit.distance() < camera.near() || isCut(hit, from, direction)) {
                continue;
            }
            Layer layer = triangle.material.layer();
            if (layer == Layer.TRANSLUCENT) {
                translucent.add(hit);
            } else if (hit.distance() <= depth * (1 + TIE)
                    && (layer == Layer.SOLID || texel(hit, x, y) >>> 24 >= 128)) {
                depth = hit.distance();
                nearest = hit;
                blend(color, hit, texel(hit, x, y), point(hit, from, direction), direction);
            }
        }
        translucent.sort(Comparator.comparingDouble(Hit::distance).reversed());
        for (Hit hit : translucent) {
            if (hit.distance() <= depth * (1 + TIE)) {
                blend(color, hit, texel(hit, x, y), point(hit, from, direction), direction);
            }
        }
        return new Sample(color, nearest);
    }

    private static Vector3d point(Hit hit, Vector3d from, Vector3d direction) {
        return new Vector3d(from).fma(hit.distance(), direction);
    }

    private boolean isCut(Hit hit, Vector3d from, Vector3d direction) {
        if (hit.triangle().backdrop || frame.planes().isEmpty()) {
            return false;
        }
        Vector3d p = point(hit, from, direction).add(camera.x(), camera.y(), camera.z());
        return frame.planes().stream().anyMatch(plane -> plane.at(p.x, p.y, p.z) < -OWN_PLANE);
    }

    private static double zenithShare(Vector3d direction) {
        return clamp((direction.y / direction.length() - Sky.GRADIENT_START) * Sky.GRADIENT_RATE);
    }

    private double[] sky(double share) {
        double[] color = new double[4];
        for (int i = 0; i < color.length; i++) {
            color[i] = mix(
                    premultiplied(frame.sky().horizon(), i),
                    premultiplied(frame.sky().zenith(), i),
                    share);
        }
        return color;
    }

    private int texel(Hit hit, int x, int y) {
        Material material = hit.triangle().material;
        Texture texture = material.texture();
        int size = texture.size();
        boolean hatched = material.layer() == Layer.HATCHED;
        long u = hatched ? frame.left() + x : (long) Math.floor(hit.value(0) * size);
        long v = hatched ? frame.top() + y : (long) Math.floor(hit.value(1) * size);
        int[] level = texels.computeIfAbsent(texture, unused -> texture.texels(texture.frameAt(frame.time()), 0));
        return level[Math.floorMod(v, size) * size + Math.floorMod(u, size)];
    }

    private void blend(double[] color, Hit hit, int texel, Vector3d point, Vector3d direction) {
        Material material = hit.triangle().material;
        Fog fog = hit.triangle().backdrop ? Fog.NONE : frame.fog();
        double foggy = clamp((point.length() - fog.start()) / (fog.end() - fog.start()));
        double alpha = material.layer() == Layer.TRANSLUCENT ? channel(texel, ALPHA) * tint(hit.triangle(), ALPHA) : 1;
        double intoSky = frame.isFogIntoSky() ? zenithShare(direction) : 0;
        double sunShare = sunShare(hit.triangle(), point);
        for (int i = 0; i < ALPHA; i++) {
            double lit = channel(texel, i) * tint(hit.triangle(), i) * hit.value(2 + i);
            double haze = mix(channel(fog.rgb(), i), channel(frame.sky().zenith(), i), intoSky);
            color[i] = mix(color[i], mix(sunlit(lit, hit, i, sunShare), haze, foggy), alpha);
        }
        color[ALPHA] = mix(color[ALPHA], 1, alpha);
    }

    private double sunShare(Triangle lit, Vector3d point) {
        if (frame.sun().isEmpty()) {
            return 0;
        }
        Vector3d toward = vector(frame.sun().get().toward());
        for (Triangle triangle : triangles) {
            Layer layer = triangle.material.layer();
            Hit hit = triangle.hit(point, toward, true);
            if (hit != null
                    && hit.distance() > OWN_PLANE
                    && !triangle.backdrop
                    && layer != Layer.TRANSLUCENT
                    && !isCut(hit, point, toward)
                    && (layer != Layer.CUTOUT || (triangle.cosine(toward) > 0 && texel(hit, 0, 0) >>> 24 >= 128))) {
                return 0;
            }
        }
        double cosine = Math.max(lit.cosine(toward), lit.material.twoSided() ? Sunlight.THIN : 0);
        return cosine * (2 - cosine);
    }

    private double sunlit(double plain, Hit hit, int index, double share) {
        if (frame.sun().isEmpty() || hit.triangle().backdrop) {
            return plain;
        }
        Sun sun = frame.sun().get();
        double shade = mix(vector(sun.shade()).get(2 - index), 1, hit.value(5));
        double gain = mix(shade, vector(sun.sunlight()).get(2 - index), share * hit.value(6));
        return plain * gain / (1 + plain * Math.max(gain - 1, 0));
    }

    private static double tint(Triangle triangle, int index) {
        return channel(triangle.material.tint(), index) * channel(triangle.tint, index);
    }

    /** Channel 0 is blue, and 3 alpha. */
    static double channel(int argb, int index) {
        return (argb >>> 8 * index & 0xFF) / 255.0;
    }

    static double premultiplied(int argb, int index) {
        return channel(argb, index) * (index == ALPHA ? 1 : channel(argb, ALPHA));
    }

    private static double mix(double from, double to, double share) {
        return from + (to - from) * share;
    }

    static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
