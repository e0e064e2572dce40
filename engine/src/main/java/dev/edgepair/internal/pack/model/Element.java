package dev.edgepair.internal.pack.model;

import com.google.gson.JsonObject;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.world.Direction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One box of a model. Files count in sixteenths; here all is in blocks and tiles. */
record Element(double[] from, double[] to, Rotation rotation, FaceLight light, List<Face> faces) {
    private static final double MAX_SIXTEENTHS = 1024;
    private static final double MIN_AREA = 1e-7;

    /** Its {@code uv} is left, top, right, bottom; the texture is turned clockwise by {@code quarterTurns}. */
    record Face(
            Direction side,
            String texture,
            double[] uv,
            int quarterTurns,
            boolean tinted,
            @Nullable Direction cull) {}

    static Element parse(JsonObject json) {
        double[] from = sixteenths(json, "from", 3);
        double[] to = sixteenths(json, "to", 3);
        List<Face> faces = new ArrayList<>();
        for (var entry : Json.child(json, "faces").entrySet()) {
            Direction side = Sides.named(entry.getKey());
            if (side != null) {
                faces.add(face(side, Json.object(entry.getValue(), entry.getKey()), from, to));
            }
        }
        Rotation rotation = Json.has(json, "rotation") ? rotation(Json.child(json, "rotation")) : Rotation.NONE;
        return new Element(from, to, rotation, light(json), faces);
    }

    private static FaceLight light(JsonObject json) {
        String key = "shade_direction_override";
        Direction shadeAs = Json.flag(json, "shade", true) ? null : Direction.UP;
        return new FaceLight(Json.has(json, key) ? Sides.named(Json.text(json.get(key), key)) : shadeAs, (int)
                Math.max(0, Math.min(15, Json.number(json, "light_emission", 0))));
    }

    private static Face face(Direction side, JsonObject json, double[] from, double[] to) {
        double[] topLeft = Sides.uvOf(side, Sides.corner(side, 0, from, to));
        double[] bottomRight = Sides.uvOf(side, Sides.corner(side, 2, from, to));
        return new Face(
                side,
                Json.text(json.get("texture"), "texture"),
                Json.has(json, "uv")
                        ? sixteenths(json, "uv", 4)
                        : new double[] {topLeft[0], topLeft[1], bottomRight[0], bottomRight[1]},
                Math.floorMod((int) Json.number(json, "rotation", 0) / 90, 4),
                Json.number(json, "tintindex", -1) >= 0,
                Json.has(json, "cullface") ? Sides.named(Json.text(json.get("cullface"), "cullface")) : null);
    }

    /** Either one {@code axis} and its {@code angle}, or an angle for each of {@code x}, {@code y} and {@code z}. */
    private static Rotation rotation(JsonObject json) {
        double[] degrees = {Json.number(json, "x", 0), Json.number(json, "y", 0), Json.number(json, "z", 0)};
        if (Json.has(json, "axis")) {
            int axis = List.of("x", "y", "z", "X", "Y", "Z").indexOf(Json.text(json.get("axis"), "axis"));
            if (axis < 0) {
                throw Json.wrong("axis", "x, y or z");
            }
            degrees[axis % 3] = Json.number(json, "angle", 0);
        }
        double[] origin = Json.has(json, "origin") ? sixteenths(json, "origin", 3) : Rotation.CENTRE;
        return new Rotation(origin, degrees, Json.flag(json, "rescale", false));
    }

    private static double[] sixteenths(JsonObject json, String key, int count) {
        double[] values = Json.numbers(json, key, count);
        for (int i = 0; i < count; i++) {
            if (Math.abs(values[i]) > MAX_SIXTEENTHS) {
                throw Json.wrong(key, "within " + (int) MAX_SIXTEENTHS + " of zero");
            }
            values[i] /= 16;
        }
        return values;
    }

    /** Its faces in place, less those with no area. */
    List<ModelFace> place(ModelPlacement placement, Model model) {
        Rotation outer = placement.rotation();
        List<ModelFace> placed = new ArrayList<>();
        for (Face face : faces) {
            double[][] corners = new double[4][];
            for (int i = 0; i < 4; i++) {
                double[] point = outer.apply(rotation.apply(Sides.corner(face.side, i, from, to)));
                int turned = (i + face.quarterTurns) % 4;
                double[] uv = {face.uv[turned < 2 ? 0 : 2], face.uv[turned == 1 || turned == 2 ? 3 : 1]};
                if (placement.uvlock() && placement.isSquare()) {
                    uv = Sides.uvOf(outer.apply(face.side), outer.apply(Sides.pointOf(face.side, uv[0], uv[1])));
                }
                corners[i] = new double[] {point[0], point[1], point[2], uv[0], uv[1]};
            }
            Patch patch = Patch.through(corners[0], corners[1], corners[3]);
            if (patch.area() > MIN_AREA) {
                Direction cull = face.cull != null && placement.isSquare() ? outer.apply(face.cull) : null;
                placed.add(new ModelFace(
                        patch, model.texture(face.texture), model.blends(face.texture), face.tinted, cull, light));
            }
        }
        return placed;
    }

    /** The least and greatest x, y and z of the box in place. */
    float[] bounds(ModelPlacement placement) {
        Rotation outer = placement.rotation();
        float far = Float.MAX_VALUE;
        float[] box = {far, far, far, -far, -far, -far};
        for (int i = 0; i < 8; i++) {
            Direction side = i < 4 ? Direction.DOWN : Direction.UP;
            double[] point = outer.apply(rotation.apply(Sides.corner(side, i % 4, from, to)));
            for (int axis = 0; axis < 3; axis++) {
                box[axis] = Math.min(box[axis], (float) point[axis]);
                box[axis + 3] = Math.max(box[axis + 3], (float) point[axis]);
            }
        }
        return box;
    }
}
