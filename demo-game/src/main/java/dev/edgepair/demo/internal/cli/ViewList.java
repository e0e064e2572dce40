package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.edgepair.BadInputException;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.ViewOptions;
import dev.edgepair.demo.internal.syntax.UsageException;
import dev.edgepair.picture.Shot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The file of {@code --views}: a camera to a line, or JSON. */
final class ViewList {
    private static final int MAX_BYTES = 32 << 20;

    /** @param name what the picture is called, or empty for a number */
    record NamedShot(String name, Shot shot) {}

    private final Shot base;
    private final List<NamedShot> views = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private String place = "";

    private ViewList(Shot base) {
        this.base = base;
    }

    /** Each view is {@code base} with a camera. */
    static List<NamedShot> read(Path file, Shot base) throws IOException {
        var list = new ViewList(base);
        String text = textOf(file);
        try {
            if (text.strip().startsWith("[") || text.strip().startsWith("{")) {
                list.addJson(JsonParser.parseString(text));
            } else {
                list.addLines(text.lines().toList());
            }
        } catch (JsonParseException e) {
            throw new BadInputException(file, "is not valid JSON", e);
        } catch (UsageException e) {
            throw new BadInputException(file, list.place + e.getMessage(), e);
        }
        if (list.views.isEmpty()) {
            throw new BadInputException(file, "lists no cameras; write x,y,z,yaw,pitch on each line");
        }
        return list.views;
    }

    private static String textOf(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file, "is a folder, not a list of cameras");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        }
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException(
                    file, "is over the limit of " + (MAX_BYTES >> 20) + " MB for a list of cameras");
        }
        // PowerShell writes UTF-16, with a byte order mark.
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
        return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    private void addLines(List<String> lines) {
        var columns = new ViewColumns();
        for (int i = 0; i < lines.size(); i++) {
            place = "line " + (i + 1) + ": ";
            String line = lines.get(i).replaceFirst("#.*", "").strip();
            boolean isBlank = line.matches("[,;\\s]*");
            if (!isBlank && !(views.isEmpty() && columns.adopt(line))) {
                Map<String, String> fields = columns.read(line);
                if (!fields.keySet().containsAll(ViewColumns.CAMERA)) {
                    throw Numbers.expected("x,y,z,yaw,pitch", line);
                }
                fields.put(
                        "camera",
                        String.join(
                                ",",
                                ViewColumns.CAMERA.stream().map(fields::get).toList()));
                add(fields);
            }
        }
    }

    /** An array of views, or an object that holds one as {@code views} or, like a report of render's, {@code pictures}. */
    private void addJson(JsonElement root) {
        JsonElement all =
                root instanceof JsonObject holder ? holder.get(holder.has("views") ? "views" : "pictures") : root;
        for (JsonElement view : all instanceof JsonArray array ? array : new JsonArray()) {
            place = "view " + (views.size() + 1) + ": ";
            var fields = new HashMap<String, String>();
            if (view instanceof JsonObject object) {
                object.asMap().forEach((name, value) -> fields.put(name, spelled(value)));
            } else {
                fields.put("camera", spelled(view));
            }
            add(fields);
        }
    }

    /** A value as an option would spell it. */
    private static String spelled(JsonElement value) {
        var words = new StringJoiner(",");
        for (JsonElement part : value instanceof JsonArray parts ? parts.asList() : List.of(value)) {
            words.add(part.isJsonPrimitive() ? part.getAsString() : "?");
        }
        return words.toString();
    }

    private void add(Map<String, String> fields) {
        Shot shot = base.withCamera(ViewOptions.parseCamera(fields.getOrDefault("camera", "")));
        shot = fields.containsKey("fov") ? shot.withFov(Numbers.real(fields.get("fov"), 1, 179)) : shot;
        shot = fields.containsKey("span") ? shot.withSpan(Numbers.real(fields.get("span"), 0.01, 1e8)) : shot;
        shot = fields.containsKey("time") ? shot.withTime(Numbers.real(fields.get("time"), -1e12, 1e12)) : shot;
        String given = fields.getOrDefault("name", "");
        String name = given.replaceFirst("(?i)\\.png$", "");
        if (!name.isEmpty() && !name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_ .+-]{0,99}")) {
            throw Numbers.expected("a name of letters, digits, spaces and _ . + -", given);
        }
        if (!name.isEmpty() && !names.add(name.toLowerCase(Locale.ROOT))) {
            throw Numbers.expected("a name that no other view has", given);
        }
        views.add(new NamedShot(name, shot));
    }
}
