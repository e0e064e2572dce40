package dev.edgepair.internal.pack.art;

import dev.edgepair.internal.pack.table.Table;
import java.util.ArrayList;
import java.util.List;

/** A row of {@code drawings.txt}, which explains its characters. */
final class Stamp {
    /** Five tones of each of four inks, darkest first. */
    private static final String RAMPS = "12345abcdeABCDEvwxyz";

    private static final int TONES = 5;

    private final List<String> rows = new ArrayList<>();

    Stamp(String name) {
        Table.Row row = Table.DRAWINGS.get(name);
        for (List<String> line : row.lines()) {
            String half = line.get(0);
            rows.add(row.words().contains("mirrored") ? half + new StringBuilder(half).reverse() : half);
        }
    }

    void stamp(Swatch tile, int left, int top, List<Ink> inks) {
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                tile.put(left + x, top + y, ink(rows.get(y).charAt(x), inks));
            }
        }
    }

    private static Ink ink(char symbol, List<Ink> inks) {
        return switch (symbol) {
            case '.' -> Ink.shading(0);
            case ',' -> Ink.shading(0.8);
            case ';' -> Ink.shading(-0.8);
            case '+' -> Ink.shading(2);
            case '-' -> Ink.shading(-2);
            case '=' -> Ink.shading(-5);
            default -> {
                int index = RAMPS.indexOf(symbol);
                yield inks.get(index / TONES).lighter(2 * (index % TONES - 2));
            }
        };
    }
}
