package dev.edgepair.internal.pack.art;

import static dev.edgepair.internal.pack.art.Tile.AREA;
import static dev.edgepair.internal.pack.art.Tile.SIZE;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.art.Chance.Spot;
import dev.edgepair.internal.pack.art.Tile.Area;
import dev.edgepair.internal.pack.table.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints the rows of {@code textures.txt}, which explains their steps. */
public final class Recipes {
    private static final int FRAMES = 16;
    private static final String TEMPLATE = "any/";

    private final Tile tile = new Tile();
    private final double phase;

    private Recipes(double phase) {
        this.phase = phase;
    }

    /** The texture, with its frames one below another if it moves; null if there is no such recipe. */
    public static @Nullable Image paint(String name) {
        if (name.startsWith(TEMPLATE) || Table.TEXTURES.find(name) == null) {
            return null;
        }
        int frames = ticksPerFrame(name) > 0 ? FRAMES : 1;
        var image = new Image(SIZE, SIZE * frames);
        for (int frame = 0; frame < frames; frame++) {
            var painter = new Recipes((double) frame / frames);
            painter.follow(name, List.of());
            for (int i = 0; i < AREA; i++) {
                image.pixels()[frame * AREA + i] =
                        painter.tile.get(i % SIZE, i / SIZE).argb();
            }
        }
        return image;
    }

    /** Zero for a texture that stands still. */
    public static int ticksPerFrame(String name) {
        Table.Row row = Table.TEXTURES.find(name);
        List<String> words = row == null ? List.of() : row.words();
        return words.indexOf("ticks") == 0 ? Integer.parseInt(words.get(1)) : 0;
    }

    private void follow(String name, List<Ink> given) {
        Table.Row row = Table.TEXTURES.get(name);
        List<List<String>> lines = new ArrayList<>(List.of(row.words()));
        lines.addAll(row.lines());
        // Seeded by its own name, so that the stone about an ore is the stone next to it.
        var chance = new Chance(name.hashCode());
        for (List<String> line : lines) {
            int start = 0;
            for (int end = 0; end <= line.size(); end++) {
                if (end > start && (end == line.size() || line.get(end).equals("|"))) {
                    take(new Step(line.subList(start, end), given), chance);
                    start = end + 1;
                }
            }
        }
    }

    private void take(Step step, Chance chance) {
        var surfaces = new Surfaces(tile, chance);
        var motion = new Motion(tile, chance, phase);
        switch (step.word(0)) {
            case "like" -> follow(step.word(1), step.inksFrom(2));
            case "any" -> follow(TEMPLATE + step.word(1), step.inksFrom(2));
            case "fill" -> step.areasFrom(2).forEach(area -> tile.fill(area, step.ink(1)));
            case "frame" -> step.areasFrom(2).forEach(area -> tile.frame(area, step.ink(1)));
            case "bevel" -> step.areasFrom(2).forEach(area -> tile.bevel(area, step.number(1)));
            case "transpose" -> tile.transpose();
            case "draw" -> {
                Area at = step.area(2);
                new Drawing(step.word(1)).stamp(tile, at.x(), at.y(), step.inksFrom(3));
            }
            case "strew" -> {
                var drawing = new Drawing(step.word(1));
                for (Spot spot : chance.spots(step.whole(2))) {
                    drawing.stamp(tile, spot.x(), spot.y(), step.inksFrom(3));
                }
            }
            case "noise" -> surfaces.noise(step.number(1), step.whole(2), step.whole(3));
            case "patches" -> surfaces.patches(step.ink(1), step.number(2), step.whole(3), step.whole(4));
            case "specks" -> surfaces.specks(step.ink(1), step.whole(2), step.whole(3), step.whole(4));
            case "stones" -> surfaces.stones(step.ink(1), step.whole(2), step.number(3));
            case "bricks" -> surfaces.bricks(step.ink(1), step.whole(2), step.whole(3), step.whole(4), step.number(5));
            case "rings" -> surfaces.rings(step.number(1));
            case "fringe" -> surfaces.fringe(step.ink(1), step.whole(2));
            case "blades" -> surfaces.blades(step.ink(1), step.whole(2), step.whole(3));
            case "waves" -> motion.waves(step.number(1), step.whole(2), step.whole(3));
            case "flames" -> motion.flames(step.ink(1), step.ink(2), step.ink(3));
            case "flow" -> motion.flow();
            case "ticks" -> {}
            default -> throw new IllegalArgumentException("no such step: " + step.words());
        }
    }
}
