package dev.edgepair.demo.internal.options;

import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import dev.edgepair.world.WorldBuilder;

/** Which part of a world is opened. */
public final class PartOptions extends Options {
    private static final int MAX_COORDINATE = 32_000_000;

    private final Option<String> dimension = option(
            "--dimension",
            "NAME",
            TEXT,
            "Of a Minecraft world: overworld, nether, end, or a name that 'edgepair info' lists.");

    private final Option<Area> area = option(
            "--area",
            "x0,z0,x1,z1",
            Area::parse,
            "Only the blocks between two corners, both included. They are framed whole, like a build.");

    public PartOptions() {
        super("Part of a world");
    }

    public boolean hasDimension() {
        return dimension.isGiven();
    }

    public boolean hasArea() {
        return area.isGiven();
    }

    public WorldBuilder applyTo(WorldBuilder builder) {
        if (dimension.isGiven()) {
            builder.dimension(dimension.get());
        }
        if (area.isGiven()) {
            Area given = area.get();
            builder.area(given.x0, given.z0, given.x1, given.z1);
        }
        return builder;
    }

    record Area(int x0, int z0, int x1, int z1) {
        static Area parse(String text) {
            double[] given = Numbers.list(text, "x0,z0,x1,z1");
            int[] blocks = new int[given.length];
            for (int i = 0; i < given.length; i++) {
                if (Math.abs(given[i]) > MAX_COORDINATE) {
                    throw Numbers.expected("values within " + MAX_COORDINATE + " of 0", text);
                }
                blocks[i] = (int) Math.floor(given[i]);
            }
            return new Area(blocks[0], blocks[1], blocks[2], blocks[3]);
        }
    }
}
