package dev.edgepair.demo.internal.save;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.edgepair.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;

/** The values that the player has chosen. Every other setting has its standard value. */
public record StoredSettings(Map<Preference, Integer> chosen) {
    public static final StoredSettings STANDARD = new StoredSettings(Map.of());

    private static final String FORMAT = "edgepair-settings";
    private static final int VERSION = 2;

    public StoredSettings {
        chosen = Map.copyOf(chosen);
    }

    public int get(Preference setting) {
        return chosen.getOrDefault(setting, setting.standard);
    }

    public StoredSettings with(Preference setting, int value) {
        var changed = new EnumMap<Preference, Integer>(Preference.class);
        changed.putAll(chosen);
        changed.put(setting, setting.clamp(value));
        return new StoredSettings(changed);
    }

    byte[] encode() {
        var json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        for (Preference setting : Preference.values()) {
            json.add(
                    setting.key,
                    setting.isSwitch() ? new JsonPrimitive(get(setting) == 1) : new JsonPrimitive(get(setting)));
        }
        return (new GsonBuilder().setPrettyPrinting().create().toJson(json) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** @throws BadInputException if a later release wrote it */
    static StoredSettings decode(Path file, byte[] bytes) throws DamagedException, BadInputException {
        JsonObject json = parse(bytes);
        long version = (long) number(json, "version");
        if (version > VERSION) {
            throw new BadInputException(
                    file,
                    "saved by a newer edgepair (format version " + version + "; this one reads up to " + VERSION
                            + "); update edgepair to open it");
        }
        if (version < 1) {
            throw new DamagedException("it has no such version");
        }
        StoredSettings settings = STANDARD;
        for (Preference setting : Preference.values()) {
            if (json.has(setting.key)) {
                settings = settings.with(
                        setting, setting.isSwitch() ? bit(json, setting.key) : (int) number(json, setting.key));
            }
        }
        return version == 1 ? settings.fromVersionOne() : settings;
    }

    /** Version 1 always drew at the render scale, so one that the player chose stays exactly that. */
    private StoredSettings fromVersionOne() {
        return with(
                Preference.HOLD_FRAME_RATE, get(Preference.RENDER_SCALE) == Preference.RENDER_SCALE.standard ? 1 : 0);
    }

    private static JsonObject parse(byte[] bytes) throws DamagedException {
        JsonElement parsed;
        try {
            parsed = JsonParser.parseString(new String(bytes, StandardCharsets.UTF_8));
        } catch (JsonParseException e) {
            throw new DamagedException("its JSON is malformed");
        }
        if (parsed instanceof JsonObject json && new JsonPrimitive(FORMAT).equals(json.get("format"))) {
            return json;
        }
        throw new DamagedException("it is not an " + FORMAT + " file");
    }

    private static double number(JsonObject json, String key) throws DamagedException {
        if (json.get(key) instanceof JsonPrimitive value && value.isNumber()) {
            return value.getAsDouble();
        }
        throw new DamagedException(key + " is not a number");
    }

    private static int bit(JsonObject json, String key) throws DamagedException {
        if (json.get(key) instanceof JsonPrimitive value && value.isBoolean()) {
            return value.getAsBoolean() ? 1 : 0;
        }
        throw new DamagedException(key + " is neither true nor false");
    }
}
