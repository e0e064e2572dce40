package dev.edgepair.internal.pack.source;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import dev.edgepair.BadInputException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON as pack authors save it. A value of the wrong type is a {@link JsonParseException} that says which. */
public final class Json {
    private static final double LARGEST = 1e6;

    private Json() {}

    static JsonObject parse(byte[] bytes, String name) throws BadInputException {
        String text = withoutTrailingCommas(new String(bytes, charsetOf(bytes)));
        var reader = new JsonReader(new StringReader(text));
        reader.setNestingLimit(PackLimits.JSON_NESTING);
        try {
            // This reads leniently: comments, single quotes and a byte-order mark pass.
            if (JsonParser.parseReader(reader) instanceof JsonObject object) {
                return object;
            }
            throw new BadInputException(name, "not a JSON object");
        } catch (JsonParseException e) {
            String message = String.valueOf(e.getMessage());
            if (message.contains("Nesting limit")) {
                throw PackLimits.passed(name, "nested deeper than the limit of " + PackLimits.JSON_NESTING);
            }
            Matcher place = Pattern.compile(" at line \\d+ column \\d+").matcher(message);
            throw new BadInputException(name, "not valid JSON" + (place.find() ? place.group() : ""), e);
        }
    }

    /** A string ends with its line at the latest, so a lone quote in a comment does no harm. */
    private static String withoutTrailingCommas(String text) {
        char[] letters = text.toCharArray();
        boolean quoted = false;
        int comma = -1;
        for (int at = 0; at < letters.length; at++) {
            char letter = letters[at];
            if (quoted) {
                at += letter == '\\' ? 1 : 0;
                quoted = letter != '"' && letter != '\n';
            } else if (letter > ' ') {
                if (comma >= 0 && (letter == '}' || letter == ']')) {
                    letters[comma] = ' ';
                }
                comma = letter == ',' ? at : -1;
                quoted = letter == '"';
            }
        }
        return new String(letters);
    }

    /** JSON starts with an ASCII character, so the zeros among its first bytes tell UTF-16 even with no mark. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    public static boolean has(JsonObject owner, String key) {
        JsonElement value = owner.get(key);
        return value != null && !value.isJsonNull();
    }

    public static JsonObject object(@Nullable JsonElement value, String what) {
        if (value instanceof JsonObject object) {
            return object;
        }
        throw wrong(what, "an object");
    }

    /** The object under a key, or an empty one. */
    public static JsonObject child(JsonObject owner, String key) {
        return has(owner, key) ? object(owner.get(key), key) : new JsonObject();
    }

    /** The items of an array, or a lone value as the only item. The null of a trailing comma is dropped. */
    public static List<JsonElement> list(@Nullable JsonElement value) {
        List<JsonElement> items = new ArrayList<>();
        if (value instanceof JsonArray array) {
            for (int i = 0; i < array.size(); i++) {
                if (!array.get(i).isJsonNull()) {
                    items.add(array.get(i));
                }
            }
        } else if (value != null && !value.isJsonNull()) {
            items.add(value);
        }
        return items;
    }

    /** A string, or a number or boolean as it was written. */
    public static String text(@Nullable JsonElement value, String what) {
        if (value == null || !value.isJsonPrimitive()) {
            throw wrong(what, "a string");
        }
        return value.getAsString();
    }

    public static boolean flag(JsonObject owner, String key, boolean fallback) {
        return has(owner, key) ? Boolean.parseBoolean(text(owner.get(key), key)) : fallback;
    }

    public static double number(JsonObject owner, String key, double fallback) {
        return has(owner, key) ? number(owner.get(key), key) : fallback;
    }

    public static double number(JsonElement value, String what) {
        double number;
        try {
            number = value.isJsonPrimitive() ? value.getAsDouble() : Double.NaN;
        } catch (NumberFormatException e) {
            number = Double.NaN;
        }
        if (!(Math.abs(number) <= LARGEST)) {
            throw wrong(what, "a number within a million of zero");
        }
        return number;
    }

    public static double[] numbers(JsonObject owner, String key, int count) {
        List<JsonElement> items = list(owner.get(key));
        if (items.size() != count) {
            throw wrong(key, count + " numbers");
        }
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number(items.get(i), key);
        }
        return numbers;
    }

    public static JsonParseException wrong(String what, String expected) {
        return new JsonParseException("\"" + what + "\" must be " + expected);
    }
}
