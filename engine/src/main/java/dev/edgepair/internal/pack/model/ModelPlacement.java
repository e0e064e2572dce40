package dev.edgepair.internal.pack.model;

import com.google.gson.JsonObject;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.pack.source.ResourceId;

/**
 * A model as a blockstate file places it, turned clockwise about x, then y, then z.
 *
 * @param uvlock whether the textures stay square to the world as the model turns
 */
public record ModelPlacement(ResourceId model, double x, double y, double z, boolean uvlock, int weight) {
    static ModelPlacement parse(JsonObject json) {
        return new ModelPlacement(
                ResourceId.parse(Json.text(json.get("model"), "model")),
                Json.number(json, "x", 0),
                Json.number(json, "y", 0),
                Json.number(json, "z", 0),
                Json.flag(json, "uvlock", false),
                (int) Math.ceil(Json.number(json, "weight", 1)));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ModelPlacement that
                && model.equals(that.model)
                && x == that.x
                && y == that.y
                && z == that.z
                && uvlock == that.uvlock
                && weight == that.weight;
    }

    @Override
    public int hashCode() {
        return 31 * model.hashCode() + (int) (7 * x + y);
    }

    Rotation rotation() {
        return new Rotation(Rotation.CENTRE, new double[] {-x, -y, -z}, false);
    }

    /** The game allows only quarter turns; signs, banners and heads need the angles between. */
    boolean isSquare() {
        return x % 90 == 0 && y % 90 == 0 && z % 90 == 0;
    }
}
