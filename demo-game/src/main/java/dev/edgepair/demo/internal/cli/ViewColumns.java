package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What each cell of a line in a list of views means: as its heading says, or else a camera and perhaps a name. */
final class ViewColumns {
    static final List<String> CAMERA = List.of("x", "y", "z", "yaw", "pitch");

    private static final List<String> OPTIONAL = List.of("name", "fov", "span", "time");

    private List<String> headings = List.of("x", "y", "z", "yaw", "pitch", "name");

    /** Whether this line is a heading. If so, it holds for the lines that follow. */
    boolean adopt(String line) {
        List<String> named = cells(line.toLowerCase(Locale.ROOT), 0);
        if (named.stream().noneMatch(CAMERA::contains) || line.chars().anyMatch(Character::isDigit)) {
            return false;
        }
        var rest = new ArrayList<>(named);
        boolean hasCamera = CAMERA.stream().allMatch(rest::remove);
        OPTIONAL.forEach(rest::remove);
        // A data frame writes its row numbers under an empty heading.
        rest.removeIf(String::isEmpty);
        if (!hasCamera || !rest.isEmpty()) {
            throw Numbers.expected("the headings x, y, z, yaw, pitch and any of name, fov, span, time", line);
        }
        headings = new ArrayList<>(named);
        if (!named.contains("name")) {
            headings.add("name");
        }
        return true;
    }

    /** A line's cells that are not empty, by heading. */
    Map<String, String> read(String line) {
        List<String> cells = cells(line, headings.size());
        var fields = new HashMap<String, String>();
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                // Between semicolons or tabs, a comma can only be a decimal one.
                fields.put(
                        headings.get(i),
                        headings.get(i).equals("name")
                                ? cells.get(i)
                                : cells.get(i).replace(',', '.'));
            }
        }
        return fields;
    }

    /** @param most how many, of which the last takes the rest of the line; 0 for any number */
    private List<String> cells(String line, int most) {
        String parting;
        if (line.contains(";")) {
            parting = ";";
        } else if (line.split("\t").length >= CAMERA.size()) {
            parting = ",?\t+";
        } else {
            parting = line.split(",").length >= headings.size() ? "," : "\\s*,\\s*|\\s+";
        }
        var cells = new ArrayList<String>();
        for (String cell : line.replaceFirst("[,;\\s]+$", "").split(parting, most)) {
            cells.add(cell.replace("\"", "").strip());
        }
        return cells;
    }
}
