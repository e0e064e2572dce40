package dev.edgepair.internal.pack.art;

import static dev.edgepair.internal.pack.art.Swatch.AREA;
import static dev.edgepair.internal.pack.art.Swatch.SIZE;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.art.Chance.Spot;
import dev.edgepair.internal.pack.art.Swatch.Area;
import dev.edgepair.internal.pack.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paints the rows of {@code textures.txt}, which explains their steps. */
public final class Recipes {
    private static final int FRAMES = 16;
    private static final String TEMPLATE = "any/";

    private final Swatch tile = new Swatch();
    private final double phase;

    private final Map<String, List<double[]>> noises;

    private Recipes(double phase, Map<String, List<double[]>> noises) {
        this.noises = noises;
        this.phase = phase;
    }

    /** The texture, with its frames one below another if it moves; null if there is no such recipe. */
    public static @Nullable Image paint(String name) {
        if (name.startsWith(TEMPLATE) || Table.TEXTURES.find(name) == null) {
            return null;
        }
        int frames = ticksPerFrame(name) > 0 ? FRAMES : 1;
        var image = new Image(SIZE, SIZE * frames);
        Map<String, List<double[]>> noises = new HashMap<>();
        for (int frame = 0; frame < frames; frame++) {
            var painter = new Recipes((double) frame / frames, noises);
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
        noises.putIfAbsent(name, new ArrayList<>());
        var chance = new Chance(name.hashCode(), Objects.requireNonNull(noises.get(name)));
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

    private void cover(Step step) {
        for (Area area : step.areasFrom(2)) {
            switch (step.word(0)) {
                case "fill" -> tile.fill(area, step.ink(1));
                case "frame" -> tile.frame(area, step.ink(1));
                default -> tile.bevel(area, step.number(1));
            }
        }
    }

    private void take(Step step, Chance chance) {
        var grains = new Grains(tile, chance);
        var motion = new Motion(tile, chance, phase);
        switch (step.word(0)) {
            case "like" -> follow(step.word(1), step.inksFrom(2));
            case "any" -> follow(TEMPLATE + step.word(1), step.inksFrom(2));
            case "fill", "frame", "bevel" -> cover(step);
            case "transpose" -> tile.transpose();
            case "draw" -> {
                Area at = step.area(2);
                new Stamp(step.word(1)).stamp(tile, at.x(), at.y(), step.inksFrom(3));
            }
            case "strew" -> {
                var drawing = new Stamp(step.word(1));
                for (Spot spot : chance.spots(step.whole(2))) {
                    drawing.stamp(tile, spot.x(), spot.y(), step.inksFrom(3));
                }
            }
            case "noise" -> grains.noise(step.number(1), step.whole(2), step.whole(3));
            case "patches" -> grains.patches(step.ink(1), step.number(2), step.whole(3), step.whole(4));
            case "specks" -> grains.specks(step.ink(1), step.whole(2), step.whole(3), step.whole(4));
            case "stones" -> grains.stones(step.ink(1), step.whole(2), step.number(3));
            case "bricks" -> grains.bricks(step.ink(1), step.whole(2), step.whole(3), step.whole(4), step.number(5));
            case "rings" -> grains.rings(step.number(1));
            case "fringe" -> grains.fringe(step.ink(1), step.whole(2));
            case "blades" -> grains.blades(step.ink(1), step.whole(2), step.whole(3));
            case "waves" -> motion.waves(step.number(1), step.whole(2), step.whole(3));
            case "flames" -> motion.flames(step.ink(1), step.ink(2), step.ink(3));
            case "flow" -> motion.flow();
            case "ticks" -> {}
            default -> throw new IllegalArgumentException("no such step: " + step.words());
        }
    }
}
