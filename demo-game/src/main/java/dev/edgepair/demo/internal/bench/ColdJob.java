package dev.edgepair.demo.internal.bench;

import java.util.ArrayList;
import java.util.List;

/**
 * A {@code render} command as people run it.
 *
 * @param output what to write, within a scratch folder
 */
public record ColdJob(String name, String output, List<String> arguments) {
    /** Three jobs of one picture and two of many. The first build is the house, and the last is turned. */
    public static List<ColdJob> usual(List<String> builds, List<String> region) {
        List<String> first = builds.subList(0, 1);
        List<String> last = builds.subList(builds.size() - 1, builds.size());
        return List.of(
                of("house", "house.png", first),
                of("supersampled", "smooth.png", first, "--supersample", "3"),
                of("region", "region.png", region),
                of("thumbnails", builds.size() > 1 ? "thumbnails" : "thumbnail.png", builds, "--size", "512x512"),
                of("turntable", "turn.png", last, "--turntable", "72"));
    }

    private static ColdJob of(String name, String output, List<String> sources, String... options) {
        List<String> arguments = new ArrayList<>(sources);
        arguments.addAll(List.of(options));
        return new ColdJob(name, output, List.copyOf(arguments));
    }
}
