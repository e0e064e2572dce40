package dev.edgepair.demo.internal.options;

import dev.edgepair.world.WorldBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** Which part of a world is opened. */
public final class PartOptions implements OptionGroup {
    private static final int MAX_COORDINATE = 32_000_000;

    @Option(
            names = "--dimension",
            paramLabel = "NAME",
            description = "Of a Minecraft world: overworld, nether, end, or a name that 'edgepair info' lists.")
    private @Nullable String dimension;

    @Option(
            names = "--area",
            paramLabel = "x0,z0,x1,z1",
            converter = Area.Converter.class,
            description = "Only the blocks between two corners, both included. They are framed whole, like a build.")
    private @Nullable Area area;

    public boolean hasDimension() {
        return dimension != null;
    }

    public boolean hasArea() {
        return area != null;
    }

    public WorldBuilder applyTo(WorldBuilder builder) {
        if (dimension != null) {
            builder.dimension(dimension);
        }
        return area == null ? builder : builder.area(area.x0, area.z0, area.x1, area.z1);
    }

    @Override
    public String heading() {
        return "Part of a world";
    }

    record Area(int x0, int z0, int x1, int z1) {
        static final class Converter implements ITypeConverter<Area> {
            @Override
            public Area convert(String text) {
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
}
