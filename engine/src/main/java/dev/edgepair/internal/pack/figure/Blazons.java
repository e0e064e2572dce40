package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.table.Table;
import java.util.List;

/** Our own banner patterns, under the game's names. The emblems among them are rows of {@code drawings.txt}. */
final class Blazons {
    static final int WIDTH = 20;
    static final int HEIGHT = 40;

    private static final int UNKNOWN = -1;
    private static final int FULL = 256;

    private Blazons() {}

    static boolean has(String pattern) {
        return coverage(pattern, 0, 0) != UNKNOWN;
    }

    /** How much of a pixel, counted from the top left, takes the pattern's dye: from 0 to 256. */
    static int coverage(String pattern, int x, int y) {
        double right = x + 0.5 - WIDTH / 2.0;
        double down = y + 0.5 - HEIGHT / 2.0;
        double across = Math.abs(right);
        double fromEdge = Math.min(WIDTH / 2.0 - across, HEIGHT / 2.0 - Math.abs(down));
        double tooth = Math.abs((x + 0.5) % (WIDTH / 3.0) - WIDTH / 6.0);
        return switch (pattern) {
            case "base" -> FULL;
            case "gradient" -> FULL * (HEIGHT - 1 - y) / (HEIGHT - 1);
            case "gradient_up" -> FULL * y / (HEIGHT - 1);
            case "stripe_top" -> where(y < 13);
            case "stripe_bottom" -> where(y >= 27);
            case "stripe_left" -> where(x < 7);
            case "stripe_right" -> where(x >= 13);
            case "stripe_center" -> where(across < 3);
            case "stripe_middle" -> where(Math.abs(down) < 4);
            case "stripe_downright" -> where(Math.abs(right - down / 2) < 4);
            case "stripe_downleft" -> where(Math.abs(right + down / 2) < 4);
            case "small_stripes" -> where(x % 5 >= 1 && x % 5 <= 3 && x % 5 != (x < 10 ? 1 : 3));
            case "cross" -> where(Math.abs(across - Math.abs(down) / 2) < 2.5);
            case "straight_cross" -> where(across < 2 || Math.abs(down) < 2);
            case "half_vertical" -> where(right < 0);
            case "half_vertical_right" -> where(right > 0);
            case "half_horizontal" -> where(down < 0);
            case "half_horizontal_bottom" -> where(down > 0);
            case "diagonal_left" -> where(right + down / 2 < 0);
            case "diagonal_up_right" -> where(right + down / 2 > 0);
            case "diagonal_right" -> where(right - down / 2 > 0);
            case "diagonal_up_left" -> where(right - down / 2 < 0);
            case "square_top_left" -> where(right < 0 && y < 13);
            case "square_top_right" -> where(right > 0 && y < 13);
            case "square_bottom_left" -> where(right < 0 && y >= 27);
            case "square_bottom_right" -> where(right > 0 && y >= 27);
            case "triangle_top" -> where(-down - 3 > 1.7 * across);
            case "triangle_bottom" -> where(down - 3 > 1.7 * across);
            case "triangles_top" -> where(y < 5 - 1.3 * tooth);
            case "triangles_bottom" -> where(HEIGHT - 1 - y < 5 - 1.3 * tooth);
            case "circle" -> where(right * right + down * down < 27);
            case "rhombus" -> where(across / 7.5 + Math.abs(down) / 13 < 1);
            case "border" -> where(fromEdge < 2);
            case "curly_border" ->
                where(WIDTH / 2.0 - across < scallop(down) || HEIGHT / 2.0 - Math.abs(down) < scallop(right));
            case "bricks" -> where(y % 3 != 2 && (x + y / 3 % 2 * 2) % 4 != 3);
            default -> emblem(pattern, x, y);
        };
    }

    private static int where(boolean inside) {
        return inside ? FULL : 0;
    }

    private static double scallop(double along) {
        return 1 + Math.abs(Math.abs(along) % 8 - 4);
    }

    private static int emblem(String pattern, int x, int y) {
        Table.Row drawing = Table.DRAWINGS.find("emblem/".concat(pattern));
        if (drawing == null) {
            return UNKNOWN;
        }
        List<List<String>> lines = drawing.lines();
        int row = y - (HEIGHT - lines.size()) / 2;
        String pixels = row >= 0 && row < lines.size() ? lines.get(row).get(0) : "";
        int column = drawing.words().contains("mirrored")
                ? Math.min(x, WIDTH - 1 - x) - (WIDTH / 2 - pixels.length())
                : x - (WIDTH - pixels.length()) / 2;
        return where(column >= 0 && column < pixels.length() && pixels.charAt(column) != '.');
    }
}
