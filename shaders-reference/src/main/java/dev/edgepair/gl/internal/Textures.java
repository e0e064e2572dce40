package dev.edgepair.gl.internal;

import dev.edgepair.render.Texture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives each uploaded texture a layer in an array of its size. */
final class Textures {
    record Place(TextureArray array, int layer) {}

    private final List<TextureArray> arrays = new ArrayList<>();
    private final Map<Integer, Place> places = new HashMap<>();

    void add(int slot, Texture texture) {
        TextureArray array = arrayFor(texture);
        places.put(slot, new Place(array, array.add(texture)));
    }

    private TextureArray arrayFor(Texture texture) {
        for (TextureArray array : arrays) {
            if (array.hasRoomFor(texture)) {
                return array;
            }
        }
        var array = new TextureArray(texture.size());
        arrays.add(array);
        return array;
    }

    Place place(int slot) {
        return Objects.requireNonNull(places.get(slot));
    }

    void replace(int slot, Texture texture) {
        place(slot).array.replace(place(slot).layer, texture);
    }

    void remove(int slot) {
        Place place = place(slot);
        places.remove(slot);
        place.array.remove(place.layer);
        if (place.array.isEmpty()) {
            place.array.delete();
            arrays.remove(place.array);
        }
    }

    void animate(double seconds) {
        arrays.forEach(array -> array.animate(seconds));
    }

    int objects() {
        return arrays.size();
    }
}
