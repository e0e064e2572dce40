package dev.edgepair.internal.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.edgepair.internal.world.TextSpan;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The game's styled text, as JSON from 1.8 and as NBT from 1.21.5. Only the words and their style are taken: what a
 * click would do, and whatever the server would fill in, is dropped.
 */
final class TextComponents {
    private static final int DEEPEST = 32;

    private TextComponents() {}

    /** Whether {@code text} was a component. Signs from before 1.8 hold plain text such as {@code [Buy]}. */
    static boolean appendJson(String text, StyledLine line) {
        JsonElement component = parse(text);
        if (component == null || (component.isJsonArray() && !startsWithText(component.getAsJsonArray()))) {
            return false;
        }
        append(component, TextSpan.plain(""), line, 0);
        return true;
    }

    static void appendNbt(Nbt component, StyledLine line) {
        append(toJson(component, 0), TextSpan.plain(""), line, 0);
    }

    private static @Nullable JsonElement parse(String text) {
        var reader = new JsonReader(new StringReader(text));
        // Plugins of the 1.8 days left their keys unquoted, and the game let them.
        reader.setStrictness(text.startsWith("{") && text.indexOf(':') > 0 ? Strictness.LENIENT : Strictness.STRICT);
        try {
            JsonElement component = JsonParser.parseReader(reader);
            return reader.peek() == JsonToken.END_DOCUMENT ? component : null;
        } catch (JsonParseException | IOException notJson) {
            return null;
        }
    }

    private static boolean startsWithText(JsonArray array) {
        return !array.isEmpty()
                && (!array.get(0).isJsonPrimitive()
                        || array.get(0).getAsJsonPrimitive().isString());
    }

    private static JsonElement toJson(Nbt tag, int depth) {
        if (tag.is(Nbt.STRING)) {
            return new JsonPrimitive(tag.asText());
        }
        if (tag.is(Nbt.LIST) && depth < DEEPEST && tag.length() <= StyledLine.LONGEST) {
            var array = new JsonArray();
            for (Nbt element : tag.elements()) {
                array.add(toJson(element, depth + 1));
            }
            return array;
        }
        if (tag.is(Nbt.COMPOUND) && depth < DEEPEST) {
            var object = new JsonObject();
            for (Nbt entry : tag.entries()) {
                object.add(entry.name(), toJson(entry, depth + 1));
            }
            // How a list that mixes text and compounds stores its text.
            return object.has("") ? object.get("") : object;
        }
        if (tag.is(Nbt.INT)) {
            return new JsonPrimitive(tag.asInt());
        }
        return tag.is(Nbt.BYTE) ? new JsonPrimitive(tag.asInt() != 0) : new JsonPrimitive("");
    }

    /** Returns the component's style, which the rest of a list takes from its first element. */
    private static TextSpan append(JsonElement component, TextSpan inherited, StyledLine line, int depth) {
        TextSpan style = inherited;
        if (component.isJsonPrimitive()) {
            line.append(component.getAsString(), style);
        } else if (component.isJsonArray() && depth < DEEPEST) {
            List<JsonElement> parts = component.getAsJsonArray().asList();
            for (int i = 0; i < parts.size(); i++) {
                TextSpan own = append(parts.get(i), style, line, depth + 1);
                style = i == 0 ? own : style;
            }
        } else if (component.isJsonObject() && depth < DEEPEST) {
            JsonObject object = component.getAsJsonObject();
            style = styled(object, inherited);
            String words = firstText(object, "text", "fallback", "translate", "keybind");
            if (!object.has("text") && object.get("with") instanceof JsonArray arguments) {
                appendFilled(words, arguments, style, line, depth);
            } else {
                line.append(words, style);
            }
            if (object.get("extra") instanceof JsonArray extra) {
                for (JsonElement part : extra) {
                    append(part, style, line, depth + 1);
                }
            }
        }
        return style;
    }

    /** A translation's pattern, with its arguments for {@code %s} and {@code %2$s}. Each is shown once at most. */
    private static void appendFilled(String pattern, JsonArray arguments, TextSpan style, StyledLine line, int depth) {
        Matcher gap = Pattern.compile("%(?:%|(?:([1-9])\\$)?s)").matcher(pattern);
        int done = 0;
        for (int next = 0; gap.find(); done = gap.end()) {
            boolean isPercent = gap.group().equals("%%");
            line.append(pattern.substring(done, gap.start() + (isPercent ? 1 : 0)), style);
            int index = isPercent ? -1 : gap.group(1) == null ? next++ : Integer.parseInt(gap.group(1)) - 1;
            if (index >= 0 && index < arguments.size()) {
                // Or patterns within patterns would multiply the work.
                append(arguments.set(index, JsonNull.INSTANCE), style, line, depth + 1);
            }
        }
        line.append(pattern.substring(done), style);
    }

    private static TextSpan styled(JsonObject object, TextSpan inherited) {
        return new TextSpan(
                "",
                StyledLine.color(firstText(object, "color"), inherited.color()),
                flag(object, "bold", inherited.bold()),
                flag(object, "italic", inherited.italic()),
                flag(object, "underlined", inherited.underlined()),
                flag(object, "strikethrough", inherited.struck()));
    }

    private static String firstText(JsonObject object, String... keys) {
        for (String key : keys) {
            if (object.get(key) instanceof JsonPrimitive value) {
                return value.getAsString();
            }
        }
        return "";
    }

    private static boolean flag(JsonObject object, String key, boolean inherited) {
        return object.get(key) instanceof JsonPrimitive value ? value.getAsBoolean() : inherited;
    }
}
