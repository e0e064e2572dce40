package dev.edgepair.demo.internal.save;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.edgepair.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;

/** The values that the player has chosen. Every other setting has its standard value. */
public record Settings(Map<Setting, Integer> chosen) {
    public static final Settings STANDARD = new Settings(Map.of());

    private static final String FORMAT = "edgepair-settings";
    private static final int VERSION = 1;

    public Settings {
        chosen = Map.copyOf(chosen);
    }

    public int get(Setting setting) {
        return chosen.getOrDefault(setting, setting.standard);
    }

    public Settings with(Setting setting, int value) {
        var changed = new EnumMap<Setting, Integer>(Setting.class);
        changed.putAll(chosen);
        changed.put(setting, setting.clamp(value));
        return new Settings(changed);
    }

    byte[] encode() {
        var json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        for (Setting setting : Setting.values()) {
            json.addProperty(setting.key, get(setting));
        }
        return (new GsonBuilder().setPrettyPrinting().create().toJson(json) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** @throws BadInputException if a later release wrote it */
    static Settings decode(Path file, byte[] bytes) throws DamagedException, BadInputException {
        JsonObject json = VersionedJson.read(file, bytes, FORMAT, VERSION, JsonObject.class);
        Settings settings = STANDARD;
        for (Setting setting : Setting.values()) {
            JsonElement value = json.get(setting.key);
            if (value != null) {
                if (!value.isJsonPrimitive() || !value.getAsJsonPrimitive().isNumber()) {
                    throw new DamagedException(setting.key + " is not a number");
                }
                settings = settings.with(setting, (int) value.getAsDouble());
            }
        }
        return settings;
    }
}
