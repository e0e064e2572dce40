package dev.edgepair.internal.pack.art;

import dev.edgepair.internal.pack.art.Swatch.Area;
import dev.edgepair.internal.pack.table.Table;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * One step of a recipe: a verb and its arguments.
 *
 * @param given the inks that the recipe was called with, which it knows as A, B, C and D
 */
record Step(List<String> words, List<Ink> given) {
    String word(int index) {
        return words.get(index);
    }

    int whole(int index) {
        return Integer.parseInt(word(index));
    }

    double number(int index) {
        return Double.parseDouble(word(index));
    }

    Ink ink(int index) {
        return parseInk(word(index));
    }

    List<Ink> inksFrom(int first) {
        List<Ink> inks = new ArrayList<>();
        for (int index = first; index < words.size(); index++) {
            inks.add(ink(index));
        }
        return inks;
    }

    /** Written as x,y,width,height, or as x,y for one pixel. */
    Area area(int index) {
        String[] parts = word(index).split(",", -1);
        int[] numbers = {0, 0, 1, 1};
        for (int i = 0; i < parts.length; i++) {
            numbers[i] = Integer.parseInt(parts[i]);
        }
        return new Area(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    /** The whole tile if the step names no area. */
    List<Area> areasFrom(int first) {
        List<Area> areas = new ArrayList<>();
        for (int index = first; index < words.size(); index++) {
            areas.add(area(index));
        }
        return areas.isEmpty() ? List.of(Area.WHOLE) : areas;
    }

    private Ink parseInk(String text) {
        int sign = Math.max(text.indexOf('+'), text.indexOf('-'));
        if (sign >= 0) {
            Ink base = sign == 0 ? Ink.shading(0) : parseInk(text.substring(0, sign));
            return base.lighter(Double.parseDouble(text.substring(sign)));
        }
        int slash = text.indexOf('/');
        if (slash >= 0) {
            Ink base = parseInk(text.substring(0, slash));
            int alpha = Integer.parseInt(text.substring(slash + 1)) * 0xFF / 100;
            return new Ink(true, alpha << 24 | base.color() & 0xFFFFFF, base.tone());
        }
        if (text.length() == 1) {
            return given.get(text.charAt(0) - 'A');
        }
        Table.Row named = Table.COLORS.find(text);
        return named != null
                ? parseInk(named.words().get(0))
                : new Ink(true, 0xFF000000 | HexFormat.fromHexDigits(text), 0);
    }
}
