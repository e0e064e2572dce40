package dev.edgepair.internal.pack.model;

import com.google.gson.JsonObject;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.pack.source.ResourceId;

/**
 * A model as a blockstate file places it, turned clockwise about x, then y, then z.
 *
 * @param uvlock whether the textures stay square to the world as the model turns
 */
public record Placement(ResourceId model, double x, double y, double z, boolean uvlock, double weight) {
    static Placement parse(JsonObject json) {
        return new Placement(
                ResourceId.parse(Json.text(json.get("model"), "model")),
                Json.number(json, "x", 0),
                Json.number(json, "y", 0),
                Json.number(json, "z", 0),
                Json.flag(json, "uvlock", false),
                Json.number(json, "weight", 1));
    }

    Rotation rotation() {
        return new Rotation(Rotation.CENTRE, new double[] {-x, -y, -z}, false);
    }

    /** The game allows only quarter turns; signs, banners and heads need the angles between. */
    boolean isSquare() {
        return x % 90 == 0 && y % 90 == 0 && z % 90 == 0;
    }
}
