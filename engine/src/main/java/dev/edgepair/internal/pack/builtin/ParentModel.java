package dev.edgepair.internal.pack.builtin;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.internal.pack.table.Table;
import java.util.ArrayList;
import java.util.List;

/** Spells out a row of {@code models.txt} as a model file. That file explains its words. */
final class ParentModel {
    private static final List<String> SIDES = List.of("west", "east", "down", "up", "north", "south");

    private ParentModel() {}

    static JsonObject toJson(Table.Row row) {
        var model = new JsonObject();
        var textures = new JsonObject();
        var elements = new JsonArray();
        for (String word : row.words()) {
            String[] pair = word.split("=", 2);
            if (word.equals("unoccluded")) {
                model.addProperty("ambientocclusion", false);
            } else if (pair.length == 1) {
                model.addProperty("parent", "block/" + word);
            } else {
                for (String variable : sides(pair[0])) {
                    textures.addProperty(variable, "#" + pair[1]);
                }
            }
        }
        addElements(row, elements);
        model.add("textures", textures);
        if (!elements.isEmpty()) {
            model.add("elements", elements);
        }
        return model;
    }

    private static void addElements(Table.Row row, JsonArray elements) {
        for (List<String> line : row.lines()) {
            if (line.get(0).equals("with")) {
                addElements(Table.MODELS.get(line.get(1)), elements);
            } else {
                elements.add(element(line));
            }
        }
    }

    private static JsonObject element(List<String> words) {
        double[] from = numbers(words.get(0));
        double[] to = numbers(words.get(1));
        for (int axis = 0; axis < 3 && words.get(1).startsWith("+"); axis++) {
            to[axis] += from[axis];
        }
        var element = new JsonObject();
        element.add("from", array(from));
        element.add("to", array(to));
        element.addProperty("shade", !words.contains("unshaded"));
        for (String word : words) {
            if (word.startsWith("turn:")) {
                element.add("rotation", rotation(word.split(":", -1), words.contains("rescale")));
            }
        }
        var faces = new JsonObject();
        for (String word : words) {
            String[] pair = word.split("=", 2);
            for (String side : pair.length == 2 ? sides(pair[0]) : List.<String>of()) {
                JsonObject face = face(pair[1].split(":", -1));
                int index = SIDES.indexOf(side);
                if (!element.has("rotation") && (index % 2 == 0 ? from[index / 2] == 0 : to[index / 2] == 16)) {
                    face.addProperty("cullface", side);
                }
                if (words.contains("tinted")) {
                    face.addProperty("tintindex", 0);
                }
                faces.add(side, face);
            }
        }
        element.add("faces", faces);
        return element;
    }

    private static JsonObject rotation(String[] parts, boolean rescale) {
        var rotation = new JsonObject();
        rotation.addProperty("axis", parts[1]);
        rotation.addProperty("angle", Double.parseDouble(parts[2]));
        rotation.add("origin", array(numbers(parts.length > 3 ? parts[3] : "8,8,8")));
        rotation.addProperty("rescale", rescale);
        return rotation;
    }

    private static JsonObject face(String[] parts) {
        var face = new JsonObject();
        face.addProperty("texture", "#" + parts[0]);
        if (parts.length > 1 && !parts[1].isEmpty()) {
            face.add("uv", array(numbers(parts[1])));
        }
        if (parts.length > 2) {
            face.addProperty("rotation", Integer.parseInt(parts[2]));
        }
        return face;
    }

    private static List<String> sides(String list) {
        List<String> sides = new ArrayList<>();
        for (String name : list.split(",", -1)) {
            sides.addAll(
                    switch (name) {
                        case "xyz" -> SIDES;
                        case "xz" -> List.of("west", "east", "north", "south");
                        case "x" -> SIDES.subList(0, 2);
                        case "y" -> SIDES.subList(2, 4);
                        case "z" -> SIDES.subList(4, 6);
                        default -> List.of(name);
                    });
        }
        return sides;
    }

    private static double[] numbers(String list) {
        String[] items = list.split(",", -1);
        double[] numbers = new double[items.length];
        for (int i = 0; i < items.length; i++) {
            numbers[i] = Double.parseDouble(items[i]);
        }
        return numbers;
    }

    private static JsonArray array(double[] numbers) {
        var array = new JsonArray();
        for (double number : numbers) {
            array.add(number);
        }
        return array;
    }
}
