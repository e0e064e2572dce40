package dev.edgepair.demo.internal.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Names the files that {@code render} writes, so that no two of one run collide. */
final class PictureNames {
    private final Path output;
    private final boolean isFolder;
    private final int frames;
    private final Set<String> taken = new HashSet<>();

    /** @param frames the frames of a turntable, or 0 for a single picture */
    PictureNames(String output, int sources, int frames) {
        this.output = Path.of(output);
        this.frames = frames;
        this.isFolder = sources > 1
                || output.endsWith("/")
                || output.endsWith(File.separator)
                || Files.isDirectory(this.output)
                || (frames > 0 && !output.toLowerCase(Locale.ROOT).endsWith(".png"));
    }

    /** The files of the next source. */
    List<Path> next(String source) {
        if (!isFolder && frames == 0) {
            return List.of(output);
        }
        Path stem = isFolder ? output.resolve(unique(stem(Path.of(source)))) : output.resolveSibling(stem(output));
        if (frames == 0) {
            return List.of(Path.of(stem + ".png"));
        }
        return IntStream.range(0, frames)
                .mapToObj(frame -> Path.of(String.format(Locale.ROOT, "%s-%03d.png", stem, frame)))
                .toList();
    }

    private static String stem(Path file) {
        Path name = file.toAbsolutePath().normalize().getFileName();
        if (name == null) {
            return "world";
        }
        return Files.isDirectory(file) ? name.toString() : name.toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Many file systems ignore case. */
    private String unique(String stem) {
        String name = stem;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = stem + "-" + n;
        }
        return name;
    }
}
